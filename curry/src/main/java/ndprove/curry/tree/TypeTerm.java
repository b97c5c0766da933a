package ndprove.curry.tree;

import java.util.List;
import ndprove.syntax.source.Span;

/** A type as written: a name with arguments. Arrows, lists and tuples have special names. */
public record TypeTerm(CurryTerm.Identifier head, List<TypeTerm> arguments, Span span) {
  public static final String ARROW = "(->)";
}

package ndprove.curry.tree;

import java.util.List;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Patterns with a right-hand side: a rule of a function, a case branch or a lambda. */
public record CurryRule(
    List<CurryTerm> patterns, List<Guarded> results, List<CurryDeclaration> locals, Span span) {

  /** One right-hand side, with its guard if it has one. */
  public record Guarded(@Nullable CurryTerm condition, CurryTerm value) {}

  public static CurryRule of(List<? extends CurryTerm> patterns, CurryTerm value) {
    return new CurryRule(
        List.copyOf(patterns), List.of(new Guarded(null, value)), List.of(), value.span());
  }
}

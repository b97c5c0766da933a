package ndprove.curry.tree;

import java.util.List;
import ndprove.syntax.source.Span;

/** An import. With {@code hiding}, the items are what is left out; a plain import hides nothing. */
public record Import(
    String module, String alias, boolean qualified, boolean hiding, List<Item> items, Span span) {

  /**
   * An entry of an import or export list: {@code f}, {@code T}, {@code T(A, B)}, {@code T(..)},
   * whose one member is {@code ..}, or {@code module M}.
   */
  public record Item(CurryTerm.Identifier name, List<String> members, boolean isModule) {}
}

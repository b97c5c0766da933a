package ndprove.search.auto.logic;

import java.util.List;
import ndprove.choice.MembershipType;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A {@link MembershipType} that proofs can be written about. Its arguments are a type, an element
 * and a tree.
 *
 * @param here proves that a leaf holds its value
 * @param sides lead into the left and into the right part of a fork
 */
public record Membership(
    Symbol relation, Symbol leaf, Symbol fork, Symbol here, List<Symbol> sides) {

  /** Null if the symbol is declared in any other way, or its constructors cannot be written. */
  static @Nullable Membership of(Symbol relation) {
    MembershipType type = relation.isData() ? MembershipType.of(relation.declared()) : null;
    if (type == null
        || relation.arity() != 3
        || !relation.constructors().stream().allMatch(Symbol::isNamed)) {
      return null;
    }
    Symbol leaf = relation.related(type.trees().leaf());
    Symbol here = relation.related(type.here());
    Form atLeaf = here.type().finalResult();
    return leaf.parameters() == 1 && atLeaf.fromEnd(0).arguments().contains(atLeaf.fromEnd(1))
        ? new Membership(
            relation,
            leaf,
            relation.related(type.trees().fork()),
            here,
            List.of(relation.related(type.left()), relation.related(type.right())))
        : null;
  }

  /** The type of trees with such elements. */
  public Form treeOf(Form element) {
    return Form.of(leaf.dataType(), element);
  }

  public Form claim(Form type, Form element, Form tree) {
    return Form.of(relation, type, element, tree);
  }

  public boolean isClaim(Form proposition) {
    return proposition.head() == relation && proposition.count() == 3;
  }
}

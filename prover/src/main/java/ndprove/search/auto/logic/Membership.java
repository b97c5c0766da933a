package ndprove.search.auto.logic;

import java.util.Arrays;
import java.util.List;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Normaliser;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/**
 * A relation declared like the paper's {@code _∈_}, on trees declared like its {@code ND}: with a
 * leaf, a fork, and perhaps an empty tree. Its arguments are a type, an element and a tree.
 *
 * @param here proves that a leaf holds its value
 * @param sides lead into the left and into the right part of a fork
 */
public record Membership(
    Symbol relation, Symbol leaf, Symbol fork, Symbol here, List<Symbol> sides) {

  /** Null if the symbol is declared in any other way. */
  static @Nullable Membership of(Symbol relation, Normaliser normaliser) {
    if (!relation.isData()
        || relation.arity() != 3
        || relation.parameters() == 3
        || relation.constructors().size() != 3) {
      return null;
    }
    // The constructors for a leaf, a left part and a right part, and the trees that they are about.
    Symbol[] rules = new Symbol[3];
    Form[] trees = new Form[3];
    for (Symbol constructor : relation.constructors()) {
      Telescope shape = Telescope.of(constructor.type(), normaliser);
      Form tree = shape.result().fromEnd(0);
      List<Form> premises =
          shape.variables().stream()
              .map(Local::type)
              .filter(type -> type.head() == relation)
              .toList();
      if (!tree.isConstructed() || tree.count() != 2 + premises.size() || !constructor.isNamed()) {
        return null;
      }
      int place =
          premises.isEmpty()
              ? tree.fields().indexOf(shape.result().fromEnd(1))
              : 1 + tree.fields().indexOf(premises.get(0).fromEnd(0));
      if (place < 0 || place > 2) {
        return null;
      }
      rules[place] = constructor;
      trees[place] = tree;
    }
    if (Arrays.asList(rules).contains(null) || trees[1].head() != trees[2].head()) {
      return null;
    }
    Symbol leaf = (Symbol) trees[0].head();
    Symbol fork = (Symbol) trees[1].head();
    boolean hasNothingElse =
        leaf.dataType().constructors().stream()
            .allMatch(each -> each == leaf || each == fork || each.fields() == 0);
    return hasNothingElse
        ? new Membership(relation, leaf, fork, rules[0], List.of(rules[1], rules[2]))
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

package ndprove.proof.goal;

import java.util.Collections;
import java.util.List;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** What a type is like, as far as that decides how its values are named and treated. */
public enum TypeShape {
  SORT("A"),
  FUNCTION("f"),
  NUMBER("n"),
  ENUMERATION("b"),
  LIST("xs"),
  TREE("t"),
  VARIABLE("x"),
  /** An indexed family, a type with at most one constructor, or a function that gives one. */
  PROPOSITION("h");

  private final String usualName;

  TypeShape(String usualName) {
    this.usualName = usualName;
  }

  public static TypeShape of(Value type) {
    Value head = Evaluator.whnf(type);
    if (Universes.isSort(head)) {
      return SORT;
    }
    if (head instanceof Value.Pi pi) {
      return of(pi.instantiate(pi.fresh())) == PROPOSITION ? PROPOSITION : FUNCTION;
    }
    if (!(head instanceof Global global
        && global.constant().definition() instanceof Definition.Data data)) {
      return head instanceof Variable ? VARIABLE : PROPOSITION;
    }
    if (Naturals.hasShape(global.constant())) {
      return NUMBER;
    }
    if (global.arguments().length > data.parameters() || data.constructors().size() <= 1) {
      return PROPOSITION;
    }
    List<Integer> fields =
        data.constructors().stream().map(one -> one.asConstructor().fields()).toList();
    int most = Collections.max(fields);
    return most == 0 ? ENUMERATION : most == 2 && fields.contains(0) ? LIST : TREE;
  }

  /** Whether it is one like ℕ, 𝔹 or a list, whose values a goal is likely to mention. */
  public boolean isPlainData() {
    return this == NUMBER || this == ENUMERATION || this == LIST;
  }

  public String usualName() {
    return usualName;
  }
}

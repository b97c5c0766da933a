package ndprove.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Checks the form and the sizes of a data type's constructors. Positivity is checked apart. */
final class DataChecker {
  private final Constant type;
  private final List<Variable> parameters = new ArrayList<>();
  private final boolean indexed;
  private final Value sort;

  DataChecker(Constant type, int parameterCount) {
    this.type = type;
    List<Variable> indices = new ArrayList<>();
    Value rest = Evaluator.whnf(type.type());
    while (rest instanceof Value.Pi pi) {
      Variable variable = pi.fresh();
      (parameters.size() < parameterCount ? parameters : indices).add(variable);
      rest = Evaluator.whnf(pi.instantiate(variable));
    }
    if (parameters.size() != parameterCount || !Universes.isSort(rest)) {
      throw new Refusal(Refusal.Reason.TYPE, "the type of " + type + " must end in a sort");
    }
    for (Variable index : indices) {
      if (Occurrences.mentions(rest, index)) {
        throw new Refusal(
            Refusal.Reason.UNIVERSE, "the sort of " + type + " may not depend on an index");
      }
    }
    this.indexed = !indices.isEmpty();
    this.sort = rest;
  }

  boolean isIndexed() {
    return indexed;
  }

  /** Checks a constructor whose type is well formed, and counts its fields. */
  int checkConstructor(Constant constructor) {
    Value rest = constructor.type();
    BitSet irrelevant = Irrelevance.takenBy(type.type());
    for (Variable parameter : parameters) {
      if (!(Evaluator.whnf(rest) instanceof Value.Pi pi)
          || pi.binder().irrelevant() != irrelevant.get(parameters.indexOf(parameter))
          || !Conversion.equal(pi.domain(), parameter.type())) {
        throw wrongTarget(constructor);
      }
      rest = pi.instantiate(parameter);
    }
    int fields = 0;
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      Value fieldSort = Types.sortOf(pi.domain());
      if (fieldSort == null || !Universes.isAtMost(fieldSort, sort)) {
        throw new Refusal(
            Refusal.Reason.UNIVERSE,
            "an argument of " + constructor + " lives in a larger universe than " + type,
            sort,
            fieldSort == null ? pi.domain() : fieldSort);
      }
      rest = pi.instantiate(pi.fresh());
      fields++;
    }
    if (!(Evaluator.whnf(rest) instanceof Global target) || target.constant() != type) {
      throw wrongTarget(constructor);
    }
    for (int index = 0; index < parameters.size(); index++) {
      if (!Conversion.equal(target.spine()[index], parameters.get(index))) {
        throw wrongTarget(constructor);
      }
    }
    return fields;
  }

  private Refusal wrongTarget(Constant constructor) {
    return new Refusal(
        Refusal.Reason.TYPE,
        "the type of " + constructor + " must end in " + type + " with its declared parameters");
  }
}

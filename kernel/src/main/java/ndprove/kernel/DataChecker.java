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
  private final BitSet irrelevant;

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
    this.irrelevant = Irrelevance.takenBy(type.type());
  }

  boolean isIndexed() {
    return indexed;
  }

  /** Checks a constructor whose type is well formed, and counts its fields. */
  int checkConstructor(Constant constructor) {
    Value rest = constructor.type();

    for (Variable parameter : parameters) {
      if (!(Evaluator.whnf(rest) instanceof Value.Pi pi)
          || pi.binder().irrelevant() != irrelevant.get(parameters.indexOf(parameter))
          || !Conversion.equal(pi.domain(), parameter.type())) {
        throw wrongTarget(constructor);
      }
      rest = pi.instantiate(parameter);
    }
    List<Variable> fields = new ArrayList<>();
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      Variable field = pi.fresh();
      fields.add(field);
      rest = pi.instantiate(field);
    }
    if (!(Evaluator.whnf(rest) instanceof Global target) || target.constant() != type) {
      throw wrongTarget(constructor);
    }
    for (int index = 0; index < parameters.size(); index++) {
      if (!Conversion.equal(target.spine()[index], parameters.get(index))) {
        throw wrongTarget(constructor);
      }
    }
    constructor.oversized = oversized(constructor, fields, target);
    return fields.size();
  }

  /** The fields that do not fit the universe, which only one that an index determines may be. */
  private BitSet oversized(Constant constructor, List<Variable> fields, Global target) {
    BitSet oversized = new BitSet(0);
    for (int index = 0; index < fields.size(); index++) {
      Variable field = fields.get(index);
      Value fieldSort = Types.sortOf(field.type());
      oversized.set(index, fieldSort == null || !Universes.isAtMost(fieldSort, sort));
      if (oversized.get(index) && !isForced(field, target)) {
        throw new Refusal(
            Refusal.Reason.UNIVERSE,
            "an argument of " + constructor + " lives in a larger universe than " + type,
            sort,
            fieldSort == null ? field.type() : fieldSort);
      }
    }
    return oversized;
  }

  private boolean isForced(Variable field, Global target) {
    for (int index = parameters.size(); index < target.spine().length; index++) {
      Value value = Evaluator.whnf(target.spine()[index]);
      if (!irrelevant.get(index) && (value == field || IndexUnifier.isInside(field, value))) {
        return true;
      }
    }
    return false;
  }

  private Refusal wrongTarget(Constant constructor) {
    return new Refusal(
        Refusal.Reason.TYPE,
        "the type of " + constructor + " must end in " + type + " with its declared parameters");
  }
}

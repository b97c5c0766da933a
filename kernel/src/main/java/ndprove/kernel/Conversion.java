package ndprove.kernel;

/** Definitional equality of two values of one type: computation, η, irrelevance, laws of levels. */
public final class Conversion {
  private Conversion() {}

  public static boolean equal(Value leftValue, Value rightValue) {
    if (leftValue == rightValue || isSameCall(leftValue, rightValue)) {
      return true;
    }
    Interrupted.poll();
    Value left = Evaluator.whnf(leftValue);
    Value right = Evaluator.whnf(rightValue);
    if (left == right) {
      return true;
    }
    if (left instanceof Value.Level || right instanceof Value.Level) {
      LevelForm one = LevelForm.of(left);
      LevelForm other = LevelForm.of(right);
      return one.isAtMost(other) && other.isAtMost(one);
    }
    if (left instanceof Value.Natural one && right instanceof Value.Natural other) {
      return one.number().equals(other.number());
    }
    if (isFunction(left) || isFunction(right)) {
      Variable argument = argumentFor(left, right);
      return equal(Evaluator.apply(left, argument), Evaluator.apply(right, argument));
    }
    if (left instanceof Global record && Types.isEtaRecord(record)) {
      return equalFields(record, right);
    }
    if (right instanceof Global record && Types.isEtaRecord(record)) {
      return equalFields(record, left);
    }
    return equalHeads(Naturals.expose(left), Naturals.expose(right)) || hasSingletonType(left);
  }

  private static boolean isSameCall(Value left, Value right) {
    return left instanceof Global one
        && right instanceof Global other
        && one.constant() == other.constant()
        && one.constant().definition() instanceof Definition.Function
        && FoldedEquality.holds(left, right);
  }

  /** Whether a value in weak head normal form is a λ, or a call that lacks arguments. */
  public static boolean isFunction(Value value) {
    return value instanceof Value.Lambda || Reduction.awaitsArgument(value);
  }

  /** A fresh argument for two functions, with its type if either function shows it. */
  public static Variable argumentFor(Value left, Value right) {
    Value type = Types.of(left instanceof Value.Lambda ? right : left);
    return type != null && Evaluator.whnf(type) instanceof Value.Pi pi
        ? pi.fresh()
        : new Variable("x", null);
  }

  private static boolean equalFields(Global constructed, Value other) {
    Value[] fields = constructed.fields();
    for (int field = 0; field < fields.length; field++) {
      if (!constructed.constant().ignoresField(field)
          && !equal(fields[field], Evaluator.project(other, constructed.constant(), field))) {
        return false;
      }
    }
    return true;
  }

  private static boolean equalHeads(Value left, Value right) {
    if (left instanceof Global one && right instanceof Global other) {
      // The common type already makes the parameters of a constructor equal.
      int from =
          one.constant().definition() instanceof Definition.Constructor constructor
              ? constructor.parameters()
              : 0;
      return equalCalls(one, other, from);
    }
    if (left instanceof Value.Applied one && right instanceof Value.Applied other) {
      return equalHeads(one.head(), other.head())
          && equalArguments(one.head(), one.spine(), other.spine());
    }
    if (left instanceof Value.Projection one && right instanceof Value.Projection other) {
      return one.field() == other.field() && equalSubjects(one.subject(), other.subject());
    }
    if (left instanceof Value.Pi one && right instanceof Value.Pi other) {
      Variable bound = one.fresh();
      return one.binder().irrelevant() == other.binder().irrelevant()
          && equal(one.domain(), other.domain())
          && equal(one.instantiate(bound), other.instantiate(bound));
    }
    if (left instanceof Value.Sort one && right instanceof Value.Sort other) {
      return equal(one.level(), other.level());
    }
    if (left instanceof Value.Omega one && right instanceof Value.Omega other) {
      return one.rank().equals(other.rank());
    }
    if (left instanceof Value.Flexible one && right instanceof Value.Flexible other) {
      return one.meta() == other.meta()
          && equalArguments(
              new Value.Flexible(one.meta(), Value.NONE), one.arguments(), other.arguments());
    }
    // The other kinds have no parts, or have been compared before their heads were.
    return left == right
        && (left instanceof Variable
            || left instanceof Value.Lambda
            || left instanceof Value.Level
            || left instanceof Value.Natural);
  }

  // An irrelevant field stays stuck on a constructor, whose parameters no common type settles.
  private static boolean equalSubjects(Value left, Value right) {
    if (left instanceof Global one && right instanceof Global other) {
      return equalCalls(one, other, 0);
    }
    return equalHeads(left, right);
  }

  private static boolean equalCalls(Global one, Global other, int from) {
    boolean equal =
        one.constant() == other.constant() && one.spine().length == other.spine().length;
    // Past a difference, unused arguments may not even have one type, and are not compared.
    boolean differs = false;
    for (int index = from; equal && index < one.spine().length; index++) {
      if (!one.constant().ignores(index)
          && !(differs && UnusedArguments.include(one.constant(), index))
          && !equalAt(one.constant().value(), one.spine(), other.spine(), index)) {
        differs = true;
        equal = UnusedArguments.include(one.constant(), index);
      }
    }
    return equal;
  }

  private static boolean equalArguments(Value function, Value[] left, Value[] right) {
    if (left.length != right.length) {
      return false;
    }
    for (int index = 0; index < left.length; index++) {
      if (!equalAt(function, left, right, index)) {
        return false;
      }
    }
    return true;
  }

  // The function's type is looked at last, so that equal arguments pay nothing for irrelevance.
  private static boolean equalAt(Value function, Value[] left, Value[] right, int index) {
    return equal(left[index], right[index]) || Irrelevance.holdsAt(function, left, index);
  }

  /** Whether the value's type, where it can be told, has only one value. */
  public static boolean hasSingletonType(Value value) {
    if (value instanceof Value.Pi || (value instanceof Global global && global.isConstructed())) {
      return false;
    }
    Value type = Types.of(value);
    return type != null && Types.isSingleton(type);
  }
}

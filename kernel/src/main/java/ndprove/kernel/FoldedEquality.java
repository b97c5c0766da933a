package ndprove.kernel;

/**
 * Compares two values as they are written, without unfolding. It gives up on large values, so "yes"
 * is certain and "no" means only that computation has to decide.
 */
public final class FoldedEquality {
  private static final int MOST_NODES = 2000;

  private int fuel = MOST_NODES;

  private FoldedEquality() {}

  public static boolean holds(Value left, Value right) {
    return left == right || new FoldedEquality().same(left, right);
  }

  private boolean same(Value leftValue, Value rightValue) {
    Value left = Evaluator.force(leftValue);
    Value right = Evaluator.force(rightValue);
    if (left == right || left instanceof Variable) {
      return left == right;
    }
    if (fuel-- <= 0) {
      return false;
    }
    if (left instanceof Global one && right instanceof Global other) {
      return one.constant() == other.constant() && same(one.spine(), other.spine());
    }
    if (left instanceof Value.Applied one && right instanceof Value.Applied other) {
      return same(one.head(), other.head()) && same(one.spine(), other.spine());
    }
    if (left instanceof Value.Natural one && right instanceof Value.Natural other) {
      return one.type() == other.type() && one.number().equals(other.number());
    }
    if (left instanceof Value.Level one && right instanceof Value.Level other) {
      return one.offset().equals(other.offset()) && same(one.operands(), other.operands());
    }
    if (left instanceof Value.Sort one && right instanceof Value.Sort other) {
      return same(one.level(), other.level());
    }
    if (left instanceof Value.Flexible one && right instanceof Value.Flexible other) {
      return one.meta() == other.meta() && same(one.arguments(), other.arguments());
    }
    if (left instanceof Value.Projection one && right instanceof Value.Projection other) {
      return one.constructor() == other.constructor()
          && one.field() == other.field()
          && same(one.subject(), other.subject());
    }
    if (left instanceof Value.Lambda one && right instanceof Value.Lambda other) {
      Variable bound = new Variable(one.binder().name(), null);
      return same(one.instantiate(bound), other.instantiate(bound));
    }
    if (left instanceof Value.Pi one && right instanceof Value.Pi other) {
      Variable bound = one.fresh();
      return one.binder().irrelevant() == other.binder().irrelevant()
          && same(one.domain(), other.domain())
          && same(one.instantiate(bound), other.instantiate(bound));
    }
    if (left instanceof Value.Omega one && right instanceof Value.Omega other) {
      return one.rank().equals(other.rank());
    }
    return false;
  }

  private boolean same(Value[] left, Value[] right) {
    if (left.length != right.length) {
      return false;
    }
    for (int index = 0; index < left.length; index++) {
      if (!same(left[index], right[index])) {
        return false;
      }
    }
    return true;
  }
}

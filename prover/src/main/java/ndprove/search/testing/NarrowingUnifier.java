package ndprove.search.testing;

import java.math.BigInteger;
import java.util.List;
import ndprove.kernel.Definition;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Makes the indices of a constructor equal to those of the type that it is to have, or ends the
 * trial as impossible. It chooses only what the equation forces.
 */
final class NarrowingUnifier {

  /** The most that a numeral adds to the size of an input, which must not overflow. */
  private static final int LARGEST_CHARGE = 1 << 20;

  private final Trial trial;
  private final LazyEvaluator evaluator;
  private final List<LogicVariable> fields;

  /**
   * @param fields the constructor's fields. Nothing is ever bound to a part of a pattern, so no
   *     target mentions them, and they can be bound to targets without looking for a cycle.
   */
  NarrowingUnifier(Trial trial, List<LogicVariable> fields) {
    this.trial = trial;
    this.evaluator = trial.evaluator;
    this.fields = fields;
  }

  static int sizeOf(BigInteger numeral) {
    return numeral.min(BigInteger.valueOf(LARGEST_CHARGE)).intValue();
  }

  void unify(Value pattern, Value target) {
    evaluator.step();
    LogicVariable field = evaluator.unknownOf(pattern);
    if (field != null && field.isOpen() && fields.contains(field)) {
      field.value = target;
      return;
    }
    if (pattern == target) {
      return;
    }
    Value left = evaluator.peek(pattern);
    Value right = evaluator.peek(target);
    // Computing the right side may have chosen what the left side came to.
    left = evaluator.peek(left);
    if (left == right || bind(left, right) || bind(right, left)) {
      return;
    }
    Value one = evaluator.whnf(left);
    Value other = evaluator.whnf(right);
    if (one != other) {
      compare(one, other);
    }
  }

  /** Solves the equation if {@code side} is an open unknown of this trial. */
  private boolean bind(Value side, Value other) {
    LogicVariable unknown = evaluator.unknownOf(side);
    if (unknown == null || unknown.owner != trial || !unknown.isOpen()) {
      return false;
    }
    if (other instanceof Value.Natural natural) {
      trial.charge(trial.level > 0 ? 0 : sizeOf(natural.number()));
    } else if (other instanceof Global global && global.isConstructed()) {
      ValueGenerator.constructAs(unknown, global.constant());
      return false;
    } else if (!(other instanceof Variable)) {
      return false;
    }
    unknown.value = other;
    return true;
  }

  private void compare(Value left, Value right) {
    Carrier carrier = carrierOf(left);
    if (left instanceof Value.Natural one && right instanceof Value.Natural other) {
      require(one.number().equals(other.number()));
    } else if (Naturals.expose(left) instanceof Global one
        && Naturals.expose(right) instanceof Global other
        && one.isConstructed()
        && other.isConstructed()
        && one.constant().asConstructor().type() == other.constant().asConstructor().type()) {
      require(one.constant() == other.constant());
      int parameters = one.constant().asConstructor().parameters();
      for (int index = parameters; index < one.argumentCount(); index++) {
        if (!one.constant().ignores(index)) {
          unify(one.argument(index), other.argument(index));
        }
      }
    } else if (carrier != null && carrier == carrierOf(right)) {
      if (carrier.plans) {
        throw new Carrier.NotPlans(carrier);
      }
      require(false);
    } else if (!FoldedEquality.holds(left, right)) {
      compareOpaque(left, right);
    }
  }

  /** Functions differ if they differ somewhere. Nothing shows that they are equal. */
  private void compareOpaque(Value left, Value right) {
    for (Value side : List.of(left, right)) {
      if (side instanceof Value.Flexible
          || (side instanceof Global global
              && global.constant().definition() instanceof Definition.Postulate)) {
        throw evaluator.stuckOn(side);
      }
    }
    Value type = Types.of(left instanceof Value.Lambda ? right : left);
    if (type != null && evaluator.whnf(type) instanceof Value.Pi pi) {
      require(!Decider.differSomewhere(trial, pi, left, right));
      trial.assume("it is not decidable whether two functions are equal", null);
    } else {
      trial.assume("it compares types, functions or proofs of universal statements", null);
    }
  }

  private @Nullable Carrier carrierOf(Value value) {
    LogicVariable unknown = evaluator.unknownOf(value);
    return unknown == null ? null : unknown.elementOf;
  }

  private void require(boolean possible) {
    if (!possible) {
      throw trial.stop(TrialEnd.Reason.IMPOSSIBLE);
    }
  }
}

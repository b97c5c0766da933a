package ndprove.elab.unify;

import ndprove.elab.core.CopatternValues;
import ndprove.kernel.ClosedCalls;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Irrelevance;
import ndprove.kernel.Naturals;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.UnusedArguments;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** Conversion checking that solves metavariables. Like Agda's, it never guesses or backtracks. */
final class PatternUnifier {
  private final MetaSolver solver;
  private final Blame blame;
  private int inversions;
  private boolean computing;

  PatternUnifier(MetaSolver solver, Blame blame) {
    this.solver = solver;
    this.blame = blame;
  }

  void unify(Value expectedValue, Value actualValue) {
    Value expected = Evaluator.force(expectedValue);
    Value actual = Evaluator.force(actualValue);
    if (expected == actual || isSameCall(expected, actual)) {
      return;
    }
    Interrupted.poll();
    if (expected instanceof Value.Flexible || actual instanceof Value.Flexible) {
      if (assignEither(expected, expected, actual, actual) == Assignment.Result.SOLVED) {
        return;
      }
    }
    if (!computing) {
      boolean sharesExpected = share(expected);
      computing = share(actual) || sharesExpected;
    }
    Value left = Evaluator.whnf(expected);
    Value right = Evaluator.whnf(actual);
    if (left == right) {
      return;
    }
    if (left instanceof Value.Level || right instanceof Value.Level) {
      new LevelUnifier(this).unify(left, right);
    } else if (left instanceof Value.Flexible || right instanceof Value.Flexible) {
      unifyFlexible(expected, left, actual, right);
    } else if (!unifyByEta(left, right)) {
      Value.Flexible leftBlocker = Blockers.of(left);
      Value.Flexible rightBlocker = Blockers.of(right);
      if (leftBlocker != null || rightBlocker != null) {
        unifyBlocked(left, leftBlocker, right, rightBlocker);
      } else {
        unifyStuck(left, right);
      }
    }
  }

  // The kernel will compute the outermost calls of this equation too.
  private boolean share(Value side) {
    if (!(side instanceof Global call
        && call.constant().definition() instanceof Definition.Function)) {
      return false;
    }
    Global copy = ClosedCalls.share(call);
    if (copy != null) {
      solver.hold(copy);
    }
    return copy != null;
  }

  private boolean isSameCall(Value expected, Value actual) {
    if (!(expected instanceof Global one
        && actual instanceof Global other
        && one.constant() == other.constant()
        && one.constant().definition() instanceof Definition.Function)) {
      return false;
    }
    return FoldedEquality.holds(one, other) || (solver.isApproximating() && guess(one, other));
  }

  private boolean guess(Global one, Global other) {
    if (one.arguments().length != other.arguments().length
        || !(Blockers.hasUnsolved(one) || Blockers.hasUnsolved(other))) {
      return false;
    }
    try {
      unifyArguments(one.constant().value(), one.arguments(), other.arguments());
      return true;
    } catch (Mismatch differentArguments) {
      return false;
    }
  }

  /** Each side comes folded, which is what a solution should keep, and as a head. */
  private Assignment.Result assignEither(Value expected, Value left, Value actual, Value right) {
    if (left instanceof Value.Flexible one && right instanceof Value.Flexible other) {
      if (one.meta() == other.meta()
          && isDeclaredVariable(one)
          && one.arguments().length == other.arguments().length) {
        unifyArguments(
            new Value.Flexible(one.meta(), Value.NONE), one.arguments(), other.arguments());
        return Assignment.Result.SOLVED;
      }
      if (one.meta() == other.meta()) {
        return Assignment.intersect(solver, one, other);
      }
      boolean younger = ((MetaVariable) one.meta()).yieldsTo((MetaVariable) other.meta());
      Assignment.Result first = younger ? assign(one, other) : assign(other, one);
      if (first == Assignment.Result.SOLVED) {
        return first;
      }
      return younger ? assign(other, one) : assign(one, other);
    }
    return left instanceof Value.Flexible one
        ? assign(one, actual)
        : assign((Value.Flexible) right, expected);
  }

  // It is going to be a parameter, which cannot drop an argument.
  private static boolean isDeclaredVariable(Value.Flexible flexible) {
    MetaVariable meta = (MetaVariable) flexible.meta();
    return meta.isReserved() && meta.purpose() == MetaVariable.Purpose.GENERALISED;
  }

  Assignment.Result assign(Value.Flexible flexible, Value value) {
    return Assignment.attempt(solver, flexible, value, blame);
  }

  private void unifyFlexible(Value expected, Value left, Value actual, Value right) {
    // A failed attempt may still have pruned a side, which then has to be looked at afresh.
    Assignment.Result result = assignEither(expected, left, actual, right);
    if (result == Assignment.Result.SOLVED) {
      return;
    }
    if (Evaluator.force(left) != left || Evaluator.force(right) != right) {
      unify(left, right);
    } else if (!unifyByEta(left, right) && !Conversion.hasSingletonType(left)) {
      if (result == Assignment.Result.IMPOSSIBLE) {
        throw new Mismatch(expected, actual);
      }
      postpone(expected, actual);
    }
  }

  private boolean unifyByEta(Value left, Value right) {
    if (Conversion.isFunction(left) || Conversion.isFunction(right)) {
      if (isNeverFunction(left) || isNeverFunction(right)) {
        throw new Mismatch(left, right);
      }
      Variable argument = Conversion.argumentFor(left, right);
      unify(Evaluator.apply(left, argument), Evaluator.apply(right, argument));
      return true;
    }
    if (Types.isEtaRecord(left) == Types.isEtaRecord(right)) {
      return false;
    }
    Global whole = (Global) (Types.isEtaRecord(left) ? left : right);
    Value[] fields = whole.fields();
    for (int field = 0; field < fields.length; field++) {
      if (whole.constant().ignoresField(field)) {
        ignore(
            fields[field],
            Evaluator.project(whole == left ? right : left, whole.constant(), field));
      } else {
        unify(
            Evaluator.project(left, whole.constant(), field),
            Evaluator.project(right, whole.constant(), field));
      }
    }
    return true;
  }

  private static boolean isNeverFunction(Value value) {
    return value instanceof Value.Pi
        || value instanceof Value.Natural
        || Universes.isSort(value)
        || (value instanceof Global global && global.isConstructed());
  }

  private void unifyBlocked(
      Value left,
      Value.@Nullable Flexible leftBlocker,
      Value right,
      Value.@Nullable Flexible rightBlocker) {
    if (expand(leftBlocker) || expand(rightBlocker)) {
      unify(left, right);
      return;
    }
    if (Conversion.equal(left, right)) {
      return;
    }
    if (solver.isApproximating() && isSameCall(left, right)) {
      return;
    }
    boolean inverted =
        (leftBlocker == null || rightBlocker == null)
            && inversions++ < FunctionInversion.DEEPEST
            && new FunctionInversion(solver, this, blame).attempt(left, right, leftBlocker != null);
    if (!inverted) {
      postpone(left, right);
    }
    inversions = Math.max(0, inversions - 1);
  }

  private boolean expand(Value.@Nullable Flexible blocker) {
    return blocker != null && RecordExpansion.expand(solver, (MetaVariable) blocker.meta());
  }

  private void unifyStuck(Value left, Value right) {
    if (left instanceof Value.Natural one && right instanceof Value.Natural other) {
      if (!one.number().equals(other.number())) {
        throw new Mismatch(left, right);
      }
      return;
    }
    if (CopatternValues.areApart(left, right)) {
      throw new Mismatch(left, right);
    }
    try {
      unifyHeads(Naturals.expose(left), Naturals.expose(right));
    } catch (Mismatch mismatch) {
      if (!Conversion.hasSingletonType(left)) {
        boolean numeral = left instanceof Value.Natural || right instanceof Value.Natural;
        throw numeral ? new Mismatch(left, right) : mismatch;
      }
    }
  }

  private void unifyHeads(Value left, Value right) {
    if (left instanceof Global one
        && right instanceof Global other
        && one.constant() == other.constant()
        && one.arguments().length == other.arguments().length) {
      boolean differs = false;
      for (int index = 0; index < one.arguments().length; index++) {
        try {
          if (one.constant().ignores(index)) {
            ignore(one.argument(index), other.argument(index));
          } else if (!(differs && UnusedArguments.include(one.constant(), index))) {
            unify(one.arguments()[index], other.arguments()[index]);
          }
        } catch (Mismatch mismatch) {
          if (Irrelevance.holdsAt(one.constant().value(), one.arguments(), index)) {
            continue;
          }
          if (!UnusedArguments.include(one.constant(), index)) {
            throw mismatch;
          }
          differs = true;
        }
      }
    } else if (left instanceof Value.Applied one
        && right instanceof Value.Applied other
        && one.arguments().length == other.arguments().length) {
      unifyHeads(one.head(), other.head());
      unifyArguments(one.head(), one.arguments(), other.arguments());
    } else if (left instanceof Value.Projection one
        && right instanceof Value.Projection other
        && one.field() == other.field()) {
      unifyHeads(one.subject(), other.subject());
    } else if (left instanceof Value.Pi one
        && right instanceof Value.Pi other
        && one.binder().visibility() == other.binder().visibility()
        && one.binder().irrelevant() == other.binder().irrelevant()) {
      unify(one.domain(), other.domain());
      Variable bound = one.fresh();
      unify(one.instantiate(bound), other.instantiate(bound));
    } else if (left instanceof Value.Sort one && right instanceof Value.Sort other) {
      try {
        unify(one.level(), other.level());
      } catch (Mismatch differentLevels) {
        throw new Mismatch(left, right);
      }
    } else if (!isSameAtom(left, right)) {
      throw new Mismatch(left, right);
    }
  }

  private static boolean isSameAtom(Value left, Value right) {
    if (left instanceof Variable
        || left instanceof Value.Flexible
        || left instanceof Value.Lambda
        || left instanceof Value.Level
        || left instanceof Value.Natural) {
      return left == right;
    }
    return left instanceof Value.Omega && left.equals(right);
  }

  void unifyArguments(Value function, Value[] left, Value[] right) {
    for (int index = 0; index < left.length; index++) {
      try {
        if (function instanceof Global global && global.constant().ignores(index)) {
          ignore(left[index], right[index]);
        } else {
          unify(left[index], right[index]);
        }
      } catch (Mismatch mismatch) {
        if (!Irrelevance.holdsAt(function, left, index)) {
          throw mismatch;
        }
      }
    }
  }

  private void ignore(Value expected, Value actual) {
    if (IrrelevantTask.isUnknown(expected) || IrrelevantTask.isUnknown(actual)) {
      solver.postpone(new IrrelevantTask(solver, expected, actual, blame));
    }
  }

  void postpone(Value expected, Value actual) {
    solver.postpone(new EquationTask(solver, expected, actual, blame));
  }
}

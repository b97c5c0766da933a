package ndprove.elab.unify;

import java.util.Arrays;
import java.util.List;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.LevelForm;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** An equation that waits for one of its metavariables. */
final class EquationTask implements Task {
  private final MetaSolver solver;
  private final Value expected;
  private final Value actual;
  private final Blame blame;
  private final List<MetaVariable> awaited;

  EquationTask(MetaSolver solver, Value expected, Value actual, Blame blame) {
    this.solver = solver;
    this.expected = expected;
    this.actual = actual;
    this.blame = blame;
    this.awaited = Blockers.unsolvedIn(expected, actual);
  }

  @Override
  public boolean isReady() {
    for (MetaVariable meta : awaited) {
      if (meta.isSolved()) {
        return true;
      }
    }
    return false;
  }

  boolean constrains(MetaVariable meta) {
    return awaited.contains(meta);
  }

  /** Whether copies of its sides can be made equal. */
  boolean mayHold() {
    return solver.unifies(Copies.of(expected), Copies.of(actual));
  }

  @Override
  public void run() {
    solver.unify(expected, actual, blame);
  }

  @Override
  public boolean insist() {
    // The metavariable may sit in a definition of the same block, which `awaited` does not see.
    return Conversion.equal(expected, actual)
        || joinsBound(expected, actual)
        || joinsBound(actual, expected);
  }

  /** From {@code ?x = ?x ⊔ a} and another equation {@code b = ?x ⊔ a} follows {@code ?x = b}. */
  private boolean joinsBound(Value unknown, Value level) {
    if (!(Evaluator.whnf(level) instanceof Value.Level
        && LevelForm.of(unknown).toValue() instanceof Value.Flexible flexible)) {
      return false;
    }
    for (EquationTask other : solver.equations()) {
      Value bound = other.sideOpposite(level);
      if (bound != null
          && Assignment.attempt(solver, flexible, bound, blame) == Assignment.Result.SOLVED) {
        run();
        return true;
      }
    }
    return false;
  }

  private @Nullable Value sideOpposite(Value level) {
    if (Evaluator.whnf(expected) instanceof Value.Level && Conversion.equal(expected, level)) {
      return actual;
    }
    return Evaluator.whnf(actual) instanceof Value.Level && Conversion.equal(actual, level)
        ? expected
        : null;
  }

  void guess() {
    guess(Evaluator.force(expected), Evaluator.force(actual));
    guess(Evaluator.force(actual), Evaluator.force(expected));
  }

  private void guess(Value unknown, Value known) {
    if (unknown instanceof Value.Flexible flexible) {
      Value head = known;
      Value[] arguments = Value.NONE;
      if (known instanceof Global call) {
        head = call.constant().value();
        arguments = call.arguments();
      } else if (known instanceof Value.Applied applied) {
        head = applied.head();
        arguments = applied.arguments();
      }
      Value[] given = flexible.arguments();
      int extra = given.length - ((MetaVariable) flexible.meta()).context().length;
      int kept = arguments.length - extra;
      if (extra > 0 && kept >= 0) {
        Value function =
            new Value.Flexible(flexible.meta(), Arrays.copyOf(given, given.length - extra));
        Value guess = Evaluator.apply(head, Arrays.copyOf(arguments, kept));
        Value wantedType = Types.of(function);
        Value guessedType = Types.of(guess);
        if (wantedType != null && guessedType != null) {
          solver.unify(wantedType, guessedType, blame);
          for (int index = 0; index < extra; index++) {
            solver.unify(given[given.length - extra + index], arguments[kept + index], blame);
          }
          solver.unify(function, guess, blame);
        }
      }
    }
  }

  @Override
  public RuntimeException failure() {
    return blame.undecided(expected, actual);
  }
}

package ndprove.elab.unify;

import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/**
 * Two irrelevant arguments in the same place. They need not be equal, but one that is still unknown
 * when all else is solved may as well be the other.
 */
record IrrelevantTask(MetaSolver solver, Value expected, Value actual, Blame blame)
    implements Task {
  @Override
  public boolean isReady() {
    return false;
  }

  @Override
  public void run() {
    insist();
  }

  @Override
  public boolean insist() {
    return borrows(expected, actual) || borrows(actual, expected);
  }

  private boolean borrows(Value unknown, Value known) {
    return Evaluator.force(unknown) instanceof Value.Flexible flexible
        && Assignment.attempt(solver, flexible, known, blame) == Assignment.Result.SOLVED;
  }

  @Override
  public @Nullable RuntimeException failure() {
    return null;
  }
}

package ndprove.elab.unify;

import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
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

  /** Whether the value is a metavariable, perhaps under the λs of its implicit arguments. */
  static boolean isUnknown(Value value) {
    Value forced = Evaluator.force(value);
    return forced instanceof Value.Lambda lambda
        ? isUnknown(lambda.instantiate(new Variable("x", null)))
        : forced instanceof Value.Flexible;
  }

  private boolean borrows(Value unknown, Value known) {
    if (Evaluator.force(unknown) instanceof Value.Lambda lambda) {
      Variable argument = Conversion.argumentFor(lambda, known);
      return borrows(lambda.instantiate(argument), Evaluator.apply(known, argument));
    }
    return Evaluator.force(unknown) instanceof Value.Flexible flexible
        && Assignment.attempt(solver, flexible, known, blame) == Assignment.Result.SOLVED;
  }

  @Override
  public @Nullable RuntimeException failure() {
    return null;
  }
}

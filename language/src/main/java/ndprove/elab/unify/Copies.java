package ndprove.elab.unify;

import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Quoter;
import ndprove.kernel.Value;

/** A call remembers its result, so work that may be undone is done on copies. */
public final class Copies {
  private Copies() {}

  /** The same value with its solved metavariables replaced, and with no call computed yet. */
  public static Value of(Value value) {
    return Evaluator.evaluate(new Quoter().quote(value), Environment.EMPTY);
  }
}

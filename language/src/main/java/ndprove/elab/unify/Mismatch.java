package ndprove.elab.unify;

import ndprove.kernel.Value;

/** Two values that no solution of the metavariables makes equal. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Value expected;
  final transient Value actual;

  Mismatch(Value expected, Value actual) {
    super(null, null, false, false);
    this.expected = expected;
    this.actual = actual;
  }
}

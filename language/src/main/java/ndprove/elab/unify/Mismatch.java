package ndprove.elab.unify;

import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** Two values that no solution of the metavariables makes equal. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** For an equation that is only tried, and so needs no message. */
  static final Blame BLAME =
      new Blame() {
        @Override
        public RuntimeException mismatch(Value expected, Value actual) {
          return new Mismatch(expected, actual);
        }

        @Override
        public RuntimeException undecided(@Nullable Value expected, @Nullable Value actual) {
          return new IllegalStateException("an equation that was only tried has been kept");
        }
      };

  final transient Value expected;
  final transient Value actual;

  Mismatch(Value expected, Value actual) {
    super(null, null, false, false);
    this.expected = expected;
    this.actual = actual;
  }
}

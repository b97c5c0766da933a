package ndprove.elab;

import ndprove.syntax.source.Diagnostic;

/** An error that follows from an earlier one, and is shown only if that one was not. */
final class Consequence extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  Consequence(Diagnostic diagnostic) {
    super(null, null, false, false);
    this.diagnostic = diagnostic;
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}

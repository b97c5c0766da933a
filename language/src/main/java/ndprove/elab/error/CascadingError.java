package ndprove.elab.error;

import java.util.Arrays;
import ndprove.elab.core.Origin;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;

/** An error that follows from an earlier one, and is shown only if that one was not. */
public final class CascadingError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public CascadingError(Diagnostic diagnostic) {
    super(null, null, false, false);
    this.diagnostic = diagnostic;
  }

  /** The error to throw about these values, which an earlier error may have kept from computing. */
  public static RuntimeException ifFailed(Diagnostic diagnostic, Value... values) {
    return Arrays.stream(values).anyMatch(Origin::restsOnFailure)
        ? new CascadingError(diagnostic)
        : new DiagnosticException(diagnostic);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}

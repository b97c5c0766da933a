package ndprove.proof.state;

import java.util.List;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Says why a step does not apply. The error is placed at the step when it is reported. */
public final class StepFailure {
  private StepFailure() {}

  public static DiagnosticException of(String message, String... details) {
    return new DiagnosticException(ErrorKind.TACTIC, Span.NOWHERE, message, details);
  }

  public static DiagnosticException of(String message, List<String> details) {
    return of(message, details.toArray(String[]::new));
  }
}

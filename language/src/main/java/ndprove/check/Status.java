package ndprove.check;

import java.util.List;
import java.util.Locale;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;

/** How a run ended, from best to worst. Scripts read the exit codes and the labels. */
public enum Status {
  /** Everything holds. */
  PASSED(0),
  /** Something is rejected, refuted or still open. */
  FAILED(1),
  /** Wrong usage, an unreadable file, or nothing to check. */
  UNUSABLE(2),
  /** A limit was hit, or an internal error. */
  ABORTED(3);

  private final int exitCode;

  Status(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The worse of the two. */
  public Status and(Status other) {
    return other.exitCode > exitCode ? other : this;
  }

  public static Status of(List<Diagnostic> diagnostics) {
    Status status = PASSED;
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        boolean undecided =
            diagnostic.kind() == ErrorKind.LIMIT || diagnostic.kind() == ErrorKind.INTERNAL;
        status = status.and(undecided ? ABORTED : FAILED);
      }
    }
    return status;
  }
}

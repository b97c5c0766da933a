package ndprove.syntax.source;

/** Carries an error in the user's input to whoever can go on after it. It has no stack trace. */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public DiagnosticException(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public DiagnosticException(ErrorKind kind, Span span, String message, String... details) {
    this(Diagnostic.error(kind, span, message, details));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}

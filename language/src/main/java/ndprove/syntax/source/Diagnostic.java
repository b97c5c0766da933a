package ndprove.syntax.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A located error or warning. The message is one line; anything more goes in the details. */
public record Diagnostic(
    Severity severity,
    ErrorKind kind,
    Span span,
    String message,
    List<String> details,
    @Nullable Mismatch mismatch) {

  /** Only an error fails a check. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** A printed term whose characters from {@code start} up to {@code end} are to be marked. */
  public record Marked(String text, int start, int end) {
    public static Marked plain(String text) {
      return new Marked(text, 0, 0);
    }
  }

  /** Two terms that should have been equal, each on one line. */
  public record Mismatch(Marked expected, Marked actual) {}

  public Diagnostic {
    details = List.copyOf(details);
  }

  public static Diagnostic error(ErrorKind kind, Span span, String message, String... details) {
    return new Diagnostic(Severity.ERROR, kind, span, message, List.of(details), null);
  }

  public static Diagnostic warning(ErrorKind kind, Span span, String message, String... details) {
    return new Diagnostic(Severity.WARNING, kind, span, message, List.of(details), null);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** With these lines after the details that it has. */
  public Diagnostic withDetails(List<String> lines) {
    List<String> all = new ArrayList<>(details);
    all.addAll(lines);
    return new Diagnostic(severity, kind, span, message, all, mismatch);
  }

  public Diagnostic withMismatch(Mismatch terms) {
    return new Diagnostic(severity, kind, span, message, details, terms);
  }

  public Diagnostic at(Span place) {
    return new Diagnostic(severity, kind, place, message, details, mismatch);
  }

  /** {@code error[KIND]: MESSAGE}, without the place. */
  public String headline() {
    return (isError() ? "error[" : "warning[") + kind.label() + "]: " + message;
  }

  @Override
  public String toString() {
    return span + ": " + headline();
  }
}

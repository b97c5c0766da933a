package ndprove.limit;

import java.util.Arrays;
import ndprove.elab.state.Watch;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Turns whatever ends a computation into a diagnostic, so that nobody sees a stack trace. */
public final class Failures {
  private Failures() {}

  /**
   * The diagnostic for a failure at a place.
   *
   * @param subject what was being worked on, such as "this file"
   * @param watch says whether an interruption came from the time limit
   */
  public static Diagnostic explain(Throwable failure, String subject, Span place, Watch watch) {
    if (failure instanceof DiagnosticException known) {
      return known.diagnostic().span() == Span.NOWHERE
          ? known.diagnostic().at(place)
          : known.diagnostic();
    }
    if (failure instanceof StackOverflowError) {
      return limit(place, subject + " nests or recurses more deeply than the stack allows");
    }
    if (failure instanceof OutOfMemoryError) {
      return outOfMemory(subject, place);
    }
    if (failure instanceof Interrupted) {
      String time = watch.expired();
      return limit(
          place,
          subject
              + (time == null
                  ? " was interrupted"
                  : " took more than " + time + "; --timeout sets the limit"));
    }
    // A frame of the JDK, such as a check for null, would not say where the fault is.
    String frame =
        Arrays.stream(failure.getStackTrace())
            .filter(each -> each.getClassName().startsWith("ndprove."))
            .findFirst()
            .map(each -> " in " + each)
            .orElse("");
    return Diagnostic.error(
        ErrorKind.INTERNAL,
        place,
        "ndprove failed on " + subject + "; the fault is its own",
        "Please report it with the input and this line:",
        failure + frame);
  }

  public static Diagnostic outOfMemory(String subject, Span place) {
    return limit(place, subject + " needs more memory than the heap has");
  }

  private static Diagnostic limit(Span place, String message) {
    return Diagnostic.error(ErrorKind.LIMIT, place, message);
  }
}

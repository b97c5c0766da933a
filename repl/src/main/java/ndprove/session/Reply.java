package ndprove.session;

import java.util.List;
import ndprove.session.output.Line;
import ndprove.session.transcript.Exchange;
import ndprove.syntax.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What came of an entry. After a failure, {@code session} holds the same definitions and the same
 * proof as before.
 *
 * @param exchange the entry and its answer as a transcript records them
 * @param confirmation set if the entry failed only because it would have lost something
 */
public record Reply(
    Session session,
    List<Line> output,
    List<Diagnostic> diagnostics,
    Exchange exchange,
    @Nullable Confirmation confirmation,
    boolean quits) {

  /** A question for the user, and the entry that goes ahead if the answer is yes. */
  public record Confirmation(String question, String entry) {}

  public boolean failed() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}

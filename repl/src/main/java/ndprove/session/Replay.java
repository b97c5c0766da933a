package ndprove.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import ndprove.session.transcript.Exchange;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/**
 * A transcript run through a session, up to the first entry that does not do what was recorded.
 *
 * @param actual each entry that was run, with the output it has now
 * @param diagnostics the warnings and, if the replay fails, the errors that say why
 */
public record Replay(Session session, List<Exchange> actual, List<Diagnostic> diagnostics) {
  /** What to make of output that differs from the recorded one. */
  public enum Mode {
    /** Only success and failure must agree. */
    LENIENT,
    /** Any difference is an error. */
    STRICT,
    /** The output is about to be rewritten, so a recorded error may have become a success. */
    UPDATE
  }

  public boolean passed() {
    return diagnostics.stream().noneMatch(Diagnostic::isError);
  }

  /** {@code listener} hears each reply as it comes. */
  public static Replay of(
      Transcript transcript, Session start, Mode mode, Consumer<Reply> listener) {
    return run(transcript, start, mode, List.of(), listener);
  }

  /** The same, given the replies to one or more of the first entries, from an earlier replay. */
  public static Replay resumed(
      Transcript transcript, List<Reply> known, Mode mode, Consumer<Reply> listener) {
    return run(transcript, known.get(0).session(), mode, known, listener);
  }

  private static Replay run(
      Transcript transcript,
      Session start,
      Mode mode,
      List<Reply> known,
      Consumer<Reply> listener) {
    Session session = start.replaying();
    List<Exchange> actual = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Transcript.Item item : transcript.items()) {
      Reply reply =
          actual.size() < known.size() ? known.get(actual.size()) : session.enter(item.entry());
      listener.accept(reply);
      actual.add(reply.exchange());
      session = reply.session();
      List<Diagnostic> found = judge(item, reply, mode);
      diagnostics.addAll(found);
      if (found.stream().anyMatch(Diagnostic::isError)) {
        return new Replay(session, actual, diagnostics);
      }
    }
    session.openProofError().ifPresent(diagnostics::add);
    diagnostics.addAll(session.unprovedAssumptions());
    if (mode == Mode.STRICT) {
      difference(transcript, actual).ifPresent(diagnostics::add);
    }
    return new Replay(session, actual, diagnostics);
  }

  private static List<Diagnostic> judge(Transcript.Item item, Reply reply, Mode mode) {
    Span place = item.entry().whole();
    boolean mustFail = item.recorded().recordsError();
    List<Diagnostic> found = new ArrayList<>(reply.diagnostics());
    if (mustFail && !reply.failed()) {
      String message = "this entry is recorded as an error, but it succeeds";
      found.add(
          mode == Mode.UPDATE
              ? Diagnostic.warning(ErrorKind.REPLAY, place, message)
              : Diagnostic.error(
                  ErrorKind.REPLAY,
                  place,
                  message,
                  "If that is right, `replay --update` records it."));
    } else if (mustFail) {
      // A fault of ours, or a slow machine, does not show that the entry is wrong.
      boolean limitRecorded = item.recorded().recordsError(ErrorKind.LIMIT);
      found.removeIf(
          error ->
              error.kind() != ErrorKind.INTERNAL
                  && (limitRecorded || error.kind() != ErrorKind.LIMIT));
    } else if (reply.failed() && mode == Mode.UPDATE) {
      found.add(
          Diagnostic.error(
              ErrorKind.REPLAY,
              place,
              "--update does not turn a success into a recorded error, so the file is unchanged",
              "If this entry is meant to fail, put a line `  error` under it."));
    } else if (!reply.failed()) {
      // A warning that the transcript shows has been seen.
      found.removeIf(warning -> reply.exchange().output().equals(item.recorded().output()));
    }
    return found;
  }

  private static Optional<Diagnostic> difference(Transcript transcript, List<Exchange> actual) {
    for (int index = 0; index < actual.size(); index++) {
      Transcript.Item item = transcript.items().get(index);
      if (!item.recorded().output().equals(actual.get(index).output())) {
        return Optional.of(
            Diagnostic.error(
                    ErrorKind.REPLAY,
                    item.entry().whole(),
                    "the output differs from what is recorded; `replay --update` rewrites it")
                .withDetails(transcript.diff(actual)));
      }
    }
    return Optional.empty();
  }
}

package ndprove.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import ndprove.limit.Worker;
import ndprove.session.Replay;
import ndprove.session.Reply;
import ndprove.session.Session;
import ndprove.session.Settings;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import org.eclipse.lsp4j.Position;

/** A transcript, replayed again from the changed entry on. */
final class TranscriptAnalysis implements Analysis {
  private final Settings settings;
  private List<Transcript.Item> items = List.of();
  private List<Reply> replies = List.of();

  TranscriptAnalysis(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Findings update(SourceFile source, Consumer<Findings> meanwhile) {
    Transcript transcript = Transcript.parse(source);
    int same = 0;
    while (same < Math.min(replies.size(), transcript.items().size())
        && isSame(items.get(same), transcript.items().get(same))
        && isSettled(transcript.items().get(same), replies.get(same))) {
      same++;
    }
    // Each entry has a clock of its own.
    Worker.pause();
    List<Reply> heard = new ArrayList<>();
    Replay replay =
        same == 0
            ? Replay.of(transcript, Session.start(settings), Replay.Mode.LENIENT, heard::add)
            : Replay.resumed(transcript, replies.subList(0, same), Replay.Mode.LENIENT, heard::add);
    items = transcript.items();
    replies = heard;
    return Findings.of(replay.diagnostics());
  }

  private static boolean isSame(Transcript.Item one, Transcript.Item other) {
    return one.lastLine() == other.lastLine() && one.entry().text().equals(other.entry().text());
  }

  // An entry that an edit has interrupted has failed with a limit.
  private static boolean isSettled(Transcript.Item item, Reply reply) {
    return !reply.failed()
        || (item.recorded().recordsError() && !reply.exchange().recordsError(ErrorKind.LIMIT));
  }

  /** The goals after the entry at a position or, outside a proof, its answer. */
  @Override
  public Optional<String> hover(Position position) {
    int above =
        (int)
            items.stream().filter(item -> item.entry().lineOf(0) <= position.getLine() + 1).count();
    if (above == 0 || above > replies.size()) {
      return Optional.empty();
    }
    Reply reply = replies.get(above - 1);
    Reply shown = reply.session().theorem().isPresent() ? reply.session().enter(":goals") : reply;
    return Optional.of(String.join("\n", shown.exchange().output()));
  }
}

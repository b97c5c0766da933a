package ndprove.session.turn;

import io.vavr.collection.Vector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Context;
import ndprove.kernel.Constant;
import ndprove.session.entry.Language;
import ndprove.session.proving.OpenProof;
import ndprove.session.transcript.Exchange;
import ndprove.session.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * All that an entry can change. Running {@code history} in a new session gives this state again.
 *
 * @param stated has the type that the open proof is to have, as it was elaborated at the opening;
 *     null for a hole that is in no definition
 * @param previous the state before the last change in the history
 * @param replaced the state whose history a reload has just rewritten into this one's
 * @param wanted the file that {@code :reload} reads, even if loading it has failed so far
 */
public record SessionState(
    Workspace workspace,
    @Nullable OpenProof proof,
    @Nullable Constant stated,
    Vector<Logged> history,
    @Nullable SessionState previous,
    @Nullable SessionState replaced,
    @Nullable Path wanted) {

  public static SessionState of(Workspace workspace) {
    return new SessionState(workspace, null, null, Vector.empty(), null, null, null);
  }

  SessionState changedTo(Workspace next, @Nullable OpenProof nextProof) {
    return new SessionState(
        next, nextProof, nextProof == null ? null : stated, history, this, null, wanted);
  }

  SessionState opening(OpenProof opened, @Nullable Constant statement) {
    return new SessionState(workspace, opened, statement, history, this, null, wanted);
  }

  public SessionState having(Workspace other) {
    return new SessionState(other, proof, stated, history, previous, replaced, wanted);
  }

  SessionState logging(Logged entry) {
    return new SessionState(
        workspace, proof, stated, history.append(entry), previous, replaced, wanted);
  }

  public SessionState replacing(SessionState earlier) {
    return new SessionState(workspace, proof, stated, history, previous, earlier, wanted);
  }

  SessionState wanting(@Nullable Path file) {
    return new SessionState(workspace, proof, stated, history, previous, replaced, file);
  }

  /** The state as it was before the entry at this index of the history. */
  public SessionState before(int index) {
    SessionState earlier = this;
    while (earlier.history.size() > index && earlier.previous != null) {
      earlier = earlier.previous;
    }
    return earlier.wanting(wanted);
  }

  /** Where expressions are read: in the first goal, if there is one. */
  public Context context() {
    return proof == null ? workspace.topLevel().context() : proof.context();
  }

  public TopLevel topLevel() {
    return proof == null ? workspace.topLevel() : proof.topLevel();
  }

  /** The history as a transcript, which switches languages as needed and ends in {@code last}. */
  public List<Exchange> exchanges(@Nullable Path folder, Language last) {
    List<Exchange> exchanges = new ArrayList<>(history.size());
    Language current = Language.AGDA;
    for (Logged entry : history) {
      if (entry.language() != current && !entry.isNeutral()) {
        current = entry.language();
        exchanges.add(switchTo(current));
      }
      exchanges.add(entry.seenFrom(folder));
    }
    if (last != current) {
      exchanges.add(switchTo(last));
    }
    return exchanges;
  }

  private static Exchange switchTo(Language language) {
    return new Exchange(language.entry(), List.of(language.announcement()));
  }
}

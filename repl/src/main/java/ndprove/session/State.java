package ndprove.session;

import io.vavr.collection.Vector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ndprove.elab.Context;
import ndprove.elab.TopLevel;
import ndprove.session.transcript.Exchange;
import org.jspecify.annotations.Nullable;

/**
 * All that an entry can change. Running {@code history} in a new session gives this state again.
 *
 * @param previous the state before the last change in the history
 * @param replaced the state whose history a reload has just rewritten into this one's
 * @param wanted the file that {@code :reload} reads, even if loading it has failed so far
 */
record State(
    Workspace workspace,
    @Nullable OpenProof proof,
    Vector<Logged> history,
    @Nullable State previous,
    @Nullable State replaced,
    @Nullable Path wanted) {

  static State of(Workspace workspace) {
    return new State(workspace, null, Vector.empty(), null, null, null);
  }

  State changedTo(Workspace next, @Nullable OpenProof nextProof) {
    return new State(next, nextProof, history, this, null, wanted);
  }

  State logging(Logged entry) {
    return new State(workspace, proof, history.append(entry), previous, replaced, wanted);
  }

  State replacing(State earlier) {
    return new State(workspace, proof, history, previous, earlier, wanted);
  }

  State wanting(@Nullable Path file) {
    return new State(workspace, proof, history, previous, replaced, file);
  }

  /** The state as it was before the entry at this index of the history. */
  State before(int index) {
    State earlier = this;
    while (earlier.history.size() > index && earlier.previous != null) {
      earlier = earlier.previous;
    }
    return earlier.wanting(wanted);
  }

  /** Where expressions are read: in the first goal, if there is one. */
  Context context() {
    return proof == null ? workspace.topLevel().context() : proof.context();
  }

  TopLevel topLevel() {
    return proof == null ? workspace.topLevel() : proof.topLevel();
  }

  List<Exchange> exchanges(@Nullable Path folder) {
    List<Exchange> exchanges = new ArrayList<>(history.size());
    history.forEach(entry -> exchanges.add(entry.seenFrom(folder)));
    return exchanges;
  }
}

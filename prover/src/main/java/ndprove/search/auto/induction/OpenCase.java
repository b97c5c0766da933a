package ndprove.search.auto.induction;

import java.util.function.Supplier;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** Which of its cases an attempt is searching at. */
final class OpenCase {

  private @Nullable Sequent open;
  private boolean isSearching;

  /** Runs the search for a case. What that meets on its way are guesses, and do not count. */
  @Nullable Form at(Sequent sequent, Supplier<@Nullable Form> search) {
    if (isSearching) {
      return search.get();
    }
    open = sequent;
    isSearching = true;
    Form proof = search.get();
    isSearching = false;
    open = proof == null ? sequent : null;
    return proof;
  }

  /** The case on which the attempt gave up, or ran out of steps. */
  @Nullable Sequent open() {
    return open;
  }
}

package ndprove.search.auto.step;

import java.util.List;
import java.util.function.Supplier;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** A way to prove goals of some special kind, which is tried before a new lemma is looked for. */
public interface Rule {
  /**
   * A proof of the goal, or null if the rule does not fit or fails. The sequent is simplified, and
   * its last facts are the instances of the induction hypothesis.
   */
  default @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    return null;
  }

  /** A proof that takes no search, for a premise that rewriting does not settle; or null. */
  default @Nullable Form decide(List<Fact> facts, Form goal) {
    return null;
  }

  /**
   * A step that loses nothing, so that no other is tried in its place, or null if there is none.
   * The instances of the induction hypothesis are not among the sequent's facts.
   */
  default @Nullable Supplier<@Nullable Form> reduction(
      Sequent sequent, List<Fact> instances, Subgoals subgoals) {
    return null;
  }
}

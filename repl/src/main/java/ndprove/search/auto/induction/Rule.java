package ndprove.search.auto.induction;

import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** A way to prove goals of some special kind, which is tried before a new lemma is looked for. */
public interface Rule {
  /**
   * A proof of the goal, or null if the rule does not fit or fails. The sequent is simplified, and
   * its last facts are the instances of the induction hypothesis.
   */
  @Nullable Form prove(Sequent sequent, Subgoals subgoals);
}

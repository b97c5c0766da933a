package ndprove.search.auto.step;

import java.util.List;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** What a {@link Rule} may ask of the search. */
public interface Subgoals {
  Theory theory();

  ConjectureTester tester();

  /**
   * Proves a sequent by every means. Derive it from the rule's own, so that it keeps its patterns.
   */
  @Nullable Form prove(Sequent sequent);

  /** Instances of the induction hypothesis that lack one premise, as implications. */
  List<Fact> implications();

  /** Instances of the induction hypothesis of the form {@code ∀ x → x ∈ tree → claim}. */
  List<Fact> aboutAllMembers();

  /** The same search, for a step that makes its sequents smaller and so need not be counted. */
  Subgoals free();

  /** Proves the sequent by cases on a value, or gives null if no more splits are allowed. */
  @Nullable Form split(Sequent sequent, Form value);

  /** Proves a small statement at any depth of the search, with a few steps of its own. */
  @Nullable Law aside(Lemmas.Closure statement);

  /** The same for an implication, unless the tests speak against it. */
  default @Nullable Law asideIfLikely(List<Form> premises, Form conclusion) {
    return tester().isLikely(premises, conclusion)
        ? aside(theory().lemmas().close(premises, conclusion))
        : null;
  }

  /** A proof of the claim, by way of such a lemma about all values of its variables. */
  default @Nullable Form inGeneral(Form claim) {
    Lemmas.Closure closure = theory().lemmas().close(List.of(), claim);
    Law law = aside(closure);
    return law == null ? null : law.proof().apply(Local.forms(closure.variables()));
  }

  /** Whether steps that widen the search a lot are allowed here. */
  boolean isThorough();
}

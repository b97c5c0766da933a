package ndprove.search.auto.recursion;

import java.util.List;
import java.util.Objects;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Match;
import org.jspecify.annotations.Nullable;

/** A lemma at the variables of a call that it is about, still without its premises. */
record CallLemma(Form call, Form proof) {
  /** The lemma for another call of the function, or null. */
  @Nullable Fact at(Form other, Theory theory) {
    Match match = new Match(List.copyOf(Forms.locals(call)));
    Form use = match.unify(call, other) ? match.instantiate(proof) : null;
    return use == null ? null : new Fact(Objects.requireNonNull(theory.typeOf(use)), use);
  }
}

package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ndprove.search.auto.induction.Subgoals;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.search.auto.testing.Tester;
import org.jspecify.annotations.Nullable;

/** Finds and proves that a function, such as a length, is never negative or always positive. */
final class Signs {
  private final Theory theory;
  private final Integers integers;
  private final Inequalities inequalities;
  private final Map<Symbol, Optional<Law>> known = new HashMap<>();

  Signs(Inequalities inequalities) {
    this.theory = inequalities.theory();
    this.integers = inequalities.integers();
    this.inequalities = inequalities;
  }

  /** What holds of the atom whatever its arguments are, or null. */
  @Nullable Bound of(Form atom, Subgoals subgoals) {
    if (integers.is("pos", atom, 1)) {
      return inequalities.bound(atom, Inference.REFLEXIVITY);
    } else if (!atom.isCall() || !theory.calls().isRecursive((Symbol) atom.head())) {
      return null;
    }
    Law law = lawOf((Symbol) atom.head(), subgoals);
    if (law == null) {
      return null;
    }
    Match match = law.newMatch();
    Form value = Logic.left(law.statement().conclusion()).argument(0);
    Form call = integers.read(value).atoms().keySet().iterator().next();
    Fact instance = match.unify(call, atom) ? law.instance(match, theory.normaliser()) : null;
    return instance == null ? null : inequalities.bound(match.instantiate(value), instance.proof());
  }

  private @Nullable Law lawOf(Symbol function, Subgoals subgoals) {
    Optional<Law> law = known.get(function);
    if (law == null) {
      // The lemma's own proof asks again, and an exhausted budget must not count as an answer.
      known.put(function, Optional.empty());
      try {
        law = Optional.ofNullable(find(function, subgoals));
      } finally {
        known.remove(function);
      }
      known.put(function, law);
    }
    return law.orElse(null);
  }

  private @Nullable Law find(Symbol function, Subgoals subgoals) {
    Telescope parameters = Telescope.of(function.type(), theory.normaliser());
    if (function.supplied() > 0 || parameters.result().head() != integers.type()) {
      return null;
    }
    Form call = Form.of(function, Local.forms(parameters.variables()));
    if (!theory.normalise(call).equals(call)) {
      return null;
    }
    for (Form value : List.of(integers.minus(call, integers.number(BigInteger.ONE)), call)) {
      Form claim = inequalities.claim(value, true);
      Law law =
          subgoals.tester().test(List.of(), claim) == Tester.Verdict.LIKELY
              ? subgoals.aside(theory.lemmas().close(List.of(), claim))
              : null;
      if (law != null) {
        return law;
      }
    }
    return null;
  }
}

package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/**
 * Finds and proves that a function, such as a length, is always positive, never negative, or not
 * negative unless an argument is.
 */
final class Signs {
  private final Theory theory;
  private final Integers integers;
  private final Inequalities inequalities;
  private final Memo<Symbol, Optional<Law>> known = new Memo<>(Optional.empty());

  Signs(Inequalities inequalities) {
    this.theory = inequalities.theory();
    this.integers = inequalities.integers();
    this.inequalities = inequalities;
  }

  /** What holds of the atom whatever its arguments are, or if they are natural; or null. */
  private @Nullable Bound of(Form atom, List<Bound> bounds, Subgoals subgoals) {
    if (integers.is("pos", atom, 1)) {
      return inequalities.bound(atom, Inference.REFLEXIVITY);
    }
    Law law = atom.isCall() && !atom.isUnnamed() ? lawOf((Symbol) atom.head(), subgoals) : null;
    if (law == null) {
      return null;
    }
    Match match = law.newMatch();
    Form value = Logic.left(law.statement().conclusion()).argument(0);
    if (!match.unify(integers.read(value).atoms().keySet().iterator().next(), atom)) {
      return null;
    }
    for (Local premise : law.statement().premises()) {
      Form proof =
          natural(match.instantiate(Logic.left(premise.type()).argument(0)), bounds, subgoals);
      if (proof == null) {
        return null;
      }
      match.bind(premise, proof);
    }
    Fact instance = law.instance(match, theory.normaliser());
    return instance == null ? null : inequalities.bound(match.instantiate(value), instance.proof());
  }

  /** The bounds, and those that the signs of the atoms add to them. */
  List<Bound> extend(List<Bound> bounds, Set<Form> atoms, Subgoals subgoals) {
    List<Bound> all = new ArrayList<>(bounds);
    atoms.stream()
        .map(atom -> of(atom, bounds, subgoals))
        .filter(Objects::nonNull)
        .forEach(all::add);
    return all;
  }

  private @Nullable Form natural(Form value, List<Bound> bounds, Subgoals subgoals) {
    return inequalities.natural(
        value, extend(bounds, integers.read(value).atoms().keySet(), subgoals));
  }

  private @Nullable Law lawOf(Symbol function, Subgoals subgoals) {
    return known.of(function, () -> Optional.ofNullable(find(function, subgoals))).orElse(null);
  }

  private @Nullable Law find(Symbol function, Subgoals subgoals) {
    Telescope parameters = theory.telescope(function.type());
    if (function.supplied() > 0 || parameters.result().head() != integers.type()) {
      return null;
    }
    Form call = Form.of(function, Local.forms(parameters.variables()));
    if (!theory.normalise(call).equals(call)) {
      return null;
    }
    List<Form> operands =
        parameters.variables().stream()
            .filter(each -> each.type().head() == integers.type())
            .map(each -> inequalities.claim(each.form(), true))
            .toList();
    Law law = prove(List.of(), integers.minus(call, integers.number(BigInteger.ONE)), subgoals);
    law = law == null ? prove(List.of(), call, subgoals) : law;
    return law == null && !operands.isEmpty() ? prove(operands, call, subgoals) : law;
  }

  private @Nullable Law prove(List<Form> premises, Form value, Subgoals subgoals) {
    return subgoals.asideIfLikely(premises, inequalities.claim(value, true));
  }
}

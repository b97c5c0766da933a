package ndprove.search.auto.conjecture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/**
 * Restates a claim in which premises and conclusion run the same counting test from a constant, as
 * {@code balanced 0 u} and {@code balanced 0 v} do. Each premise starts from a value of its own,
 * and the conclusion from a combination of those.
 */
record Counters(Theory theory, ConjectureTester tester, Accumulators accumulators) {

  Strengthening.@Nullable Guess of(Strengthening.Guess start) {
    for (Form call : Forms.parts(start.conclusion())) {
      for (int at = 0; call.isCall() && !call.isUnnamed() && at < call.count(); at++) {
        Strengthening.Guess guess = startsCounting(call, at) ? generalise(start, call, at) : null;
        if (guess != null) {
          return guess;
        }
      }
    }
    return null;
  }

  private boolean startsCounting(Form call, int position) {
    Form value = call.argument(position);
    return call.isReplaceable(position)
        && value.isConstructed()
        && value.fields().isEmpty()
        && theory.calls().varies((Symbol) call.head(), position);
  }

  private Strengthening.@Nullable Guess generalise(
      Strengthening.Guess start, Form call, int position) {
    Form constant = call.argument(position);
    Form type = Objects.requireNonNull(theory.typeOf(constant));
    Strengthening.Guess apart = start;
    List<Form> counters = new ArrayList<>();
    for (Form other : new LinkedHashSet<>(Forms.parts(start.premises()))) {
      if (other.head() == call.head()
          && other.count() == call.count()
          && other.argument(position).equals(constant)) {
        Local counter = new Local("_", type);
        counters.add(counter.form());
        apart =
            apart.replacing(other, other.with(position, counter.form())).where(counter, constant);
      }
    }
    Strengthening.Guess general = apart;
    return counters.isEmpty()
        ? null
        : accumulators.operatorsOn(type).stream()
            .map(
                operator ->
                    counters.stream()
                        .reduce((left, right) -> operator.apply(left, right))
                        .orElseThrow())
            .distinct()
            .map(whole -> general.replacing(call, call.with(position, whole)))
            .filter(guess -> guess.passes(tester))
            .findFirst()
            .orElse(null);
  }
}

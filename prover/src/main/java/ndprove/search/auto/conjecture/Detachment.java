package ndprove.search.auto.conjecture;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import ndprove.elab.core.Origin;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;

/**
 * Gives an argument a variable of its own if it only happens to agree with another of the same
 * call, as the first two do in {@code go xs xs []}, where go is from the {@code where} of a clause
 * for xs. A recursive call changes just one of them, so no induction could follow it otherwise.
 */
record Detachment(Theory theory, ConjectureTester tester) {
  Strengthening.Guess of(Strengthening.Guess start) {
    List<Form> trees =
        start.claims().stream()
            .filter(theory.logic()::isMembership)
            .map(claim -> claim.fromEnd(0))
            .toList();
    for (Form call : new LinkedHashSet<>(Forms.parts(start.claims()))) {
      if (!call.isCall() || call.isUnnamed() || !theory.calls().isRecursive((Symbol) call.head())) {
        continue;
      }
      int context = Origin.of(((Symbol) call.head()).declared()).contextSize();
      for (int at = 0; at < call.count() && (at < context || trees.contains(call)); at++) {
        Form type =
            call.isReplaceable(at) && isTied(call, at) ? theory.typeOf(call.argument(at)) : null;
        if (type != null && !type.isFunctionType()) {
          Local variable = new Local("_", type);
          Strengthening.Guess general =
              start
                  .replacing(call, call.with(at, variable.form()))
                  .where(variable, call.argument(at));
          if (general.passes(tester)) {
            return of(general);
          }
        }
      }
    }
    return start;
  }

  private boolean isTied(Form call, int position) {
    Symbol function = (Symbol) call.head();
    Set<Local> variables = Forms.locals(call.argument(position));
    variables.removeIf(Local::isTypeOrLevel);
    return IntStream.range(0, call.count())
        .filter(other -> other != position)
        .filter(
            other ->
                theory.calls().varies(function, other) != theory.calls().varies(function, position))
        .anyMatch(other -> !Collections.disjoint(variables, Forms.locals(call.argument(other))));
  }
}

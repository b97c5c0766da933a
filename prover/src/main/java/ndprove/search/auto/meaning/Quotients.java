package ndprove.search.auto.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.linear.LinearLemmas;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/**
 * Guesses what a quotient by a variable is. The solver can confirm that, and then knows the
 * remainder too.
 */
record Quotients(Formulas formulas, LinearLemmas solver) {
  /** An equation for a quotient in the goal that follows from the facts, or null. */
  @Nullable Fact valueIn(Form goal, List<Fact> facts) {
    NumberNames names = formulas.names();
    return Alternatives.first(
        Forms.parts(goal).stream().filter(part -> names.is("_divℤ_", part, 2)).distinct().toList(),
        quotient ->
            Alternatives.first(
                candidates(quotient, facts),
                value -> {
                  Form equation = formulas.equation(quotient, value);
                  Form proof = solver.prove(facts, equation);
                  return proof == null ? null : new Fact(equation, proof);
                }));
  }

  // What the facts multiply the divisor by, with either sign, and rounded down.
  private List<Form> candidates(Form quotient, List<Fact> facts) {
    NumberNames names = formulas.names();
    Set<Local> divisor = Forms.locals(quotient.argument(1));
    Set<Form> factors = new LinkedHashSet<>();
    for (Form part : Forms.parts(Fact.propositions(facts))) {
      for (int at = 0; at < 2 && names.is("_*ℤ_", part, 2); at++) {
        if (Forms.locals(part.argument(at)).equals(divisor) && !part.contains(quotient)) {
          factors.add(part.argument(1 - at));
        }
      }
    }
    factors.add(names.integer(BigInteger.ZERO));
    Form one = names.integer(BigInteger.ONE);
    List<Form> candidates = new ArrayList<>();
    for (Form factor : factors) {
      List<Form> signed = List.of(factor, names.use("-ℤ_", factor));
      candidates.addAll(signed);
      signed.forEach(each -> candidates.add(names.minus(each, one)));
      signed.forEach(each -> candidates.add(names.use("_+ℤ_", each, one)));
    }
    return candidates.stream().map(formulas.theory()::normalise).distinct().toList();
  }
}

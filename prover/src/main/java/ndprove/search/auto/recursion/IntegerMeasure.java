package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/**
 * An integer that is positive wherever a recursion goes on, and smaller at each call. No call runs
 * out of a counter that is above it.
 *
 * @param value over the parameters of the recursion
 * @param assumed what it takes of the parameters that stay the same, such as a positive divisor
 */
record IntegerMeasure(Recursion recursion, Form value, List<Form> assumed) {
  /** The first that fits among the numbers whose sign the function tests, or null. */
  static @Nullable IntegerMeasure of(Recursion recursion, Formulas formulas, Congruence solver) {
    if (!recursion.isPlain()) {
      return null;
    }
    NumberNames names = formulas.names();
    Form one = names.integer(BigInteger.ONE);
    List<Form> values = new ArrayList<>();
    for (Recursion.Branch step : recursion.steps()) {
      for (Form test : Forms.parts(step.guards())) {
        if (names.is("is-natural", test, 1)) {
          for (Form tested : List.of(test.argument(0), names.use("-ℤ_", test.argument(0)))) {
            values.add(solver.collected(tested));
            values.add(solver.collected(names.use("_+ℤ_", tested, one)));
          }
        }
      }
    }
    // A recursion that ends at zero from either side is mostly meant for positive numbers.
    values.sort(Comparator.comparing(value -> value.local() == null));
    List<List<Form>> assumptions = new ArrayList<>(List.of(List.of()));
    for (Local parameter : recursion.parameters()) {
      if (names.is("ℤ", parameter.type(), 0)) {
        assumptions.add(List.of(formulas.atMost(one, parameter.form(), true)));
      }
    }
    return assumptions.stream()
        .flatMap(
            assumed ->
                values.stream()
                    .distinct()
                    .map(value -> new IntegerMeasure(recursion, value, assumed)))
        .filter(measure -> measure.decreases(formulas, solver))
        .findFirst()
        .orElse(null);
  }

  private boolean decreases(Formulas formulas, Congruence solver) {
    Form zero = formulas.names().integer(BigInteger.ZERO);
    boolean goesOn = false;
    for (Recursion.Branch step : recursion.steps()) {
      List<Form> given = new ArrayList<>(step.guards());
      given.addAll(assumed);
      given.add(formulas.atMost(zero, value, true));
      List<Form> wanted = new ArrayList<>();
      wanted.add(formulas.atMost(value, at(step.result()), false));
      wanted.add(formulas.atMost(value, zero, false));
      assumed.forEach(each -> wanted.add(recursion.at(each, step.result())));
      if (!wanted.stream().allMatch(each -> solver.follows(given, each))) {
        return false;
      }
      goesOn = goesOn || !solver.follows(given, formulas.names().use("⊥"));
    }
    return goesOn;
  }

  Form at(Form call) {
    return recursion.at(value, call);
  }

  /** The premises under which the call has enough of its counter. */
  List<Form> sufficiency(Form call, Congruence solver) {
    Formulas formulas = solver.formulas();
    Form counter = call.argument(recursion.counter());
    List<Form> premises = new ArrayList<>();
    assumed.forEach(each -> premises.add(recursion.at(each, call)));
    premises.add(formulas.atMost(counter, formulas.names().natural(BigInteger.ZERO), false));
    premises.add(formulas.atMost(counter, solver.collected(at(call)), false));
    return premises;
  }
}

package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** Runs a proposal's leading call on small numbers, and fits equations to its states or results. */
record Traces(Recursions recursions, Proposal proposal) {
  /** The runs, which are shared evenly among the variables of the first call. */
  private static final int MOST_RUNS = 100;

  private static final int MOST_VALUES = 12;

  /** A run ends at a larger number, since multiplication is unary. */
  private static final BigInteger LARGEST_VALUE = BigInteger.valueOf(1000);

  /** Ends a run that would go on for ever. */
  private static final int LONGEST_RUN = 12;

  /** A result that takes more steps grows too fast to be a polynomial. */
  private static final int STEPS_PER_VALUE = 2000;

  /** A counter that no run of that length exhausts. */
  private static final BigInteger ENOUGH = BigInteger.valueOf(2L * LONGEST_RUN);

  /** Equations between the integers of the state and those that it started from. */
  List<Form> equations() {
    Form leader = proposal.leader();
    Recursion recursion = recursions.of(leader);
    Form start = proposal.atUse(leader.with(recursion.counter(), Form.SET));
    List<Local> inputs = Forms.locals(start).stream().filter(this::isInteger).toList();
    List<Integer> state =
        recursion.varying().stream()
            .filter(at -> isInteger(recursion.parameters().get(at)))
            .toList();
    List<List<BigInteger>> rows = new ArrayList<>();
    for (Map<Local, Form> values :
        recursion.isPlain() ? samples(inputs) : List.<Map<Local, Form>>of()) {
      List<Form> own = inputs.stream().map(each -> Forms.substitute(each.form(), values)).toList();
      if (meetsPremises(values)) {
        run(Forms.substitute(start, values), own, state, rows);
      }
    }
    List<Form> columns = new ArrayList<>(Local.forms(inputs));
    state.forEach(at -> columns.add(leader.argument(at)));
    return new PolynomialEquations(recursions.formulas()).of(rows, columns);
  }

  /** An equation for an integer that is computed from the leading call, or null. */
  @Nullable Form closedForm(Form result) {
    Form leader = proposal.leader();
    Form enough = leader.with(recursions.of(leader).counter(), names().natural(ENOUGH));
    Form run = Forms.replace(result, leader, enough);
    List<Local> inputs = Forms.locals(run).stream().filter(this::isInteger).toList();
    List<List<BigInteger>> rows = new ArrayList<>();
    for (Map<Local, Form> values : samples(inputs)) {
      List<BigInteger> row =
          meetsPremises(values) ? rowOf(Forms.plus(Local.forms(inputs), run), values) : null;
      Optional.ofNullable(row).ifPresent(rows::add);
    }
    return new PolynomialEquations(recursions.formulas())
        .of(rows, Forms.plus(Local.forms(inputs), result)).stream()
            .filter(equation -> equation.contains(result))
            .findFirst()
            .orElse(null);
  }

  private boolean meetsPremises(Map<Local, Form> values) {
    return proposal.premises().stream()
        .filter(premise -> values.keySet().containsAll(Forms.locals(premise)))
        .allMatch(premise -> holds(Forms.substitute(premise, values)));
  }

  // Null unless all the terms come to small numbers.
  private @Nullable List<BigInteger> rowOf(List<Form> terms, Map<Local, Form> values) {
    List<BigInteger> row =
        terms.stream()
            .map(
                term ->
                    theory()
                        .budget()
                        .within(
                            STEPS_PER_VALUE, () -> names().valueOf(Forms.substitute(term, values))))
            .filter(value -> value != null && value.abs().compareTo(LARGEST_VALUE) <= 0)
            .toList();
    return row.size() < terms.size() ? null : row;
  }

  private boolean isInteger(Local variable) {
    return names().is("ℤ", variable.type(), 0);
  }

  private List<Map<Local, Form>> samples(List<Local> inputs) {
    int each = Math.min(MOST_VALUES, (int) Math.pow(MOST_RUNS, 1.0 / Math.max(1, inputs.size())));
    List<Map<Local, Form>> samples = List.of(Map.of());
    for (Local input : inputs) {
      List<Map<Local, Form>> longer = new ArrayList<>();
      for (Map<Local, Form> sample : samples) {
        for (int value = 0; value < each; value++) {
          Map<Local, Form> more = new HashMap<>(sample);
          more.put(input, names().integer(BigInteger.valueOf(value)));
          longer.add(more);
        }
      }
      samples = longer;
    }
    return samples;
  }

  private boolean holds(Form claim) {
    Form normal = theory().normalise(claim);
    return theory().isEquation(normal) && Logic.left(normal).equals(Logic.right(normal));
  }

  private void run(
      Form start, List<Form> inputs, List<Integer> state, List<List<BigInteger>> rows) {
    Recursion recursion = recursions.of(start);
    Form call = start;
    for (int count = 0; call != null && count < LONGEST_RUN; count++) {
      Form current = call;
      List<BigInteger> row =
          rowOf(
              Stream.concat(inputs.stream(), state.stream().map(current::argument)).toList(),
              Map.of());
      if (row == null) {
        return;
      }
      rows.add(row);
      call =
          recursion.steps().stream()
              .filter(
                  step ->
                      step.guards().stream().allMatch(each -> holds(recursion.at(each, current))))
              .map(step -> Forms.map(recursion.at(step.result(), current), theory()::normalise))
              .findFirst()
              .orElse(null);
    }
  }

  private Theory theory() {
    return recursions.formulas().theory();
  }

  private NumberNames names() {
    return recursions.formulas().names();
  }
}

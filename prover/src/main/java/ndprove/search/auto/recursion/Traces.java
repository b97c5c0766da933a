package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** Runs a proposal's leading call on small numbers, and fits equations to its states or results. */
record Traces(Recursions recursions, Proposal proposal) {
  /** Ends a run that would go on for ever. */
  private static final int LONGEST_RUN = 12;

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
        recursion.isPlain()
            ? fitter().samples(inputs, proposal.premises())
            : List.<Map<Local, Form>>of()) {
      List<Form> own = inputs.stream().map(each -> Forms.substitute(each.form(), values)).toList();
      run(Forms.substitute(start, values), own, state, rows);
    }
    List<Form> columns = new ArrayList<>(Local.forms(inputs));
    state.forEach(at -> columns.add(leader.argument(at)));
    return fitter().of(rows, columns);
  }

  /** An equation for an integer that is computed from the leading call, or null. */
  @Nullable Form closedForm(Form result) {
    Form leader = proposal.leader();
    Form enough = leader.with(recursions.of(leader).counter(), names().natural(ENOUGH));
    Form run = Forms.replace(result, leader, enough);
    List<Local> inputs = Forms.locals(run).stream().filter(this::isInteger).toList();
    List<List<BigInteger>> rows = new ArrayList<>();
    for (Map<Local, Form> values : fitter().samples(inputs, proposal.premises())) {
      List<BigInteger> row = fitter().rowOf(Forms.plus(Local.forms(inputs), run), values);
      Optional.ofNullable(row).ifPresent(rows::add);
    }
    return fitter().of(rows, Forms.plus(Local.forms(inputs), result)).stream()
        .filter(equation -> equation.contains(result))
        .findFirst()
        .orElse(null);
  }

  private boolean isInteger(Local variable) {
    return names().is("ℤ", variable.type(), 0);
  }

  private void run(
      Form start, List<Form> inputs, List<Integer> state, List<List<BigInteger>> rows) {
    Recursion recursion = recursions.of(start);
    Form call = start;
    for (int count = 0; call != null && count < LONGEST_RUN; count++) {
      Form current = call;
      List<BigInteger> row =
          fitter()
              .rowOf(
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
                      step.guards().stream()
                          .allMatch(each -> fitter().holds(recursion.at(each, current))))
              .map(step -> Forms.map(recursion.at(step.result(), current), theory()::normalise))
              .findFirst()
              .orElse(null);
    }
  }

  private PolynomialEquations fitter() {
    return new PolynomialEquations(recursions.formulas());
  }

  private Theory theory() {
    return recursions.formulas().theory();
  }

  private NumberNames names() {
    return recursions.formulas().names();
  }
}

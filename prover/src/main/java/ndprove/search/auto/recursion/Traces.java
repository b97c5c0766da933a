package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.testing.NullSpace;

/** Runs a proposal's leading call on small numbers, and fits equations to the states it reaches. */
record Traces(Recursions recursions, Proposal proposal) {
  /** The runs, which are shared evenly among the variables of the first call. */
  private static final int MOST_RUNS = 100;

  private static final int MOST_VALUES = 12;

  /** A run ends at a larger number, since multiplication is unary. */
  private static final BigInteger LARGEST_VALUE = BigInteger.valueOf(1000);

  /** Ends a run that would go on for ever. */
  private static final int LONGEST_RUN = 12;

  /** That of a sum of squares. */
  private static final int HIGHEST_DEGREE = 3;

  /** More products than these would need more states than the runs reach. */
  private static final int MOST_PRODUCTS = 60;

  /** A larger coefficient is an accident of the few states. */
  private static final BigInteger LARGEST_COEFFICIENT = BigInteger.valueOf(100);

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
      if (proposal.premises().stream()
          .filter(premise -> values.keySet().containsAll(Forms.locals(premise)))
          .allMatch(premise -> holds(Forms.substitute(premise, values)))) {
        run(Forms.substitute(start, values), own, state, rows);
      }
    }
    List<Form> columns = new ArrayList<>(Local.forms(inputs));
    state.forEach(at -> columns.add(leader.argument(at)));
    return rows.isEmpty() ? List.of() : fit(rows, columns);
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
          Stream.concat(inputs.stream(), state.stream().map(current::argument))
              .map(names()::valueOf)
              .filter(value -> value != null && value.abs().compareTo(LARGEST_VALUE) <= 0)
              .toList();
      if (row.size() < inputs.size() + state.size()) {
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

  // A product that an equation determines is left out of the higher degrees, with its multiples.
  private List<Form> fit(List<List<BigInteger>> rows, List<Form> columns) {
    List<Form> equations = new ArrayList<>();
    List<List<Integer>> products = new ArrayList<>(List.of(List.of()));
    for (int degree = 1; degree <= HIGHEST_DEGREE; degree++) {
      List<List<Integer>> all = withDegree(products, degree, columns.size());
      if (all.size() > MOST_PRODUCTS) {
        break;
      }
      theory().spend(rows.size() * all.size());
      List<List<BigInteger>> points =
          rows.stream().map(row -> all.stream().map(each -> valueOf(each, row)).toList()).toList();
      products = new ArrayList<>(all);
      for (List<BigInteger> coefficients : NullSpace.of(points, all.size())) {
        int last =
            IntStream.range(0, all.size())
                .filter(at -> coefficients.get(at).signum() != 0)
                .max()
                .orElseThrow();
        products.remove(all.get(last));
        if (coefficients.stream()
            .allMatch(each -> each.abs().compareTo(LARGEST_COEFFICIENT) <= 0)) {
          equations.add(
              recursions
                  .formulas()
                  .equation(
                      side(1, coefficients, all, columns), side(-1, coefficients, all, columns)));
        }
      }
    }
    return equations;
  }

  private static List<List<Integer>> withDegree(
      List<List<Integer>> lower, int degree, int columns) {
    List<List<Integer>> all = new ArrayList<>(lower);
    for (List<Integer> product : lower) {
      int least = product.isEmpty() ? 0 : product.get(product.size() - 1);
      for (int column = least; product.size() == degree - 1 && column < columns; column++) {
        List<Integer> longer = Forms.plus(product, column);
        if (IntStream.range(0, degree).allMatch(at -> lower.contains(without(at, longer)))) {
          all.add(longer);
        }
      }
    }
    return all;
  }

  private static List<Integer> without(int position, List<Integer> product) {
    List<Integer> rest = new ArrayList<>(product);
    rest.remove(position);
    return rest;
  }

  private static BigInteger valueOf(List<Integer> product, List<BigInteger> row) {
    return product.stream().map(row::get).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  // The terms whose coefficients have this sign.
  private Form side(
      int sign, List<BigInteger> coefficients, List<List<Integer>> products, List<Form> columns) {
    List<Form> terms = new ArrayList<>();
    for (int at = products.size() - 1; at >= 0; at--) {
      if (coefficients.get(at).signum() == sign) {
        List<Form> factors = products.get(at).stream().map(columns::get).toList();
        terms.add(recursions.formulas().term(coefficients.get(at).abs(), factors, false));
      }
    }
    return recursions.formulas().sum(terms, false);
  }

  private Theory theory() {
    return recursions.formulas().theory();
  }

  private NumberNames names() {
    return recursions.formulas().names();
  }
}

package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.testing.NullSpace;
import org.jspecify.annotations.Nullable;

/** Makes a table of numbers, and finds the polynomial equations that all its rows meet. */
record PolynomialEquations(Formulas formulas) {
  /** The runs, which are shared evenly among the variables of the first call. */
  private static final int MOST_RUNS = 100;

  private static final int MOST_VALUES = 12;

  /** No row has a larger number, since multiplication is unary. */
  private static final BigInteger LARGEST_VALUE = BigInteger.valueOf(1000);

  /** A result that takes more steps grows too fast to be a polynomial. */
  private static final int STEPS_PER_VALUE = 2000;

  /** That of a sum of squares. */
  private static final int HIGHEST_DEGREE = 3;

  /** More products than these would need more states than the runs reach. */
  private static final int MOST_PRODUCTS = 60;

  /** A larger coefficient is an accident of the few states. */
  private static final BigInteger LARGEST_COEFFICIENT = BigInteger.valueOf(100);

  /** Small values for the variables that meet the premises, as far as they settle those. */
  List<Map<Local, Form>> samples(List<Local> inputs, List<Form> premises) {
    int each = Math.min(MOST_VALUES, (int) Math.pow(MOST_RUNS, 1.0 / Math.max(1, inputs.size())));
    List<Map<Local, Form>> samples = List.of(Map.of());
    for (Local input : inputs) {
      List<Map<Local, Form>> longer = new ArrayList<>();
      for (Map<Local, Form> sample : samples) {
        for (int value = 0; value < each; value++) {
          Map<Local, Form> more = new HashMap<>(sample);
          more.put(
              input, formulas.numeral(BigInteger.valueOf(value), formulas.isNatural(input.form())));
          longer.add(more);
        }
      }
      samples = longer;
    }
    List<Form> settled =
        premises.stream().filter(premise -> inputs.containsAll(Forms.locals(premise))).toList();
    return samples.stream()
        .filter(
            values ->
                settled.stream().allMatch(premise -> holds(Forms.substitute(premise, values))))
        .toList();
  }

  boolean holds(Form claim) {
    Form normal = formulas.theory().normalise(claim);
    return formulas.theory().isEquation(normal) && Logic.left(normal).equals(Logic.right(normal));
  }

  /** Null unless all the terms come to small numbers. */
  @Nullable List<BigInteger> rowOf(List<Form> terms, Map<Local, Form> values) {
    List<BigInteger> row =
        terms.stream()
            .map(
                term ->
                    formulas
                        .theory()
                        .budget()
                        .within(
                            STEPS_PER_VALUE,
                            () -> formulas.names().valueOf(Forms.substitute(term, values))))
            .filter(value -> value != null && value.abs().compareTo(LARGEST_VALUE) <= 0)
            .toList();
    return row.size() < terms.size() ? null : row;
  }

  /** A product that an equation determines is left out of higher degrees, with its multiples. */
  List<Form> of(List<List<BigInteger>> rows, List<Form> columns) {
    List<Form> equations = new ArrayList<>();
    List<List<Integer>> products = new ArrayList<>(List.of(List.of()));
    for (int degree = 1; !rows.isEmpty() && degree <= HIGHEST_DEGREE; degree++) {
      List<List<Integer>> all = withDegree(products, degree, columns.size());
      if (all.size() > MOST_PRODUCTS) {
        break;
      }
      formulas.theory().spend(rows.size() * all.size());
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
              formulas.equation(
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
    boolean isNatural = columns.stream().allMatch(formulas::isNatural);
    List<Form> terms = new ArrayList<>();
    for (int at = products.size() - 1; at >= 0; at--) {
      if (coefficients.get(at).signum() == sign) {
        List<Form> factors = products.get(at).stream().map(columns::get).toList();
        terms.add(formulas.term(coefficients.get(at).abs(), factors, isNatural));
      }
    }
    return formulas.sum(terms, isNatural);
  }
}

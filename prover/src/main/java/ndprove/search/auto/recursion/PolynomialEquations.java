package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.testing.NullSpace;

/** The polynomial equations that all rows of a table of integers meet, the simplest first. */
record PolynomialEquations(Formulas formulas) {
  /** That of a sum of squares. */
  private static final int HIGHEST_DEGREE = 3;

  /** More products than these would need more states than the runs reach. */
  private static final int MOST_PRODUCTS = 60;

  /** A larger coefficient is an accident of the few states. */
  private static final BigInteger LARGEST_COEFFICIENT = BigInteger.valueOf(100);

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
    List<Form> terms = new ArrayList<>();
    for (int at = products.size() - 1; at >= 0; at--) {
      if (coefficients.get(at).signum() == sign) {
        List<Form> factors = products.get(at).stream().map(columns::get).toList();
        terms.add(formulas.term(coefficients.get(at).abs(), factors, false));
      }
    }
    return formulas.sum(terms, false);
  }
}

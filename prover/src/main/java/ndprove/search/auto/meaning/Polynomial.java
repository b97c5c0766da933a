package ndprove.search.auto.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.testing.NullSpace;

/**
 * A polynomial over the columns of a table that is zero in every row.
 *
 * @param terms the coefficient of each product of columns; the constant is that of the empty one
 * @param last the product that the others determine
 */
record Polynomial(Map<List<Integer>, BigInteger> terms, List<Integer> last) {
  /** A larger coefficient is an accident of the few rows. */
  private static final BigInteger LARGEST_COEFFICIENT = BigInteger.valueOf(100);

  /**
   * The equations that say something about the outputs, which are the columns from {@code inputs}
   * on. An output that is no polynomial in the inputs is tried as a factor of each, as a quotient
   * is.
   */
  static List<Polynomial> fitting(List<List<BigInteger>> rows, int inputs, int columns) {
    List<List<Integer>> products = new ArrayList<>(List.of(List.of()));
    IntStream.range(0, inputs).forEach(at -> products.add(List.of(at)));
    for (int first = 0; first < inputs; first++) {
      for (int second = first; second < inputs; second++) {
        products.add(List.of(first, second));
      }
    }
    int known = products.size();
    IntStream.range(inputs, columns).forEach(at -> products.add(List.of(at)));
    List<Polynomial> direct = over(rows, products, known);
    for (int output = inputs; output < columns; output++) {
      for (int input = 0; input < inputs && !determine(direct, output); input++) {
        products.add(List.of(output, input));
      }
    }
    return direct.size() == columns - inputs ? direct : over(rows, products, known);
  }

  static boolean determine(List<Polynomial> equations, int column) {
    return equations.stream().anyMatch(each -> each.last().equals(List.of(column)));
  }

  private static List<Polynomial> over(
      List<List<BigInteger>> rows, List<List<Integer>> products, int from) {
    List<List<BigInteger>> points =
        rows.stream()
            .map(row -> products.stream().map(product -> valueOf(product, row)).toList())
            .toList();
    List<Polynomial> found = new ArrayList<>();
    for (List<BigInteger> coefficients : NullSpace.of(points, products.size())) {
      Map<List<Integer>, BigInteger> terms = new LinkedHashMap<>();
      int last = 0;
      for (int at = 0; at < products.size(); at++) {
        if (coefficients.get(at).signum() != 0) {
          terms.put(products.get(at), coefficients.get(at));
          last = at;
        }
      }
      if (last >= from
          && coefficients.stream()
              .allMatch(each -> each.abs().compareTo(LARGEST_COEFFICIENT) <= 0)) {
        found.add(new Polynomial(terms, products.get(last)));
      }
    }
    return found;
  }

  private static BigInteger valueOf(List<Integer> product, List<BigInteger> row) {
    return product.stream().map(row::get).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The coefficient, with the sign that makes that of the last product positive. */
  BigInteger coefficient(List<Integer> product) {
    BigInteger own = terms.getOrDefault(product, BigInteger.ZERO);
    return terms.getOrDefault(last, BigInteger.ONE).signum() < 0 ? own.negate() : own;
  }

  /** In ℤ the determined product stands alone on the left; ℕ has no negative terms to move. */
  Form claim(Formulas formulas, List<Form> columns) {
    boolean isNatural =
        terms.keySet().stream()
            .flatMap(List::stream)
            .allMatch(at -> formulas.isNatural(columns.get(at)));
    List<Form> factors = isNatural ? columns : columns.stream().map(formulas::integer).toList();
    List<List<Integer>> products = new ArrayList<>(terms.keySet());
    products.sort(Comparator.comparing(product -> -product.size()));
    List<Form> left = new ArrayList<>();
    List<Form> right = new ArrayList<>();
    for (List<Integer> product : products) {
      BigInteger count = coefficient(product);
      Form term =
          formulas.term(count.abs(), product.stream().map(factors::get).toList(), isNatural);
      if (product.equals(last) || (isNatural && count.signum() > 0)) {
        left.add(term);
      } else {
        right.add(count.signum() > 0 ? formulas.names().use("-ℤ_", term) : term);
      }
    }
    return formulas.equation(formulas.sum(left, isNatural), formulas.sum(right, isNatural));
  }
}

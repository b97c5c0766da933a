package ndprove.search.auto.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;

/**
 * How a column of a table compares with another, or with a constant.
 *
 * @param other the other column, or -1 for the constant
 * @param signs the signs that the difference may have
 */
record Comparison(int column, int other, int constant, Set<Integer> signs) {
  private static final int ALL_SIGNS = 3;

  /** The comparisons of the first columns that tell these rows from the rest of all rows. */
  static List<Comparison> separating(
      List<List<BigInteger>> rows, List<List<BigInteger>> all, int columns) {
    List<Comparison> found = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      found.add(seen(rows, column, -1, 1));
      found.add(seen(rows, column, -1, 0));
    }
    for (int column = 0; column < columns; column++) {
      for (int other = column + 1; other < columns; other++) {
        found.add(seen(rows, column, other, 0));
      }
    }
    long admitted = admitted(found, all);
    for (Comparison each : List.copyOf(found)) {
      List<Comparison> rest = new ArrayList<>(found);
      rest.remove(each);
      found = admitted(rest, all) == admitted ? rest : found;
    }
    return found;
  }

  private static long admitted(List<Comparison> all, List<List<BigInteger>> rows) {
    return rows.stream()
        .filter(row -> all.stream().allMatch(each -> each.signs.contains(each.signIn(row))))
        .count();
  }

  /** The bounds on a column by zero and by each of the first columns. */
  static List<Comparison> bounding(List<List<BigInteger>> rows, int column, int inputs) {
    return IntStream.range(-1, inputs)
        .mapToObj(other -> seen(rows, column, other, 0))
        .filter(each -> !each.signs.containsAll(Set.of(-1, 1)))
        .toList();
  }

  private static Comparison seen(List<List<BigInteger>> rows, int column, int other, int constant) {
    Comparison open = new Comparison(column, other, constant, Set.of());
    Set<Integer> signs =
        rows.stream().map(open::signIn).distinct().limit(ALL_SIGNS).collect(Collectors.toSet());
    return new Comparison(column, other, constant, signs);
  }

  private int signIn(List<BigInteger> row) {
    return row.get(column).compareTo(other < 0 ? BigInteger.valueOf(constant) : row.get(other));
  }

  /** As a proposition about the terms that the columns stand for. */
  Form claim(Formulas formulas, List<Form> columns) {
    Form left = columns.get(column);
    Form right =
        other < 0
            ? formulas.numeral(BigInteger.valueOf(constant), formulas.isNatural(left))
            : columns.get(other);
    boolean isNatural = formulas.isNatural(left) && formulas.isNatural(right);
    left = isNatural ? left : formulas.integer(left);
    right = isNatural ? right : formulas.integer(right);
    if (signs.equals(Set.of(0))) {
      return formulas.equation(left, right);
    } else if (signs.equals(Set.of(-1, 1))) {
      return formulas.equation(
          formulas.names().use(isNatural ? "_=ℕ_" : "_=ℤ_", left, right),
          formulas.names().answer(false));
    }
    boolean mayBeEqual = signs.contains(0);
    return signs.contains(-1) == mayBeEqual
        ? formulas.atMost(left, right, mayBeEqual)
        : formulas.atMost(right, left, mayBeEqual);
  }
}

package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** Fourier–Motzkin elimination: finds multiples of some sums that add up to a negative number. */
final class Elimination {

  /** The simplest rows that are kept after each elimination, which can square their number. */
  private static final int MOST_ROWS = 120;

  /** How many bounds one proof may add up, counting repeats; it writes each one out. */
  private static final int LARGEST_FACTOR = 24;

  /** A sum that is not negative, and how many times each of the given sums is in it. */
  private record Row(Sum sum, Map<Integer, Integer> factors) {
    int weight() {
      return factors.values().stream().mapToInt(Integer::intValue).sum();
    }
  }

  private Elimination() {}

  /** How often to take the sum at each position; null if none of the sums need be negative. */
  static @Nullable Map<Integer, Integer> refute(List<Sum> sums, Budget budget) {
    List<Row> rows = new ArrayList<>();
    for (Sum sum : sums) {
      rows.add(new Row(sum, Map.of(rows.size(), 1)));
    }
    while (true) {
      budget.spend(rows.size());
      for (Row row : rows) {
        if (row.sum().atoms().isEmpty() && row.sum().constant().signum() < 0) {
          return row.factors();
        }
      }
      Form atom = cheapest(rows);
      if (atom == null) {
        return null;
      }
      rows = without(atom, rows, budget);
    }
  }

  private static @Nullable Form cheapest(List<Row> rows) {
    Map<Form, int[]> signs = new LinkedHashMap<>();
    for (Row row : rows) {
      row.sum()
          .atoms()
          .forEach(
              (atom, count) -> signs.computeIfAbsent(atom, key -> new int[2])[count > 0 ? 0 : 1]++);
    }
    return signs.entrySet().stream()
        .min(Comparator.comparing(entry -> entry.getValue()[0] * entry.getValue()[1]))
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  private static List<Row> without(Form atom, List<Row> rows, Budget budget) {
    List<Row> rest = new ArrayList<>();
    List<Row> below = rows.stream().filter(row -> row.sum().count(atom) < 0).toList();
    for (Row row : rows) {
      if (row.sum().count(atom) == 0) {
        rest.add(row);
      } else if (row.sum().count(atom) > 0) {
        budget.spend(Budget.BUILD * below.size());
        below.forEach(other -> rest.add(cancel(atom, row, other)));
      }
    }
    Set<Sum> seen = new HashSet<>();
    return rest.stream()
        .filter(row -> row.weight() <= LARGEST_FACTOR)
        .sorted(Comparator.comparing(Row::weight))
        .filter(row -> seen.add(row.sum()))
        .limit(MOST_ROWS)
        .toList();
  }

  private static Row cancel(Form atom, Row above, Row below) {
    int up = above.sum().count(atom);
    int down = -below.sum().count(atom);
    int common = BigInteger.valueOf(up).gcd(BigInteger.valueOf(down)).intValue();
    Map<Integer, Integer> factors = new LinkedHashMap<>();
    above.factors().forEach((at, count) -> factors.merge(at, count * down / common, Integer::sum));
    below.factors().forEach((at, count) -> factors.merge(at, count * up / common, Integer::sum));
    return new Row(
        Sum.ZERO.plus(above.sum(), down / common).plus(below.sum(), up / common), factors);
  }
}

package ndprove.search.auto.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.testing.NullSpace;

/** The linear equations and the simple inequalities that hold at each of some points. */
record Relations(NumberNames names, List<Form> variables, List<List<BigInteger>> points) {
  /** Larger coefficients and constants are accidents of the few points that were seen. */
  private static final int LARGEST_NUMBER = 12;

  /** The constants that a variable is compared with. */
  private static final int LARGEST_BOUND = 4;

  /** Each is a boolean over the variables. */
  List<Form> all() {
    List<Form> tests = new ArrayList<>(equations());
    for (int at = 0; at < variables.size(); at++) {
      Form variable = variables.get(at);
      List<BigInteger> values = column(at);
      BigInteger least = Collections.min(values).min(BigInteger.ONE);
      BigInteger greatest = Collections.max(values);
      if (least.signum() > 0) {
        tests.add(names.use("_<_", names.natural(BigInteger.ZERO), variable));
      }
      if (greatest.intValue() <= LARGEST_BOUND) {
        tests.add(names.use("_<_", variable, names.natural(greatest.add(BigInteger.ONE))));
      }
      for (int other = 0; other < variables.size(); other++) {
        List<BigInteger> others = column(other);
        int gap =
            IntStream.range(0, values.size())
                .map(row -> values.get(row).subtract(others.get(row)).intValue())
                .max()
                .orElse(0);
        Form second = variables.get(other);
        if (other != at && gap <= 0) {
          tests.add(names.use("_<_", variable, gap < 0 ? second : names.use("suc", second)));
        }
      }
    }
    return tests;
  }

  private List<BigInteger> column(int at) {
    return points.stream().map(point -> point.get(at)).toList();
  }

  // The constant comes first, and the earlier variables are expressed by the later ones.
  private List<Form> equations() {
    List<List<BigInteger>> rows =
        points.stream().map(point -> reversed(Forms.plus(point, BigInteger.ONE))).toList();
    return NullSpace.of(rows, variables.size() + 1).stream()
        .map(Relations::reversed)
        .filter(
            row ->
                row.stream()
                    .allMatch(
                        each -> each.abs().compareTo(BigInteger.valueOf(LARGEST_NUMBER)) <= 0))
        .map(row -> names.use("_=ℕ_", side(row, 1), side(row, -1)))
        .toList();
  }

  private static List<BigInteger> reversed(List<BigInteger> row) {
    List<BigInteger> copy = new ArrayList<>(row);
    Collections.reverse(copy);
    return copy;
  }

  // The terms of the row whose coefficients have this sign.
  private Form side(List<BigInteger> row, int sign) {
    List<Form> terms = new ArrayList<>();
    for (int at = row.size() - 1; at >= 0; at--) {
      if (row.get(at).signum() == sign) {
        Form count = names.natural(row.get(at).abs());
        boolean isOnce = row.get(at).abs().equals(BigInteger.ONE);
        terms.add(
            at == variables.size()
                ? count
                : isOnce ? variables.get(at) : names.use("_*_", count, variables.get(at)));
      }
    }
    return terms.stream()
        .reduce((left, right) -> names.use("_+_", left, right))
        .orElse(names.natural(BigInteger.ZERO));
  }
}

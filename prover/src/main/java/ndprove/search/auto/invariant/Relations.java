package ndprove.search.auto.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;

/** The linear equations and the simple inequalities that hold at each of some points. */
record Relations(NumberNames names, List<Local> variables, List<List<BigInteger>> points) {
  /** Larger coefficients and constants are accidents of the few points that were seen. */
  private static final int LARGEST_NUMBER = 12;

  /** The constants that a variable is compared with. */
  private static final int LARGEST_BOUND = 4;

  /** Each is a boolean over the variables. */
  List<Form> all() {
    List<Form> tests = new ArrayList<>(equations());
    for (int at = 0; at < variables.size(); at++) {
      Form variable = variables.get(at).form();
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
        Form second = variables.get(other).form();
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

  // Karr's method: each point cuts down the space of the equations that held so far.
  private List<Form> equations() {
    int size = variables.size() + 1;
    List<List<BigInteger>> basis = new ArrayList<>();
    for (int at = size - 1; at >= 0; at--) {
      List<BigInteger> unit = new ArrayList<>(Collections.nCopies(size, BigInteger.ZERO));
      unit.set(at, BigInteger.ONE);
      basis.add(unit);
    }
    for (List<BigInteger> point : points) {
      List<BigInteger> values = Forms.plus(point, BigInteger.ONE);
      List<BigInteger> pivot =
          basis.stream().filter(row -> dot(row, values).signum() != 0).findFirst().orElse(null);
      if (pivot != null) {
        basis.remove(pivot);
        basis.replaceAll(row -> cancelled(row, dot(pivot, values), pivot, dot(row, values)));
      }
    }
    return basis.stream()
        .filter(
            row ->
                row.stream()
                    .allMatch(
                        each -> each.abs().compareTo(BigInteger.valueOf(LARGEST_NUMBER)) <= 0))
        .map(row -> names.use("_=ℕ_", side(row, 1), side(row, -1)))
        .toList();
  }

  private static BigInteger dot(List<BigInteger> row, List<BigInteger> values) {
    return IntStream.range(0, row.size())
        .mapToObj(at -> row.get(at).multiply(values.get(at)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static List<BigInteger> cancelled(
      List<BigInteger> row, BigInteger times, List<BigInteger> pivot, BigInteger taken) {
    List<BigInteger> sum =
        IntStream.range(0, row.size())
            .mapToObj(at -> row.get(at).multiply(times).subtract(pivot.get(at).multiply(taken)))
            .toList();
    BigInteger divisor = sum.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    return sum.stream().map(each -> each.divide(divisor)).toList();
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
                : isOnce
                    ? variables.get(at).form()
                    : names.use("_*_", count, variables.get(at).form()));
      }
    }
    return terms.stream()
        .reduce((left, right) -> names.use("_+_", left, right))
        .orElse(names.natural(BigInteger.ZERO));
  }
}

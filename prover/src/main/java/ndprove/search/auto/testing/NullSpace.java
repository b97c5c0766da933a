package ndprove.search.auto.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The linear equations that all of some points meet, by Karr's method. */
public final class NullSpace {
  private NullSpace() {}

  /**
   * The coefficients of one equation for each column that those before it determine. It is the last
   * column of its equation, and occurs in no other.
   */
  public static List<List<BigInteger>> of(List<List<BigInteger>> points, int columns) {
    List<List<BigInteger>> basis = new ArrayList<>();
    for (int at = 0; at < columns; at++) {
      List<BigInteger> unit = new ArrayList<>(Collections.nCopies(columns, BigInteger.ZERO));
      unit.set(at, BigInteger.ONE);
      basis.add(unit);
    }
    for (List<BigInteger> point : points) {
      List<BigInteger> pivot =
          basis.stream().filter(row -> dot(row, point).signum() != 0).findFirst().orElse(null);
      if (pivot != null) {
        basis.remove(pivot);
        basis.replaceAll(row -> cancelled(row, dot(pivot, point), pivot, dot(row, point)));
      }
    }
    return basis;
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
}

package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import ndprove.search.auto.term.Form;

/** A constant plus multiples of atoms, none of which is zero. */
record Sum(Map<Form, BigInteger> atoms, BigInteger constant) {
  static final Sum ZERO = of(BigInteger.ZERO);
  static final Sum ONE = of(BigInteger.ONE);

  static Sum of(BigInteger constant) {
    return new Sum(Map.of(), constant);
  }

  static Sum of(Form atom) {
    return new Sum(Map.of(atom, BigInteger.ONE), BigInteger.ZERO);
  }

  Sum plus(Sum other) {
    Map<Form, BigInteger> all = new LinkedHashMap<>(atoms);
    other.atoms.forEach((atom, count) -> all.merge(atom, count, BigInteger::add));
    all.values().removeIf(count -> count.signum() == 0);
    return new Sum(all, constant.add(other.constant));
  }

  Sum minus(Sum other) {
    return plus(other.times(BigInteger.ONE.negate()));
  }

  Sum times(BigInteger factor) {
    if (factor.signum() == 0) {
      return ZERO;
    }
    Map<Form, BigInteger> all = new LinkedHashMap<>(atoms);
    all.replaceAll((atom, count) -> count.multiply(factor));
    return new Sum(all, constant.multiply(factor));
  }

  /** The greatest common divisor of the coefficients; zero if there is no atom. */
  BigInteger divisor() {
    return atoms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
  }

  /** Divided by {@link #divisor}, with the constant rounded down. */
  Sum reduced() {
    BigInteger divisor = divisor();
    Map<Form, BigInteger> all = new LinkedHashMap<>(atoms);
    all.replaceAll((atom, count) -> count.divide(divisor));
    return new Sum(all, floor(constant, divisor));
  }

  static BigInteger floor(BigInteger dividend, BigInteger positive) {
    return dividend.subtract(dividend.mod(positive)).divide(positive);
  }

  boolean has(Form atom) {
    return atoms.containsKey(atom);
  }

  BigInteger count(Form atom) {
    return atoms.getOrDefault(atom, BigInteger.ZERO);
  }

  /** An atom without a value counts as zero. */
  BigInteger at(Map<Form, BigInteger> values) {
    return atoms.keySet().stream()
        .map(atom -> count(atom).multiply(values.getOrDefault(atom, BigInteger.ZERO)))
        .reduce(constant, BigInteger::add);
  }
}

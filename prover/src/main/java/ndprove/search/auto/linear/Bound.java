package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.List;
import ndprove.search.auto.term.Form;

/**
 * A sum that is not negative, and why.
 *
 * @param size how many reasons it rests on, counting repeats
 */
record Bound(Sum sum, Reason reason, int size) {
  /** A certificate, to be written in the terms of the prelude's {@code Bound}. */
  sealed interface Reason {}

  /** The constructor takes the terms, and then the proof of their comparison. */
  record Given(String constructor, List<Reflection> terms, Form proof) implements Reason {}

  /** An atom is a natural number, which the check of a certificate knows without being told. */
  record Natural() implements Reason {}

  /** The constructor takes the reasons of other bounds, and then the terms. */
  record Derived(String constructor, List<Reason> reasons, List<Reflection> terms)
      implements Reason {}

  record Added(Reason first, Reason second) implements Reason {}

  record Multiplied(BigInteger factor, Reason reason) implements Reason {}

  record Divided(BigInteger divisor, Reason reason) implements Reason {}

  private static final Reason NATURAL = new Natural();

  static Bound natural(Form atom) {
    return new Bound(Sum.of(atom), NATURAL, 0);
  }

  Bound plus(Bound other) {
    Reason both =
        size == 0 ? other.reason : other.size == 0 ? reason : new Added(reason, other.reason);
    return new Bound(sum.plus(other.sum), both, size + other.size);
  }

  Bound times(BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? this
        : new Bound(sum.times(factor), new Multiplied(factor, reason), size);
  }

  /** Whether it says more of whole numbers than of fractions, as 2x - 1 does. */
  boolean canRound() {
    return !sum.atoms().isEmpty() && sum.constant().mod(sum.divisor()).signum() != 0;
  }

  Bound rounded() {
    return canRound() ? new Bound(sum.reduced(), new Divided(sum.divisor(), reason), size) : this;
  }

  boolean isAbsurd() {
    return sum.atoms().isEmpty() && sum.constant().signum() < 0;
  }
}

package ndprove.curry.run;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Property;

/** The numbers around the large literals of a property, which inputs by size would not reach. */
record Thresholds(List<BigInteger> numbers) {
  private static final BigInteger LARGEST_SMALL = BigInteger.valueOf(8);

  static Thresholds of(Property.Stated property) {
    Set<BigInteger> numbers = new LinkedHashSet<>();
    for (FlatTerm part : FlatTerms.allReachable(property.claim().operands()).toList()) {
      if (part instanceof FlatTerm.Literal literal
          && literal.value().abs().compareTo(LARGEST_SMALL) > 0) {
        BigInteger value = literal.value().abs();
        numbers.addAll(List.of(value, value.add(BigInteger.ONE), value.subtract(BigInteger.ONE)));
      }
    }
    return new Thresholds(List.copyOf(numbers));
  }

  boolean isEmpty() {
    return numbers.isEmpty();
  }

  /** Keeps -1, 0 and 1, and replaces 2, 3, … by the thresholds, with their signs. */
  List<Datum> spread(List<Datum> values) {
    return values.stream().map(this::spread).toList();
  }

  private Datum spread(Datum value) {
    if (value instanceof Datum.Constructed data) {
      return new Datum.Constructed(data.constructor(), spread(data.fields()));
    } else if (value instanceof Datum.Whole whole) {
      int index = whole.value().abs().intValueExact() - 2;
      if (index >= 0 && index < numbers.size()) {
        BigInteger number = numbers.get(index);
        return new Datum.Whole(whole.value().signum() < 0 ? number.negate() : number);
      }
    }
    return value;
  }
}

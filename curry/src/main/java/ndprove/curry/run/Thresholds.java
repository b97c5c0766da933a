package ndprove.curry.run;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;

/**
 * Large values that matter to a property, which inputs by size would not reach. They take the place
 * of small ones.
 *
 * @param numbers stand for 2, 3, …, with their signs
 * @param strings stand for some characters where those are in a string
 */
record Thresholds(List<BigInteger> numbers, Map<Integer, String> strings) {
  private static final BigInteger LARGEST_SMALL = BigInteger.valueOf(8);

  /** So many of a program's numbers are multiplied with each other. */
  private static final int MOST_FACTORS = 6;

  /** The sizes of inputs reach about so many numbers. */
  private static final int MOST_PRODUCTS = 44;

  /**
   * Those around the literals, the products of the literals, and the strings, where there are any.
   */
  static List<Thresholds> of(Literals literals) {
    Set<BigInteger> near = new LinkedHashSet<>();
    for (BigInteger value : literals.numbers) {
      if (value.compareTo(LARGEST_SMALL) > 0) {
        near.addAll(List.of(value, value.add(BigInteger.ONE), value.subtract(BigInteger.ONE)));
      }
    }
    Map<Integer, String> strings = new HashMap<>();
    Iterator<Integer> characters = Lists.drop(literals.alphabet(), 1).iterator();
    for (String string : literals.strings()) {
      if (characters.hasNext()) {
        strings.put(characters.next(), string);
      }
    }
    return Stream.of(
            new Thresholds(List.copyOf(near), Map.of()),
            new Thresholds(products(literals.numbers), Map.of()),
            new Thresholds(List.of(), strings))
        .filter(each -> !each.numbers.isEmpty() || !each.strings.isEmpty())
        .toList();
  }

  /** Of two factors and then of three, as a day has 24 * 60 minutes and 24 * 60 * 60 seconds. */
  private static List<BigInteger> products(Set<BigInteger> numbers) {
    List<BigInteger> factors =
        numbers.stream()
            .filter(each -> each.compareTo(BigInteger.ONE) > 0)
            .limit(MOST_FACTORS)
            .sorted(Comparator.reverseOrder())
            .toList();
    Set<BigInteger> products = new LinkedHashSet<>();
    factors.forEach(one -> factors.forEach(other -> products.add(one.multiply(other))));
    List.copyOf(products)
        .forEach(one -> factors.forEach(other -> products.add(one.multiply(other))));
    return products.stream()
        .filter(each -> each.compareTo(LARGEST_SMALL) > 0)
        .limit(MOST_PRODUCTS)
        .sorted()
        .toList();
  }

  List<Datum> spread(List<Datum> values) {
    return values.stream().map(this::spread).toList();
  }

  private Datum spread(Datum value) {
    if (value instanceof Datum.Constructed data && Datum.codeOf(data) < 0) {
      List<Datum> fields = spread(data.fields());
      String string =
          data.constructor().equals(Name.CONS) ? strings.get(Datum.codeOf(fields.get(0))) : null;
      return string == null
          ? new Datum.Constructed(data.constructor(), fields)
          : prefixed(string, fields.get(1));
    } else if (value instanceof Datum.Whole whole) {
      int index = whole.value().abs().intValueExact() - 2;
      if (index >= 0 && index < numbers.size()) {
        BigInteger number = numbers.get(index);
        return new Datum.Whole(whole.value().signum() < 0 ? number.negate() : number);
      }
    }
    return value;
  }

  private static Datum prefixed(String string, Datum rest) {
    Datum all = rest;
    int[] codes = string.codePoints().toArray();
    for (int index = codes.length - 1; index >= 0; index--) {
      all = new Datum.Constructed(Name.CONS, List.of(Datum.character(codes[index]), all));
    }
    return all;
  }
}

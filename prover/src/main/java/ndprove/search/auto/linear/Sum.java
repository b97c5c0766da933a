package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import ndprove.search.auto.term.Form;

/** A constant plus multiples of atoms, none of which is zero. */
record Sum(Map<Form, Integer> atoms, BigInteger constant) {
  static final Sum ZERO = new Sum(Map.of(), BigInteger.ZERO);

  Sum plus(Sum other, int factor) {
    Map<Form, Integer> all = new LinkedHashMap<>(atoms);
    other.atoms.forEach((atom, count) -> all.merge(atom, factor * count, Integer::sum));
    all.values().removeIf(count -> count == 0);
    return new Sum(all, constant.add(other.constant.multiply(BigInteger.valueOf(factor))));
  }

  int count(Form atom) {
    return atoms.getOrDefault(atom, 0);
  }
}

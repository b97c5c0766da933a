package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** Products of atoms. Each has one spelling, under which a sum treats it like any other atom. */
final class Monomials {
  private final NumberNames names;
  private final Set<Form> naturals = new HashSet<>();
  private final Map<Form, Integer> ranks = new HashMap<>();
  private final Map<Form, List<Form>> factors = new HashMap<>();

  Monomials(NumberNames names) {
    this.names = names;
  }

  void noteNatural(Form atom) {
    naturals.add(atom);
  }

  /** Whether the atom or product is a natural number, and not an integer. */
  boolean isNatural(Form monomial) {
    return naturals.contains(monomial);
  }

  boolean isProduct(Form monomial) {
    return factors.containsKey(monomial);
  }

  List<Form> factorsOf(Form monomial) {
    return factors.getOrDefault(monomial, List.of(monomial));
  }

  /** The product of one or more atoms. */
  Form of(List<Form> atoms) {
    atoms.forEach(atom -> ranks.putIfAbsent(atom, ranks.size()));
    List<Form> sorted = atoms.stream().sorted(Comparator.comparing(ranks::get)).toList();
    if (sorted.size() == 1) {
      return sorted.get(0);
    }
    Form first = sorted.get(0);
    Form rest = of(sorted.subList(1, sorted.size()));
    boolean isNatural = naturals.containsAll(sorted);
    Form product =
        isNatural
            ? names.use("_*_", first, rest)
            : names.use("_*ℤ_", asInteger(first), asInteger(rest));
    factors.put(product, sorted);
    if (isNatural) {
      naturals.add(product);
    }
    return product;
  }

  Form asInteger(Form monomial) {
    return isNatural(monomial) ? names.use("pos", monomial) : monomial;
  }

  /**
   * The factors that are left of the first without those of the second, or null if it lacks one.
   */
  @Nullable List<Form> quotient(Form monomial, Form divisor) {
    List<Form> rest = new ArrayList<>(factorsOf(monomial));
    return factorsOf(divisor).stream().allMatch(rest::remove) ? rest : null;
  }

  /** The values, with that of each product computed from its factors, which default to zero. */
  Map<Form, BigInteger> consistent(Map<Form, BigInteger> values) {
    Map<Form, BigInteger> all = new HashMap<>(values);
    factors.forEach(
        (product, atoms) ->
            all.put(
                product,
                atoms.stream()
                    .map(atom -> values.getOrDefault(atom, BigInteger.ZERO))
                    .reduce(BigInteger.ONE, BigInteger::multiply)));
    return all;
  }

  Sum multiply(Sum left, Sum right) {
    Sum product = right.times(left.constant());
    for (Form monomial : left.atoms().keySet()) {
      Sum row = Sum.of(monomial).times(right.constant());
      for (Form other : right.atoms().keySet()) {
        List<Form> both = new ArrayList<>(factorsOf(monomial));
        both.addAll(factorsOf(other));
        row = row.plus(Sum.of(of(both)).times(right.count(other)));
      }
      product = product.plus(row.times(left.count(monomial)));
    }
    return product;
  }
}

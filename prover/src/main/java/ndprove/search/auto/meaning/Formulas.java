package ndprove.search.auto.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;

/** Writes propositions about numbers, in ℕ where all their terms are natural and else in ℤ. */
record Formulas(Theory theory, NumberNames names) {
  boolean isNumber(Form type) {
    return names.is("ℕ", type, 0) || names.is("ℤ", type, 0);
  }

  boolean isNatural(Form term) {
    Form type = theory.typeOf(term);
    return type != null && names.is("ℕ", type, 0);
  }

  /** The number as an integer. */
  Form integer(Form term) {
    return isNatural(term) ? names.use("pos", term) : term;
  }

  Form equation(Form left, Form right) {
    return Objects.requireNonNull(theory.logic().equation(left, right));
  }

  Form atMost(Form first, Form second, boolean holds) {
    return isNatural(first) && isNatural(second)
        ? equation(names.use("_<_", second, first), names.answer(!holds))
        : equation(names.use("_≤ℤ_", integer(first), integer(second)), names.answer(holds));
  }

  Form of(Comparison comparison, List<Form> columns) {
    Form left = columns.get(comparison.column());
    Form right =
        comparison.other() < 0
            ? numeral(BigInteger.valueOf(comparison.constant()), isNatural(left))
            : columns.get(comparison.other());
    boolean isNatural = isNatural(left) && isNatural(right);
    left = isNatural ? left : integer(left);
    right = isNatural ? right : integer(right);
    Set<Integer> signs = comparison.signs();
    if (signs.equals(Set.of(0))) {
      return equation(left, right);
    } else if (signs.equals(Set.of(-1, 1))) {
      return equation(names.use(isNatural ? "_=ℕ_" : "_=ℤ_", left, right), names.answer(false));
    }
    boolean mayBeEqual = signs.contains(0);
    return signs.contains(-1) == mayBeEqual
        ? atMost(left, right, mayBeEqual)
        : atMost(right, left, mayBeEqual);
  }

  /** In ℤ the determined product stands alone on the left; ℕ has no negative terms to move. */
  Form of(Polynomial polynomial, List<Form> columns) {
    boolean isNatural =
        polynomial.terms().keySet().stream()
            .flatMap(List::stream)
            .allMatch(at -> isNatural(columns.get(at)));
    List<Form> factors = isNatural ? columns : columns.stream().map(this::integer).toList();
    List<List<Integer>> products = new ArrayList<>(polynomial.terms().keySet());
    products.sort(Comparator.comparing(product -> -product.size()));
    List<Form> left = new ArrayList<>();
    List<Form> right = new ArrayList<>();
    for (List<Integer> product : products) {
      BigInteger count = polynomial.coefficient(product);
      Form term = term(count.abs(), product.stream().map(factors::get).toList(), isNatural);
      if (product.equals(polynomial.last()) || (isNatural && count.signum() > 0)) {
        left.add(term);
      } else {
        right.add(count.signum() > 0 ? names.use("-ℤ_", term) : term);
      }
    }
    return equation(sum(left, isNatural), sum(right, isNatural));
  }

  /** The count times the product of the factors. */
  Form term(BigInteger count, List<Form> factors, boolean isNatural) {
    List<Form> all = new ArrayList<>(factors);
    if (all.isEmpty() || !count.equals(BigInteger.ONE)) {
      all.add(0, numeral(count, isNatural));
    }
    return all.stream()
        .reduce((first, second) -> names.use(isNatural ? "_*_" : "_*ℤ_", first, second))
        .orElseThrow();
  }

  Form sum(List<Form> terms, boolean isNatural) {
    return terms.stream()
        .reduce((first, second) -> names.use(isNatural ? "_+_" : "_+ℤ_", first, second))
        .orElse(numeral(BigInteger.ZERO, isNatural));
  }

  private Form numeral(BigInteger number, boolean isNatural) {
    return isNatural ? names.natural(number) : names.integer(number);
  }
}

package ndprove.search.auto.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** Writes propositions about numbers, in ℕ where all their terms are natural and else in ℤ. */
public record Formulas(Theory theory, NumberNames names) {
  public boolean isNumber(Form type) {
    return names.is("ℕ", type, 0) || names.is("ℤ", type, 0);
  }

  public boolean isNatural(Form term) {
    Form type = theory.typeOf(term);
    return type != null && names.is("ℕ", type, 0);
  }

  /** The number as an integer. */
  public Form integer(Form term) {
    return isNatural(term) ? names.use("pos", term) : term;
  }

  public Form equation(Form left, Form right) {
    return Objects.requireNonNull(theory.logic().equation(left, right));
  }

  /** For a claim that a test has some answer, that it has the other; or null. */
  public @Nullable Form opposite(Form claim) {
    return names.equates("𝔹", claim) && Logic.right(claim).isConstructed()
        ? equation(Logic.left(claim), names.answer(!names.is("tt", Logic.right(claim), 0)))
        : null;
  }

  public Form atMost(Form first, Form second, boolean holds) {
    return isNatural(first) && isNatural(second)
        ? equation(names.use("_<_", second, first), names.answer(!holds))
        : equation(names.use("_≤ℤ_", integer(first), integer(second)), names.answer(holds));
  }

  /** The count times the product of the factors. */
  public Form term(BigInteger count, List<Form> factors, boolean isNatural) {
    List<Form> all = new ArrayList<>(factors);
    if (all.isEmpty() || !count.equals(BigInteger.ONE)) {
      all.add(0, numeral(count, isNatural));
    }
    return all.stream()
        .reduce((first, second) -> names.use(isNatural ? "_*_" : "_*ℤ_", first, second))
        .orElseThrow();
  }

  public Form sum(List<Form> terms, boolean isNatural) {
    return terms.stream()
        .reduce((first, second) -> names.use(isNatural ? "_+_" : "_+ℤ_", first, second))
        .orElse(numeral(BigInteger.ZERO, isNatural));
  }

  public Form numeral(BigInteger number, boolean isNatural) {
    return isNatural ? names.natural(number) : names.integer(number);
  }
}

package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Proves claims about sums of integers by adding up bounds. */
record Inequalities(Theory theory, Integers integers) {
  Bound bound(Form value, Form proof) {
    return new Bound(value, integers.read(value), proof);
  }

  /** What follows from a proof that the value is not natural. */
  Bound negative(Form value, Form proof) {
    return bound(integers.opposite(value), integers.use("natural-ff", value, proof));
  }

  @Nullable Form equal(Form left, Form right, List<Bound> bounds) {
    if (integers.read(left).equals(integers.read(right))) {
      return rearranged("rearrangeℤ", left, right);
    }
    Form below = natural(integers.minus(right, left), bounds);
    Form above = below == null ? null : natural(integers.minus(left, right), bounds);
    return below == null || above == null
        ? null
        : integers.use("≤ℤ-antisym", left, right, below, above);
  }

  /** A proof of anything, or null if the bounds can all hold. */
  @Nullable Form contradiction(List<Bound> bounds) {
    Map<Integer, Integer> factors = refute(bounds);
    return factors == null
        ? null
        : Inference.absurd(addUp(integers.number(BigInteger.ONE.negate()), bounds, factors));
  }

  /** A proof that the value is not negative, or null. */
  @Nullable Form natural(Form value, List<Bound> bounds) {
    Form test = integers.use("is-natural", value);
    Local denial = new Local("eq", claim(value, false));
    List<Bound> all = Forms.plus(bounds, negative(value, denial.form()));
    Map<Integer, Integer> factors = refute(all);
    if (factors == null) {
      return null;
    } else if (factors.getOrDefault(bounds.size(), 0) == 1) {
      return addUp(value, bounds, factors);
    }
    // The bounds only add up to a multiple of the value, so the proof is by contradiction.
    Local holds = new Local("eq", claim(value, true));
    Symbol answers = ((Symbol) answer(true).head()).dataType();
    List<Form> branches = new ArrayList<>();
    for (Symbol constructor : answers.constructors()) {
      branches.add(
          constructor == answer(true).head()
              ? Binders.lambda(holds, holds.form())
              : Binders.lambda(denial, Objects.requireNonNull(contradiction(all))));
    }
    return Inference.about(Inference.Kind.CASES, answers, test, branches);
  }

  /** The proposition that the value is natural, or that it is not. */
  Form claim(Form value, boolean isNatural) {
    return Objects.requireNonNull(
        theory.logic().equation(integers.use("is-natural", value), answer(isNatural)));
  }

  Form answer(boolean isNatural) {
    return theory.normalise(
        integers.use("is-natural", integers.number(BigInteger.valueOf(isNatural ? 0 : -1))));
  }

  private @Nullable Map<Integer, Integer> refute(List<Bound> bounds) {
    return Elimination.refute(bounds.stream().map(Bound::sum).toList(), theory.budget());
  }

  // The multiples of the bounds add up to the value, but for a constant that is not negative.
  private Form addUp(Form value, List<Bound> bounds, Map<Integer, Integer> factors) {
    List<Bound> used = new ArrayList<>();
    for (int at = 0; at < bounds.size(); at++) {
      used.addAll(Collections.nCopies(factors.getOrDefault(at, 0), bounds.get(at)));
    }
    Sum slack = integers.read(value);
    for (Bound bound : used) {
      slack = slack.plus(bound.sum(), -1);
    }
    Form total = integers.number(slack.constant());
    Form proof = Inference.REFLEXIVITY;
    for (Bound bound : used) {
      proof = integers.use("natural-+", bound.value(), total, bound.proof(), proof);
      total = integers.use("_+ℤ_", bound.value(), total);
    }
    return rearranged("boundℤ", value, total).apply(proof);
  }

  private Form rearranged(String lemma, Form first, Form second) {
    List<Form> atoms = new ArrayList<>();
    return integers.use(
        lemma,
        integers.reflect(first, atoms),
        integers.reflect(second, atoms),
        Inference.REFLEXIVITY);
  }
}

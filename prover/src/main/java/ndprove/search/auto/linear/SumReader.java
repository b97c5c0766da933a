package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.List;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Symbol;

/** Reads numbers as sums of monomials. It unfolds no product by a numeral, which could be huge. */
final class SumReader {
  private final Theory theory;
  private final NumberNames names;
  private final Monomials monomials;

  SumReader(Theory theory, NumberNames names) {
    this.theory = theory;
    this.names = names;
    this.monomials = new Monomials(names);
  }

  Monomials monomials() {
    return monomials;
  }

  /** Whether an atom that has been read is a natural number, and not an integer. */
  boolean isNatural(Form atom) {
    return monomials.isNatural(atom);
  }

  Reflection natural(Form term) {
    theory.spend(Budget.BUILD);
    BigInteger number = Numbers.of(term);
    if (number != null) {
      return new Reflection(Sum.of(number), atoms -> names.use("numℕ", term));
    } else if (names.is("suc", term, 1)) {
      BigInteger count = BigInteger.ZERO;
      Form rest = term;
      for (; names.is("suc", rest, 1); rest = rest.argument(0)) {
        count = count.add(BigInteger.ONE);
      }
      return added("addℕ", natural(names.natural(count)), natural(rest));
    } else if (names.is("_+_", term, 2)) {
      return added("addℕ", natural(term.argument(0)), natural(term.argument(1)));
    } else if (names.is("_*_", term, 2)) {
      return multiplied("mulℕ", natural(term.argument(0)), natural(term.argument(1)));
    }
    Form next = unfolded(term);
    if (!next.equals(term)) {
      return natural(next);
    }
    monomials.noteNatural(term);
    return atom("varℕ", term);
  }

  Reflection integer(Form term) {
    theory.spend(Budget.BUILD);
    BigInteger number = term.isConstructed() ? names.valueOf(term) : null;
    if (number != null) {
      return new Reflection(Sum.of(number), atoms -> names.use("numℤ", term));
    } else if (names.is("pos", term, 1)) {
      Reflection size = natural(term.argument(0));
      return new Reflection(size.sum(), atoms -> names.use("posℤ", size.syntax().apply(atoms)));
    } else if (names.is("negsuc", term, 1)) {
      return integer(names.use("-ℤ_", successor(term.argument(0))));
    } else if (names.is("-ℤ_", term, 1)) {
      Reflection inner = integer(term.argument(0));
      return new Reflection(
          Sum.ZERO.minus(inner.sum()), atoms -> names.use("negℤ", inner.syntax().apply(atoms)));
    } else if (names.is("_+ℤ_", term, 2)) {
      return added("addℤ", integer(term.argument(0)), integer(term.argument(1)));
    }
    Form call = folded(term);
    if (names.is("_*ℤ_", call, 2)) {
      return multiplied("mulℤ", integer(call.argument(0)), integer(call.argument(1)));
    } else if (names.is("_+ℤ_", call, 2)) {
      return integer(call);
    }
    Form next = unfolded(term);
    return next.equals(term) ? atom("varℤ", term) : integer(next);
  }

  private Form successor(Form natural) {
    return names.use("pos", names.use("suc", natural));
  }

  // The product or the difference that has computed to the term, or else the term.
  private Form folded(Form term) {
    if (names.is("_timesℤ_", term, 2)) {
      return names.use("_*ℤ_", names.use("pos", term.argument(0)), term.argument(1));
    }
    if (names.is("_⊖_", term, 2)) {
      return names.minus(successor(term.argument(0)), successor(term.argument(1)));
    }
    for (int at = 0; at < 2 && names.is("surplus", term, 2); at++) {
      Form part = term.argument(at);
      if (names.is("_∸_", part, 2)) {
        Form difference =
            names.minus(successor(part.argument(at)), successor(part.argument(1 - at)));
        if (theory.normalise(difference).equals(term)) {
          return difference;
        }
      }
    }
    return term;
  }

  /** The body of a call that is not recursive, and otherwise the normal form. */
  Form unfolded(Form term) {
    Form body =
        term.isCall() && !theory.calls().isRecursive((Symbol) term.head())
            ? theory.normaliser().run(term).result()
            : null;
    if (body == null || body.isUnnamed()) {
      return theory.normalise(term);
    }
    // The normaliser would fold an abbreviation up again, unless its connective is taken apart.
    boolean isConnective = names.is("_||_", body, 2) || names.is("_&&_", body, 2);
    return theory.normaliser().isFolded(term) && !isConnective ? theory.normalise(term) : body;
  }

  List<Reflection> sumAndDifference(Form first, Form second) {
    return List.of(integer(names.use("_+ℤ_", first, second)), integer(names.minus(first, second)));
  }

  private Reflection added(String constructor, Reflection left, Reflection right) {
    return combined(left.sum().plus(right.sum()), constructor, left, right);
  }

  private Reflection multiplied(String constructor, Reflection left, Reflection right) {
    theory.spend(Budget.BUILD * left.sum().atoms().size() * right.sum().atoms().size());
    return combined(monomials.multiply(left.sum(), right.sum()), constructor, left, right);
  }

  private Reflection combined(Sum sum, String constructor, Reflection left, Reflection right) {
    return new Reflection(
        sum,
        atoms -> names.use(constructor, left.syntax().apply(atoms), right.syntax().apply(atoms)));
  }

  private Reflection atom(String constructor, Form term) {
    return new Reflection(
        Sum.of(term),
        atoms -> {
          if (!atoms.contains(term)) {
            atoms.add(term);
          }
          return names.use(constructor, names.natural(BigInteger.valueOf(atoms.indexOf(term))));
        });
  }
}

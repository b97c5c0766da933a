package ndprove.search.auto.linear;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What a fact or an atom says in linear arithmetic: bounds, or a lemma that leads to cases. Such a
 * lemma is applied to all but its cases, each of which is a function into ⊥.
 */
record LinearFacts(Theory theory, NumberNames names, SumReader reader, boolean splitsConditionals) {
  /** {@code cases} is null if the bounds are all that the fact says. */
  record Content(List<Bound> bounds, @Nullable Form cases) {
    static final Content NONE = new Content(List.of(), null);

    static Content of(Bound... bounds) {
      return new Content(List.of(bounds), null);
    }

    static Content of(Form cases) {
      return new Content(List.of(), cases);
    }
  }

  /** The tests that a lemma {@code given-…} takes apart, and how many operands they have. */
  private static final Map<String, Integer> TAKEN_APART =
      Map.of("~_", 1, "_&&_", 2, "_||_", 2, "_=ℕ_", 2, "iszero", 1);

  Content of(Fact fact) {
    Form claim = fact.proposition();
    if (claim.isUnnamed()) {
      return Content.NONE;
    } else if (names.is("⊥", claim, 0)) {
      return Content.of(fact.proof());
    } else if (names.equates("ℕ", claim)) {
      return equation("from-≡", reader::natural, fact);
    } else if (names.equates("ℤ", claim)) {
      return equation("from-≡ℤ", reader::integer, fact);
    } else if (names.isDisjunction(claim)) {
      return Content.of(names.use("given-⊎", claim.fromEnd(1), claim.fromEnd(0), fact.proof()));
    } else if (!names.equates("𝔹", claim)) {
      return Content.NONE;
    }
    Form left = Logic.left(claim);
    Form right = Logic.right(claim);
    if (right.isConstructed()) {
      return test(left, names.is("tt", right, 0), fact.proof());
    } else if (left.isConstructed()) {
      Form reversed =
          names.use("sym", Form.LEVEL_ZERO, claim.fromEnd(2), left, right, fact.proof());
      return test(right, names.is("tt", left, 0), reversed);
    }
    return isTest(left) || isTest(right)
        ? Content.of(names.use("given-≡𝔹", left, right, fact.proof()))
        : Content.NONE;
  }

  private Content equation(String constructor, Function<Form, Reflection> read, Fact fact) {
    Reflection left = read.apply(Logic.left(fact.proposition()));
    Reflection right = read.apply(Logic.right(fact.proposition()));
    return Content.of(
        bound(right.sum().minus(left.sum()), constructor, fact.proof(), left, right),
        bound(left.sum().minus(right.sum()), constructor + "˘", fact.proof(), left, right));
  }

  private static Bound bound(Sum sum, String constructor, Form proof, Reflection... terms) {
    return new Bound(sum, new Bound.Given(constructor, List.of(terms), proof), 1);
  }

  private Content test(Form test, boolean holds, Form proof) {
    if (names.is("_<_", test, 2) || names.is("_≤_", test, 2)) {
      return Content.of(order(test, holds, proof));
    } else if (names.is("is-natural", test, 1)) {
      Reflection value = reader.integer(test.argument(0));
      return Content.of(
          holds
              ? bound(value.sum(), "from-natural", proof, value)
              : bound(Sum.ZERO.minus(value.sum()).minus(Sum.ONE), "from-negative", proof, value));
    } else if (test.equals(names.answer(!holds))) {
      return Content.of(names.use(holds ? "given-ff-tt" : "given-tt-ff", proof));
    } else if (isTakenApart(test)) {
      String lemma =
          "given-" + ((Symbol) test.head()).name().replace("_", "") + (holds ? "-tt" : "-ff");
      return isTest(test)
          ? Content.of(names.use(lemma).apply(test.arguments()).apply(proof))
          : Content.NONE;
    }
    Form next = reader.unfolded(test);
    return next.equals(test) ? Content.NONE : test(next, holds, proof);
  }

  private Bound order(Form test, boolean holds, Form proof) {
    Reflection left = reader.natural(test.argument(0));
    Reflection right = reader.natural(test.argument(1));
    boolean isStrict = names.is("_<_", test, 2);
    Sum gap = holds ? right.sum().minus(left.sum()) : left.sum().minus(right.sum());
    String constructor = isStrict ? (holds ? "from-<" : "from-≮") : (holds ? "from-≤" : "from-≰");
    return bound(isStrict == holds ? gap.minus(Sum.ONE) : gap, constructor, proof, left, right);
  }

  private boolean isTakenApart(Form test) {
    Integer operands = test.head() instanceof Symbol symbol ? TAKEN_APART.get(symbol.name()) : null;
    return operands != null && names.is(((Symbol) test.head()).name(), test, operands);
  }

  /** Whether the boolean compares numbers, or combines a test that does with others. */
  boolean isTest(Form test) {
    if (names.is("~_", test, 1) || names.is("_&&_", test, 2) || names.is("_||_", test, 2)) {
      return test.arguments().stream().anyMatch(this::isTest);
    } else if (isTakenApart(test)
        || names.is("_<_", test, 2)
        || names.is("_≤_", test, 2)
        || names.is("is-natural", test, 1)) {
      return true;
    }
    Form next = reader.unfolded(test);
    return !next.equals(test) && isTest(next);
  }

  /** Whether the proposition is an equation between numbers, or about a test on them. */
  boolean isComparison(Form claim) {
    return !claim.isUnnamed()
        && (names.equates("ℕ", claim)
            || names.equates("ℤ", claim)
            || (names.equates("𝔹", claim)
                && (isTest(Logic.left(claim)) || isTest(Logic.right(claim)))));
  }

  /** A test that is true just if the comparison holds, or null. */
  @Nullable Form testFor(Form claim) {
    if (!isComparison(claim)) {
      return null;
    }
    Form left = Logic.left(claim);
    Form right = Logic.right(claim);
    if (!names.equates("𝔹", claim)) {
      return names.use(names.equates("ℕ", claim) ? "_=ℕ_" : "_=ℤ_", left, right);
    }
    return names.is("tt", right, 0)
        ? left
        : names.is("ff", right, 0) ? names.use("~_", left) : null;
  }

  /** The lemma whose cases are the ways for the goal to fail, or null. */
  @Nullable Form denial(Form goal) {
    if (goal.isUnnamed() || !theory.isEquation(goal)) {
      return null;
    }
    Form left = Logic.left(goal);
    Form right = Logic.right(goal);
    if (names.equates("ℕ", goal) || names.equates("ℤ", goal)) {
      return names.use(names.equates("ℕ", goal) ? "deny-≡ℕ" : "deny-≡ℤ", left, right);
    } else if (!names.equates("𝔹", goal)) {
      return null;
    }
    return right.isConstructed()
        ? names.use(names.is("tt", right, 0) ? "deny-tt" : "deny-ff", left)
        : names.use("deny-≡𝔹", left, right);
  }

  boolean isQuotient(Form atom) {
    return names.is("_divℤ_", atom, 2)
        || names.is("by-suc", atom, 2)
        || names.is("count-fits", atom, 3);
  }

  /** The lemma whose cases define the atom, such as a quotient, by sums; or null. */
  @Nullable Form definition(Form atom) {
    if (names.is("_∸_", atom, 2)) {
      return names.use("about-∸").apply(atom.arguments());
    } else if (names.is("pred", atom, 1)) {
      return names.use("about-pred", atom.argument(0));
    } else if (splitsConditionals && names.is("if_then_else_", atom, 5)) {
      return names.use("about-if").apply(atom.arguments().subList(1, atom.count()));
    } else if (names.is("by-suc", atom, 2)) {
      return names.use("about-quotientℤ").apply(atom.arguments());
    } else if (names.is("_divℤ_", atom, 2)) {
      return names.use("about-divℤ").apply(atom.arguments());
    } else if (names.is("stepsℤ", atom, 1)) {
      return names.use("about-steps", atom.argument(0));
    } else if (names.is("absℤ", atom, 1)) {
      return names.use("about-abs", atom.argument(0));
    } else if (names.is("count-fits", atom, 3)) {
      Sum had =
          reader.natural(atom.argument(0)).sum().minus(reader.natural(atom.argument(2)).sum());
      return had.atoms().isEmpty() && had.constant().signum() >= 0
          ? names.use(
              "about-quotientℕ", names.natural(had.constant()), atom.argument(2), atom.argument(1))
          : null;
    }
    return null;
  }
}

package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Proves a goal from facts: it denies the goal, and in each case adds up a contradiction. */
public final class LinearSolver {
  /** The cases that one branch may go through; those after them are left alone. */
  private static final int MOST_CASES = 16;

  /** What is known on one branch, and the lemmas whose cases have not been looked at. */
  private record Branch(List<Bound> bounds, List<Form> pending, Set<Form> atoms, int depth) {
    static final Branch ROOT = new Branch(List.of(), List.of(), Set.of(), 0);
  }

  private final Theory theory;
  private final NumberNames names;
  private final SumReader reader;
  private final LinearFacts comparisons;
  private final Set<Form> remainders = new HashSet<>();
  private @Nullable Elimination open;

  /** Unless it {@code splitsConditionals}, an {@code if} is an atom like any other. */
  public LinearSolver(Theory theory, NumberNames names, boolean splitsConditionals) {
    this.theory = theory;
    this.names = names;
    this.reader = new SumReader(theory, names);
    this.comparisons = new LinearFacts(theory, names, reader, splitsConditionals);
  }

  LinearFacts comparisons() {
    return comparisons;
  }

  /** A goal that is no comparison is proved only if the facts contradict each other. */
  public @Nullable Form prove(List<Fact> facts, Form goal) {
    open = null;
    return prove(assume(Branch.ROOT, facts), goal);
  }

  /**
   * After a failure: values of the atoms that meet the facts and not the goal, or null. The atoms
   * that others determine are left out.
   */
  public @Nullable Map<Form, BigInteger> counterexample() {
    Map<Form, BigInteger> values = open == null ? null : open.values();
    Map<Form, BigInteger> free = values == null ? null : reader.monomials().consistent(values);
    if (open == null || free == null || !open.admits(free)) {
      return null;
    }
    free.keySet().removeIf(reader.monomials()::isProduct);
    free.keySet()
        .removeIf(atom -> comparisons.definition(atom) != null || remainders.contains(atom));
    return free;
  }

  private @Nullable Form prove(Branch branch, Form goal) {
    if (goal.isFunctionType()) {
      Head.Binding binding = (Head.Binding) goal.head();
      Local variable = new Local(binding.name(), goal.argument(0));
      if (branch.depth() > 0 && Binders.isDependent(goal)) {
        remainders.add(variable.form());
      }
      Form proof = prove(assume(branch, List.of(Fact.of(variable))), goal.open(variable.form()));
      return proof == null ? null : Binders.lambda(variable, binding.visibility(), proof);
    } else if (names.is("⊥", goal, 0)) {
      return refute(branch);
    }
    Form first = names.isDisjunction(goal) ? comparisons.testFor(goal.fromEnd(1)) : null;
    if (first != null) {
      Form lemma = names.use("either-by", goal.fromEnd(1), goal.fromEnd(0), first);
      List<Form> sides = casesOf(lemma);
      Form left = prove(branch, sides.get(0));
      Form right = left == null ? null : prove(branch, sides.get(1));
      return left == null || right == null ? null : lemma.apply(left, right);
    }
    Form same = sameTerms(goal);
    if (same != null) {
      return same;
    }
    Form denial = comparisons.denial(goal);
    UnaryOperator<Form> anything =
        absurd -> names.use("ex-falso", theory.normaliser().levelOf(goal), goal, absurd);
    if (denial != null) {
      return byCases(branch, denial, anything);
    }
    Form absurd = refute(branch);
    return absurd == null ? null : anything.apply(absurd);
  }

  private @Nullable Form sameTerms(Form goal) {
    boolean isNatural = names.equates("ℕ", goal);
    if (goal.isUnnamed() || (!isNatural && !names.equates("ℤ", goal))) {
      return null;
    }
    Function<Form, Reflection> read = isNatural ? reader::natural : reader::integer;
    Reflection left = read.apply(Logic.left(goal));
    Reflection right = read.apply(Logic.right(goal));
    if (!left.sum().equals(right.sum())) {
      return null;
    }
    List<Form> atoms = new ArrayList<>();
    List<Form> sides = List.of(left.syntax().apply(atoms), right.syntax().apply(atoms));
    return names
        .use(isNatural ? "same-termsℕ" : "same-termsℤ", listed(atoms))
        .apply(sides)
        .apply(Inference.REFLEXIVITY, Inference.REFLEXIVITY);
  }

  private Branch assume(Branch branch, List<Fact> facts) {
    List<Bound> bounds = new ArrayList<>(branch.bounds());
    List<Form> pending = new ArrayList<>();
    Set<Form> atoms = new LinkedHashSet<>(branch.atoms());
    for (Fact fact : facts) {
      LinearFacts.Content content = comparisons.of(fact);
      Optional.ofNullable(content.cases()).ifPresent(pending::add);
      if (isNegation(fact.proposition())) {
        pending.add(fact.proof());
      }
      for (Bound bound : content.bounds()) {
        bounds.add(bound);
        for (Form atom : atomsIn(bound)) {
          if (atoms.add(atom)) {
            Optional.ofNullable(comparisons.definition(atom)).ifPresent(pending::add);
            if (reader.isNatural(atom)) {
              bounds.add(Bound.natural(atom));
            }
          }
        }
      }
    }
    pending.addAll(branch.pending());
    pending.sort(Comparator.comparing(lemma -> casesOf(lemma).size()));
    return new Branch(bounds, pending, atoms, branch.depth());
  }

  private List<Form> atomsIn(Bound bound) {
    return bound.sum().atoms().keySet().stream()
        .flatMap(monomial -> reader.monomials().factorsOf(monomial).stream())
        .toList();
  }

  // A negated comparison is a lemma with one case, which is to prove that comparison.
  private boolean isNegation(Form claim) {
    return claim.isFunctionType()
        && names.is("⊥", claim.argument(1), 0)
        && comparisons.isComparison(claim.argument(0));
  }

  private @Nullable Form refute(Branch branch) {
    Elimination elimination = new Elimination(branch.bounds(), theory.budget());
    Bound absurd = elimination.contradiction();
    boolean isLast = branch.pending().isEmpty() || branch.depth() == MOST_CASES;
    Products products =
        absurd == null && isLast ? new Products(theory, reader, branch.bounds()) : null;
    boolean isNonlinear =
        products != null && products.mayHelp(elimination, comparisons::isQuotient);
    if (products != null && isNonlinear) {
      absurd = products.contradiction();
    }
    if (absurd != null) {
      List<Form> atoms = new ArrayList<>();
      Form certificate = certificate(absurd.reason(), atoms);
      return names.use("add-up", listed(atoms), certificate, Inference.REFLEXIVITY);
    } else if (isLast) {
      Form proof = isNonlinear ? byQuotients(branch) : null;
      open = branch.pending().isEmpty() ? elimination : null;
      return proof;
    }
    List<Form> rest = branch.pending().subList(1, branch.pending().size());
    return byCases(
        new Branch(branch.bounds(), rest, branch.atoms(), branch.depth() + 1),
        branch.pending().get(0),
        UnaryOperator.identity());
  }

  /**
   * A multiple of a divisor lies on one side of another multiple or on the other, which elimination
   * cannot know of two unrelated products. One such split is made on a branch.
   */
  private @Nullable Form byQuotients(Branch branch) {
    if (branch.depth() == MOST_CASES) {
      return null;
    }
    Branch last = new Branch(branch.bounds(), List.of(), branch.atoms(), MOST_CASES);
    return Alternatives.first(
        Products.neighbours(branch.bounds(), comparisons),
        test -> byCases(last, names.use("either-way", test), UnaryOperator.identity()));
  }

  /** A case that is refuted without what it assumes makes the lemma needless. */
  private @Nullable Form byCases(Branch branch, Form lemma, UnaryOperator<Form> withoutLemma) {
    Form proof = lemma;
    for (Form claim : casesOf(lemma)) {
      Form inner = prove(branch, claim);
      if (inner == null) {
        return null;
      }
      Form body = inner;
      while (body.isLambda()) {
        body = body.argument(0);
      }
      if (claim.isFunctionType() && body.isClosed()) {
        return withoutLemma.apply(body);
      }
      proof = proof.apply(inner);
    }
    return proof;
  }

  // The type is not normalised, which would unfold the products in it.
  private static List<Form> casesOf(Form lemma) {
    Form type =
        lemma.head() instanceof Symbol symbol ? symbol.type() : ((Local) lemma.head()).type();
    for (Form argument : lemma.arguments()) {
      type = type.open(argument);
    }
    List<Form> cases = new ArrayList<>();
    for (; type.isFunctionType(); type = type.open(Form.SET)) {
      cases.add(type.argument(0));
    }
    return cases;
  }

  private Form listed(List<Form> atoms) {
    Form list = names.use("no-atoms");
    for (int at = atoms.size() - 1; at >= 0; at--) {
      list = names.use(reader.isNatural(atoms.get(at)) ? "withℕ" : "withℤ", atoms.get(at), list);
    }
    return list;
  }

  private Form certificate(Bound.Reason reason, List<Form> atoms) {
    // The atoms are the parameter of each constructor, which is inferred and never written.
    Form inferred = names.use("no-atoms");
    if (reason instanceof Bound.Given given) {
      return names
          .use(given.constructor(), inferred)
          .apply(given.terms().stream().map(term -> term.syntax().apply(atoms)).toList())
          .apply(given.proof());
    } else if (reason instanceof Bound.Derived derived) {
      return names
          .use(derived.constructor(), inferred)
          .apply(derived.reasons().stream().map(each -> certificate(each, atoms)).toList())
          .apply(derived.terms().stream().map(term -> term.syntax().apply(atoms)).toList());
    } else if (reason instanceof Bound.Added sum) {
      return names.use(
          "sum-of", inferred, certificate(sum.first(), atoms), certificate(sum.second(), atoms));
    } else if (reason instanceof Bound.Multiplied multiple) {
      return names.use(
          "multiple-of",
          inferred,
          names.natural(multiple.factor()),
          certificate(multiple.reason(), atoms));
    } else if (reason instanceof Bound.Divided quotient) {
      Form divisor = names.natural(quotient.divisor().subtract(BigInteger.ONE));
      return names.use("quotient-of", inferred, divisor, certificate(quotient.reason(), atoms));
    } else if (reason instanceof Bound.Natural) {
      throw new IllegalArgumentException("natural numbers alone add up to no contradiction");
    }
    throw new IllegalStateException("unknown reason " + reason);
  }
}

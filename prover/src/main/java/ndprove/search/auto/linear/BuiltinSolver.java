package ndprove.search.auto.linear;

import static ndprove.search.auto.linear.BuiltinTerms.successor;
import static ndprove.search.auto.linear.BuiltinTerms.use;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import ndprove.elab.core.Equality;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.linear.BuiltinTerms.Read;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Linear arithmetic on Agda's built-in numbers, with {@code _<ᵇ_} and the standard library's {@code
 * _≤_}. One solver proves one goal.
 */
public final class BuiltinSolver {
  private static final String ORDER = "Data.Nat.Base";
  private static final String ORDER_LEMMAS = "Data.Nat.Properties";
  private static final String EMPTY = "Data.Empty";

  /**
   * One case of a split: what holds in it, given the name of its proof; or else why it cannot be.
   */
  private record Outcome(Function<Expression, List<Bound>> bounds, @Nullable Expression negation) {}

  /** A lemma of the module that takes a function for each case. */
  private record Division(Expression lemma, List<Outcome> cases) {}

  private final Budget budget;
  private final UnaryOperator<String> fresh;
  private final Expression environment;
  private final BuiltinTerms terms = new BuiltinTerms();
  private final List<Bound> known = new ArrayList<>();
  private final List<Division> divisions = new ArrayList<>();
  private final Map<Form, Read> certificates = new HashMap<>();
  private final Set<String> modules = new LinkedHashSet<>(List.of(BuiltinTerms.MODULE));
  private @Nullable Map<Form, BigInteger> values;

  /** {@code fresh} gives a name like its argument that the proof may bind. */
  public BuiltinSolver(Budget budget, UnaryOperator<String> fresh) {
    this.budget = budget;
    this.fresh = fresh;
    this.environment = Trees.name(fresh.apply("atoms"));
  }

  /** Takes note of a hypothesis, if it is about numbers. */
  public void assume(Expression proof, Value type) {
    Value claim = Evaluator.whnf(type);
    if (claim instanceof Value.Pi pi
        && !pi.binder().hidden()
        && BuiltinTerms.is(EMPTY, "⊥", Evaluator.whnf(pi.instantiate(pi.fresh())), 0)) {
      assumeNot(proof, Evaluator.whnf(pi.domain()));
    } else if (isOrder(claim)) {
      known.add(atMost(side(claim, 1), side(claim, 0), library(ORDER_LEMMAS, "m≤n⇒m∸n≡0", proof)));
    } else if (isEquation(claim)) {
      known.addAll(equal(side(claim, 1), side(claim, 0), proof));
    } else if (testOf(claim) instanceof Global test) {
      boolean holds = isTrue(claim);
      Read left = side(test, 1);
      Read right = side(test, 0);
      Expression bound =
          use(holds ? "from-true" : "from-false", valueOf(left), valueOf(right), proof);
      known.add(holds ? atMost(successor(left), right, bound) : atMost(right, left, bound));
    }
  }

  private void assumeNot(Expression proof, Value claim) {
    if (isOrder(claim)) {
      Expression bound = library(ORDER_LEMMAS, "m≤n⇒m∸n≡0", library(ORDER_LEMMAS, "≰⇒>", proof));
      known.add(atMost(successor(side(claim, 0)), side(claim, 1), bound));
    } else if (isEquation(claim)) {
      Read left = side(claim, 1);
      Read right = side(claim, 0);
      divisions.add(
          new Division(
              use("by-order", environment, left.syntax(), right.syntax()),
              List.of(
                  new Outcome(less -> List.of(atMost(successor(left), right, less)), null),
                  new Outcome(same -> List.of(), proof),
                  new Outcome(more -> List.of(atMost(successor(right), left, more)), null))));
    }
  }

  /** The proof with its atoms bound around it. */
  public Expression withAtoms(Expression proof, Function<Value, Expression> write) {

    Expression all = use("none");
    List<Value> atoms = atoms();
    for (int index = atoms.size() - 1; index >= 0; index--) {
      all = use("also", write.apply(atoms.get(index)), all);
    }
    return Trees.let(List.of(Trees.clause(environment, all)), proof);
  }

  /** A proof that lacks its atoms, or null. A goal of another form needs a contradiction. */
  public @Nullable Expression prove(Value goal) {
    Value claim = Evaluator.whnf(goal);
    if (isOrder(claim)) {
      Expression bound = deny(side(claim, 1), side(claim, 0));
      return bound == null ? null : library(ORDER_LEMMAS, "m∸n≡0⇒m≤n", bound);
    }
    if (isEquation(claim)) {
      Read left = side(claim, 1);
      Read right = side(claim, 0);
      Expression up = deny(left, right);
      Expression down = up == null ? null : deny(right, left);
      return up == null || down == null
          ? null
          : use("antisymmetric", environment, left.syntax(), right.syntax(), up, down);
    }
    if (testOf(claim) instanceof Global test) {
      Read left = side(test, 1);
      Read right = side(test, 0);
      Expression bound = isTrue(claim) ? deny(successor(left), right) : deny(right, left);
      return bound == null
          ? null
          : use(isTrue(claim) ? "to-true" : "to-false", valueOf(left), valueOf(right), bound);
    }
    Expression absurdity = refute(known, allDivisions());
    return absurdity == null ? null : use("anything", absurdity);
  }

  /** The modules whose names the proof qualifies. */
  public List<String> modules() {
    return List.copyOf(modules);
  }

  public List<Value> atoms() {
    return List.copyOf(terms.atoms().values());
  }

  /**
   * After a failure: values of the {@link #atoms} that break the goal, or null if none were found.
   */
  public @Nullable List<BigInteger> counterexample() {
    Map<Form, BigInteger> found = values;
    return found == null
        ? null
        : terms.atoms().keySet().stream()
            .map(atom -> found.getOrDefault(atom, BigInteger.ZERO))
            .toList();
  }

  private @Nullable Expression deny(Read lower, Read upper) {
    String name = fresh.apply("denial");
    List<Bound> bounds = new ArrayList<>(known);
    bounds.add(atMost(successor(upper), lower, Trees.name(name)));
    Expression absurdity = refute(bounds, allDivisions());
    return absurdity == null ? null : denial(lower, upper, name, absurdity);
  }

  private Expression denial(Read lower, Read upper, String name, Expression absurdity) {
    return use("deny", environment, lower.syntax(), upper.syntax(), binding(name, absurdity));
  }

  private List<Division> allDivisions() {
    List<Division> all = new ArrayList<>(divisions);
    for (BuiltinTerms.CutOff cut : terms.differences()) {
      Function<Expression, List<Bound>> nothingLeft =
          proof ->
              List.of(
                  atMost(cut.minuend(), cut.subtrahend(), proof),
                  equal(cut.atom(), BuiltinTerms.number(BigInteger.ZERO), proof).get(0));
      Function<Expression, List<Bound>> whole =
          proof -> equal(BuiltinTerms.plus(cut.atom(), cut.subtrahend()), cut.minuend(), proof);
      all.add(
          new Division(
              use("by-difference", environment, cut.minuend().syntax(), cut.subtrahend().syntax()),
              List.of(new Outcome(nothingLeft, null), new Outcome(whole, null))));
    }
    return all;
  }

  private @Nullable Expression refute(List<Bound> bounds, List<Division> waiting) {
    List<Bound> all = new ArrayList<>(bounds);
    terms.atoms().keySet().forEach(atom -> all.add(Bound.natural(atom)));
    Elimination elimination = new Elimination(all, budget);
    Bound absurd = elimination.contradiction();
    if (absurd != null) {
      return addUp(certificate(absurd.reason()).syntax());
    }
    if (waiting.isEmpty()) {
      values = elimination.values();
      return null;
    }
    Expression split = waiting.get(0).lemma();
    for (Outcome outcome : waiting.get(0).cases()) {
      String name = fresh.apply("case");
      List<Bound> more = new ArrayList<>(bounds);
      more.addAll(outcome.bounds().apply(Trees.name(name)));
      Expression inCase =
          outcome.negation() == null
              ? refute(more, waiting.subList(1, waiting.size()))
              : library(EMPTY, "⊥-elim", Trees.call(outcome.negation(), Trees.name(name)));
      if (inCase == null) {
        return null;
      }
      split = Trees.call(split, binding(name, inCase));
    }
    return split;
  }

  /**
   * The bound as it is written, and its sum, which has none of the atoms that were only natural.
   */
  private Read certificate(Bound.Reason reason) {
    if (reason instanceof Bound.Given given) {
      return Objects.requireNonNull(certificates.get(given.proof()));
    } else if (reason instanceof Bound.Added added) {
      Read first = certificate(added.first());
      Read second = certificate(added.second());
      return new Read(
          use("added", first.syntax(), second.syntax()), first.sum().plus(second.sum()));
    } else if (reason instanceof Bound.Multiplied multiplied) {
      Read inner = certificate(multiplied.reason());
      return new Read(
          use("multiplied", Trees.number(multiplied.factor()), inner.syntax()),
          inner.sum().times(multiplied.factor()));
    } else if (reason instanceof Bound.Divided divided) {
      return rounded(certificate(divided.reason()), divided.divisor());
    } else if (reason instanceof Bound.Derived) {
      throw new IllegalArgumentException("no products are formed of built-in numbers");
    }
    throw new IllegalArgumentException("a sum leaves out " + (Bound.Natural) reason);
  }

  // The quotient is proved like a goal: the multiple of its denial contradicts the bound.
  private Read rounded(Read bound, BigInteger divisor) {
    Sum quotient = Sum.of(Sum.floor(bound.sum().constant(), divisor));
    for (Map.Entry<Form, BigInteger> part : bound.sum().atoms().entrySet()) {
      quotient =
          quotient.minus(Sum.of(part.getKey()).times(Sum.floor(part.getValue().negate(), divisor)));
    }
    Read lower = terms.positive(Sum.ZERO.minus(quotient));
    Read upper = terms.positive(quotient);
    String name = fresh.apply("denial");
    Expression denied = use("at-most", successor(upper).syntax(), lower.syntax(), Trees.name(name));
    Expression absurdity =
        addUp(use("added", use("multiplied", Trees.number(divisor), denied), bound.syntax()));
    return new Read(
        use("at-most", lower.syntax(), upper.syntax(), denial(lower, upper, name, absurdity)),
        quotient);
  }

  private Expression addUp(Expression certificate) {
    return use("add-up", environment, certificate, Trees.UNDERSCORE);
  }

  private Bound atMost(Read lower, Read upper, Expression proof) {
    return given("at-most", lower, upper, proof);
  }

  private List<Bound> equal(Read left, Read right, Expression proof) {
    return List.of(given("equal", left, right, proof), given("equal-back", right, left, proof));
  }

  private Bound given(String constructor, Read lower, Read upper, Expression proof) {
    Form key = new Local(constructor, Form.SET).form();
    Sum sum = upper.sum().minus(lower.sum());
    certificates.put(key, new Read(use(constructor, lower.syntax(), upper.syntax(), proof), sum));
    return new Bound(sum, new Bound.Given(constructor, List.of(), key), 1);
  }

  private Expression valueOf(Read term) {
    return use("value", environment, term.syntax());
  }

  private Expression library(String module, String name, Expression argument) {
    modules.add(module);
    return Trees.call(Trees.name(module + "." + name), argument);
  }

  private static Expression binding(String name, Expression body) {
    return Trees.lambda(List.of(Trees.variable(name, false)), body);
  }

  /** An argument of a relation, counted from the last. */
  private Read side(Value claim, int distance) {
    return terms.read(fromEnd(claim, distance));
  }

  private static Value fromEnd(Value claim, int distance) {
    Global call = (Global) claim;
    return call.argument(call.argumentCount() - 1 - distance);
  }

  public static boolean isOrder(Value claim) {
    return BuiltinTerms.is(ORDER, "_≤_", claim, 2);
  }

  private static boolean isEquation(Value claim) {
    return equates(claim) && BuiltinTerms.is("Nat", Evaluator.whnf(fromEnd(claim, 2)), 0);
  }

  private static boolean equates(Value claim) {
    return claim instanceof Global type && Equality.hasShape(type.constant());
  }

  /** The left side of {@code (m <ᵇ n) ≡ true}, or of the same with {@code false}. */
  private static @Nullable Value testOf(Value claim) {
    if (!equates(claim)
        || !(Evaluator.whnf(fromEnd(claim, 0)) instanceof Global answer
            && answer.isConstructed())) {
      return null;
    }
    Value test = Evaluator.force(fromEnd(claim, 1));
    Value computed = BuiltinTerms.is("_<_", test, 2) ? test : Evaluator.whnf(test);
    return BuiltinTerms.is("_<_", computed, 2) ? computed : null;
  }

  private static boolean isTrue(Value claim) {
    return BuiltinTerms.is("Agda.Builtin.Bool", "true", Evaluator.whnf(fromEnd(claim, 0)), 0);
  }
}

package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Closes a goal that follows by adding up what is known about sums of integers. */
public final class LinearRule implements Rule {
  private final Theory theory;
  private final Integers integers;
  private final Inequalities inequalities;
  private final Signs signs;

  private LinearRule(Theory theory, Integers integers) {
    this.theory = theory;
    this.integers = integers;
    this.inequalities = new Inequalities(theory, integers);
    this.signs = new Signs(inequalities);
  }

  /** The rule, if the integers and their solver are in scope. */
  public static List<Rule> among(Theory theory, List<Symbol> visible) {
    Integers integers = Integers.among(visible);
    if (integers == null || theory.logic().equality() == null) {
      return List.of();
    }
    theory
        .logic()
        .makeOpaque(
            integers.type(),
            List.of(
                integers.number(BigInteger.ZERO),
                integers.number(BigInteger.ONE),
                integers.use("_+ℤ_")));
    return List.of(new LinearRule(theory, integers));
  }

  @Override
  public @Nullable Supplier<@Nullable Form> reduction(
      Sequent sequent, List<Fact> instances, Subgoals subgoals) {
    Form goal = sequent.goal();
    List<Bound> bounds = boundsOf(sequent.assuming(instances), subgoals);
    Form absurd = inequalities.contradiction(bounds);
    Form proof = absurd == null ? conclude(goal, bounds) : absurd;
    if (proof != null) {
      return () -> proof;
    }
    Fact equation = squeezed(instances.isEmpty() ? bounds : boundsOf(sequent, subgoals));
    if (equation != null) {
      return () -> subgoals.prove(sequent.assuming(equation));
    }
    Fact shorter = cancellation(goal);
    if (shorter != null) {
      Chain chain = Chain.of(goal).rewrite(shorter, theory.normaliser());
      return () -> {
        Form rest = subgoals.free().prove(sequent.withGoal(chain.result()));
        return rest == null ? null : chain.backward(rest);
      };
    }
    Form test = comparedTest(goal);
    return test == null ? null : () -> subgoals.split(sequent, test);
  }

  /**
   * Splits a variable that a product or the like waits for, which leaves a natural to recurse on.
   */
  @Override
  public @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    for (Form atom : subgoals.isThorough() ? atomsOf(sequent.goal()) : Set.<Form>of()) {
      Form obstacle = atom.isCall() ? theory.normaliser().run(atom).obstacle() : null;
      Local variable = obstacle == null ? null : obstacle.local();
      if (variable != null && variable.type().head() == integers.type()) {
        return subgoals.split(sequent, variable.form());
      }
    }
    return null;
  }

  private Set<Form> atomsOf(Form goal) {
    if (signOf(goal) != null) {
      return integers.read(Logic.left(goal).argument(0)).atoms().keySet();
    }
    return isEquation(goal)
        ? integers.read(integers.minus(Logic.left(goal), Logic.right(goal))).atoms().keySet()
        : Set.of();
  }

  // An argument such as (1 + n) - 1 hides from a hypothesis about n.
  private @Nullable Fact cancellation(Form goal) {
    for (Form sum : goal.isUnnamed() ? List.<Form>of() : Forms.parts(goal)) {
      Form value = integers.is("_+ℤ_", sum, 2) ? integers.simple(integers.read(sum)) : null;
      Form equation =
          value == null || value.size() >= sum.size() ? null : theory.logic().equation(sum, value);
      if (value != null && equation != null) {
        return new Fact(
            equation, Objects.requireNonNull(inequalities.equal(sum, value, List.of())));
      }
    }
    return null;
  }

  // A goal such as (x ≤ y) ≡ (y > x) is linear in each of its cases.
  private @Nullable Form comparedTest(Form goal) {
    if (!theory.isEquation(goal) || goal.isUnnamed() || signOf(goal) != null) {
      return null;
    }
    return Stream.of(Logic.left(goal), Logic.right(goal))
        .filter(side -> integers.is("is-natural", side, 1))
        .findFirst()
        .orElse(null);
  }

  private boolean isEquation(Form proposition) {
    return theory.isEquation(proposition)
        && proposition.fromEnd(2).head() == integers.type()
        && !proposition.isUnnamed();
  }

  /** Whether the proposition says that a value is natural, or that it is not; else null. */
  private @Nullable Boolean signOf(Form proposition) {
    if (!theory.isEquation(proposition)
        || proposition.isUnnamed()
        || !integers.is("is-natural", Logic.left(proposition), 1)
        || !Logic.right(proposition).isConstructed()) {
      return null;
    }
    return Logic.right(proposition).equals(inequalities.answer(true));
  }

  /** What the facts say, and what is always true of the atoms in them and in the goal. */
  private List<Bound> boundsOf(Sequent sequent, Subgoals subgoals) {
    List<Bound> bounds = new ArrayList<>();
    sequent.facts().forEach(fact -> addBounds(fact, bounds));
    Set<Form> atoms = new LinkedHashSet<>();
    bounds.forEach(bound -> atoms.addAll(bound.sum().atoms().keySet()));
    atoms.addAll(atomsOf(sequent.goal()));
    return signs.extend(bounds, atoms, subgoals);
  }

  private void addBounds(Fact fact, List<Bound> bounds) {
    Form claim = fact.proposition();
    Boolean sign = signOf(claim);
    if (sign != null) {
      Form value = Logic.left(claim).argument(0);
      bounds.add(
          sign
              ? inequalities.bound(value, fact.proof())
              : inequalities.negative(value, fact.proof()));
    } else if (isEquation(claim) && Logic.left(claim).local() == null) {
      for (Fact each : List.of(fact, fact.reversed())) {
        Form left = Logic.left(each.proposition());
        Form right = Logic.right(each.proposition());
        bounds.add(
            inequalities.bound(
                integers.minus(right, left), integers.use("≡-to-≤ℤ", left, right, each.proof())));
      }
    }
  }

  private @Nullable Form conclude(Form goal, List<Bound> bounds) {
    Boolean sign = signOf(goal);
    if (sign == null) {
      return isEquation(goal)
          ? inequalities.equal(Logic.left(goal), Logic.right(goal), bounds)
          : null;
    }
    Form value = Logic.left(goal).argument(0);
    Form proof = inequalities.natural(sign ? value : integers.opposite(value), bounds);
    return proof == null || sign ? proof : integers.use("natural-to-ff", value, proof);
  }

  /** An equation for a variable that is bounded from both sides. */
  private @Nullable Fact squeezed(List<Bound> bounds) {
    for (Bound bound : bounds) {
      for (Form variable : bound.sum().atoms().keySet()) {
        Sum rest = new Sum(Map.of(variable, 1), BigInteger.ZERO).plus(bound.sum(), -1);
        Form value = integers.simple(rest);
        if (variable.local() == null || value == null || value.contains(variable)) {
          continue;
        }
        Form proof = inequalities.equal(variable, value, bounds);
        Form equation = theory.logic().equation(variable, value);
        if (proof != null && equation != null) {
          return new Fact(equation, proof);
        }
      }
    }
    return null;
  }
}

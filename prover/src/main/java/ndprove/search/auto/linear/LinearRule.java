package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ndprove.search.auto.library.ImportableNames;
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
import org.jspecify.annotations.Nullable;

/** Closes a goal that follows by adding up what is known about sums of numbers. */
public final class LinearRule implements Rule {
  private final Theory theory;
  private final NumberNames names;
  private final LinearLemmas lemmas;
  private final LinearFacts comparisons;
  private final Signs signs;

  private LinearRule(Theory theory, NumberNames names) {
    this.theory = theory;
    this.names = names;
    this.lemmas = new LinearLemmas(theory, names);
    this.comparisons = lemmas.comparisons();
    this.signs = new Signs(theory, names, lemmas);
  }

  /** The rule, if the file uses the prelude's numbers. */
  public static List<Rule> using(Theory theory, ImportableNames importable) {
    NumberNames names = NumberNames.of(theory, importable);
    if (names == null) {
      return List.of();
    }
    List<Form> builders =
        List.of(names.integer(BigInteger.ZERO), names.integer(BigInteger.ONE), names.use("_+ℤ_"));
    theory.logic().makeOpaque(names.symbol("ℤ"), builders);
    theory.logic().setOrder(names.symbol("_<_"), names.answer(true), names.answer(false));
    return List.of(new LinearRule(theory, names));
  }

  @Override
  public @Nullable Supplier<@Nullable Form> reduction(
      Sequent sequent, List<Fact> instances, Subgoals subgoals) {
    Form goal = sequent.goal();
    List<Fact> facts = signs.extend(comparisonsIn(sequent.assuming(instances)), goal, subgoals);
    Form proof = lemmas.prove(facts, goal);
    if (proof != null) {
      return () -> proof;
    }
    Fact equation =
        squeezed(
            instances.isEmpty() ? facts : signs.extend(comparisonsIn(sequent), goal, subgoals));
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

  @Override
  public @Nullable Form decide(List<Fact> facts, Form goal) {
    return comparisons.isComparison(goal) ? lemmas.prove(signs.byLaws(facts, goal), goal) : null;
  }

  // An equation that defines a variable has been used up by rewriting.
  private List<Fact> comparisonsIn(Sequent sequent) {
    return sequent.facts().stream()
        .filter(fact -> comparisons.isComparison(fact.proposition()))
        .filter(fact -> isNeeded(fact, sequent))
        .toList();
  }

  private static boolean isNeeded(Fact fact, Sequent sequent) {
    Form left = Logic.left(fact.proposition());
    return left.local() == null
        || sequent.claims().stream()
            .anyMatch(claim -> claim != fact.proposition() && claim.contains(left));
  }

  @Override
  public @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    List<Fact> drawn = signs.following(sequent.facts());
    Form proof =
        drawn.isEmpty() ? null : decide(comparisonsIn(sequent.assuming(drawn)), sequent.goal());
    return proof == null ? bySplit(sequent, subgoals) : proof;
  }

  /**
   * Splits a variable that a product or the like waits for, which leaves a natural to recurse on.
   */
  private @Nullable Form bySplit(Sequent sequent, Subgoals subgoals) {
    for (Form atom :
        subgoals.isThorough() ? lemmas.atomsOf(List.of(sequent.goal())) : Set.<Form>of()) {
      Form obstacle = atom.isCall() ? theory.normaliser().run(atom).obstacle() : null;
      Local variable = obstacle == null ? null : obstacle.local();
      if (variable != null && names.is("ℤ", variable.type(), 0)) {
        return subgoals.split(sequent, variable.form());
      }
    }
    return null;
  }

  // An argument such as (1 + n) - 1 hides from a hypothesis about n.
  private @Nullable Fact cancellation(Form goal) {
    for (Form sum : goal.isUnnamed() ? List.<Form>of() : Forms.parts(goal)) {
      Form value =
          names.is("_+ℤ_", sum, 2) ? simple(comparisons.reader().integer(sum).sum(), false) : null;
      Fact equation =
          value == null || value.size() >= sum.size() ? null : equate(sum, value, List.of());
      if (equation != null) {
        return equation;
      }
    }
    return null;
  }

  private @Nullable Fact equate(Form left, Form right, List<Fact> facts) {
    Form equation = theory.logic().equation(left, right);
    Form proof = equation == null ? null : lemmas.prove(facts, equation);
    return equation == null || proof == null ? null : new Fact(equation, proof);
  }

  /** The number or the single atom that the sum is, as a natural or an integer; or null. */
  private @Nullable Form simple(Sum sum, boolean isNatural) {
    if (sum.atoms().isEmpty()) {
      BigInteger number = sum.constant();
      return !isNatural
          ? names.integer(number)
          : number.signum() < 0 ? null : names.natural(number);
    }
    Form atom = sum.atoms().keySet().iterator().next();
    if (!sum.equals(Sum.of(atom))) {
      return null;
    } else if (comparisons.reader().isNatural(atom)) {
      return isNatural ? atom : names.use("pos", atom);
    }
    return isNatural ? null : atom;
  }

  // A goal such as (x ≤ y) ≡ (y > x) is linear in each of its cases.
  private @Nullable Form comparedTest(Form goal) {
    if (!theory.isEquation(goal) || goal.isUnnamed() || Logic.right(goal).isConstructed()) {
      return null;
    }
    return Stream.of(Logic.left(goal), Logic.right(goal))
        .filter(side -> names.is("is-natural", side, 1))
        .findFirst()
        .orElse(null);
  }

  /** An equation for a variable that is bounded from both sides. */
  private @Nullable Fact squeezed(List<Fact> facts) {
    List<Sum> sums =
        facts.stream()
            .filter(fact -> Logic.left(fact.proposition()).local() == null)
            .flatMap(fact -> comparisons.of(fact).bounds().stream())
            .map(Bound::sum)
            .toList();
    for (Sum sum : sums) {
      for (Form variable : sum.atoms().keySet()) {
        if (variable.local() == null) {
          continue;
        }
        Form value = simple(Sum.of(variable).minus(sum), comparisons.reader().isNatural(variable));
        Fact equation =
            value == null || value.contains(variable) || !isOpposed(sum, sums)
                ? null
                : equate(variable, value, facts);
        if (equation != null) {
          return equation;
        }
      }
    }
    return null;
  }

  // A sum can be forced to be zero only if other bounds pull each of its atoms the other way.
  private boolean isOpposed(Sum sum, List<Sum> sums) {
    return sum.atoms().keySet().stream()
        .allMatch(
            atom ->
                (comparisons.reader().isNatural(atom) && sum.count(atom).signum() < 0)
                    || sums.stream()
                        .anyMatch(
                            other -> other.count(atom).signum() == -sum.count(atom).signum()));
  }
}

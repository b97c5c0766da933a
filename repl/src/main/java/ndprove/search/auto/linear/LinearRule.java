package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ndprove.search.auto.induction.Rule;
import ndprove.search.auto.induction.Subgoals;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Closes a goal that follows by adding up what is known about sums of integers. */
public final class LinearRule implements Rule {
  private static final int MOST_SUMMANDS = 5;

  /** A value that is not negative, with the proof of that. */
  private record Bound(Form value, Sum sum, Form proof) {}

  private final Theory theory;
  private final Integers integers;

  private LinearRule(Theory theory, Integers integers) {
    this.theory = theory;
    this.integers = integers;
  }

  /** The rule, if the integers and their solver are in scope. */
  public static List<Rule> among(Theory theory, List<Symbol> visible) {
    Integers integers = Integers.among(visible);
    if (integers == null || theory.logic().equality() == null) {
      return List.of();
    }
    theory.logic().makeOpaque(integers.type());
    return List.of(new LinearRule(theory, integers));
  }

  @Override
  public @Nullable Supplier<@Nullable Form> reduction(
      Sequent sequent, List<Fact> instances, Subgoals subgoals) {
    List<Bound> bounds = new ArrayList<>();
    sequent.assuming(instances).facts().forEach(fact -> addBounds(fact, bounds));
    Form direct = conclude(sequent.goal(), bounds);
    Form absurd = direct == null ? natural(integers.number(BigInteger.ONE.negate()), bounds) : null;
    if (direct != null || absurd != null) {
      return () -> absurd == null ? direct : Inference.of(Inference.Kind.ABSURDITY, absurd);
    }
    Fact equation = squeezed(sequent);
    return equation == null ? null : () -> subgoals.prove(sequent.assuming(equation));
  }

  private boolean isEquation(Form proposition) {
    return theory.logic().isEquation(proposition)
        && proposition.fromEnd(2).head() == integers.type()
        && !proposition.isUnnamed();
  }

  /** Whether the proposition says that a value is natural, or that it is not; else null. */
  private @Nullable Boolean signOf(Form proposition) {
    if (!theory.logic().isEquation(proposition)
        || proposition.isUnnamed()
        || !integers.is("is-natural", Logic.left(proposition), 1)
        || !Logic.right(proposition).isConstructed()) {
      return null;
    }
    Form yes = theory.normalise(integers.use("is-natural", integers.number(BigInteger.ZERO)));
    return Logic.right(proposition).equals(yes);
  }

  private void addBounds(Fact fact, List<Bound> bounds) {
    Form claim = fact.proposition();
    Boolean sign = signOf(claim);
    if (sign != null) {
      Form value = Logic.left(claim).argument(0);
      bounds.add(
          sign
              ? bound(value, fact.proof())
              : bound(integers.opposite(value), integers.use("natural-ff", value, fact.proof())));
    } else if (isEquation(claim) && Logic.left(claim).local() == null) {
      for (Fact each : List.of(fact, fact.reversed())) {
        Form left = Logic.left(each.proposition());
        Form right = Logic.right(each.proposition());
        bounds.add(
            bound(integers.minus(right, left), integers.use("≡-to-≤ℤ", left, right, each.proof())));
      }
    }
  }

  private Bound bound(Form value, Form proof) {
    return new Bound(value, integers.read(value), proof);
  }

  private @Nullable Form conclude(Form goal, List<Bound> bounds) {
    Boolean sign = signOf(goal);
    if (sign == null) {
      return isEquation(goal) ? equal(Logic.left(goal), Logic.right(goal), bounds) : null;
    }
    Form value = Logic.left(goal).argument(0);
    Form proof = natural(sign ? value : integers.opposite(value), bounds);
    return proof == null || sign ? proof : integers.use("natural-to-ff", value, proof);
  }

  private @Nullable Form equal(Form left, Form right, List<Bound> bounds) {
    if (integers.read(left).equals(integers.read(right))) {
      return rearranged("rearrangeℤ", left, right);
    }
    Form below = natural(integers.minus(right, left), bounds);
    Form above = below == null ? null : natural(integers.minus(left, right), bounds);
    return below == null || above == null
        ? null
        : integers.use("≤ℤ-antisym", left, right, below, above);
  }

  /** An equation for a variable that two facts bound from both sides. */
  private @Nullable Fact squeezed(Sequent sequent) {
    List<Bound> bounds = new ArrayList<>();
    sequent.facts().forEach(fact -> addBounds(fact, bounds));
    for (Bound bound : bounds) {
      Map<Form, Integer> atoms = bound.sum().atoms();
      for (Form variable : atoms.keySet()) {
        Sum rest = new Sum(Map.of(variable, 1), BigInteger.ZERO).plus(bound.sum(), -1);
        Form value =
            rest.atoms().isEmpty()
                ? integers.number(rest.constant())
                : rest.atoms().keySet().iterator().next();
        if (variable.local() == null
            || value.contains(variable)
            || !integers.read(value).equals(rest)) {
          continue;
        }
        Form proof = equal(variable, value, bounds);
        Form equation = theory.logic().equation(variable, value);
        if (proof != null && equation != null) {
          return new Fact(equation, proof);
        }
      }
    }
    return null;
  }

  private Form rearranged(String lemma, Form first, Form second) {
    List<Form> atoms = new ArrayList<>();
    return integers.use(
        lemma,
        integers.reflect(first, atoms),
        integers.reflect(second, atoms),
        Inference.REFLEXIVITY);
  }

  /** A proof that the value is not negative, or null. */
  private @Nullable Form natural(Form value, List<Bound> bounds) {
    Sum target = integers.read(value);
    List<Bound> used = summands(target, bounds, MOST_SUMMANDS);
    if (used == null) {
      return null;
    }
    Sum slack = target;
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

  /** Bounds that add up to the target but for a constant that is not negative. */
  private @Nullable List<Bound> summands(Sum target, List<Bound> bounds, int most) {
    if (target.atoms().isEmpty() && target.constant().signum() >= 0) {
      return List.of();
    }
    Form atom = target.atoms().isEmpty() ? null : target.atoms().keySet().iterator().next();
    // A fresh start is allowed once, to find a contradiction.
    if (most == 0 || (atom == null && most < MOST_SUMMANDS)) {
      return null;
    }
    for (Bound bound : bounds) {
      theory.budget().spend(3);
      if (atom == null
          ? bound.sum().constant().signum() < 0
          : bound.sum().sign(atom) == target.sign(atom)) {
        List<Bound> rest = summands(target.plus(bound.sum(), -1), bounds, most - 1);
        if (rest != null) {
          return Forms.plus(rest, bound);
        }
      }
    }
    return null;
  }
}

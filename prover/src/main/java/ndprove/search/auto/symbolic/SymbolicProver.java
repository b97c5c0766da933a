package ndprove.search.auto.symbolic;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Backward;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/**
 * Proves a goal by going through the cases of what it computes. It never backtracks: the first
 * branch that arithmetic does not close ends the proof.
 */
public final class SymbolicProver {
  /** The cases that one branch may assume. */
  private static final int MOST_CASES = 32;

  private final Theory theory;
  private final Formulas formulas;
  private final Conjunctions conjunctions;
  private final Learning learning;
  private final Conditions conditions;
  private final @Nullable Execution execution;
  private final @Nullable GivenValues given;

  public SymbolicProver(SymbolicSetting setting, Summaries summaries) {
    this.formulas = setting.formulas();
    this.theory = formulas.theory();
    this.conjunctions = setting.conjunctions();
    this.conditions = new Conditions(formulas, setting.solver(), summaries);
    this.learning = new Learning(formulas, conjunctions, setting.solver(), summaries, conditions);
    Membership trees = setting.trees();
    MembershipLemmas memberships = setting.memberships();
    if (trees == null || memberships == null) {
      this.execution = null;
      this.given = null;
    } else {
      Combinators combinators = new Combinators(theory, trees);
      this.execution = new Execution(this, learning, trees, combinators, memberships);
      this.given = new GivenValues(this, learning, trees, combinators, memberships);
    }
  }

  public Knowledge assume(Knowledge known, List<Fact> facts) {
    return learning.assume(known, facts);
  }

  /** The same, but an equation for a variable replaces it. */
  public Knowledge substituting(Knowledge known, List<Fact> facts) {
    return learning.substituting(known, facts);
  }

  /** With an equation whose left side is replaced everywhere. */
  public Knowledge withCase(Knowledge known, Fact equation) {
    return learning.withCase(known, equation);
  }

  /** With one more fact, which may say that some value exists. */
  public @Nullable Form proveWith(Knowledge known, Fact fact, Form goal) {
    return conjunctions.isPair(fact.proposition())
        ? conjunctions.open(fact, (value, rest) -> prove(learning.assume(known, rest), goal))
        : prove(learning.assume(known, fact), goal);
  }

  public @Nullable Form prove(Sequent sequent) {
    return prove(learning.assume(Knowledge.NONE, sequent.facts()), sequent.goal());
  }

  public @Nullable Form prove(Knowledge known, Form claim) {
    Form goal = theory.normalise(claim);
    if (known.contradiction() != null) {
      return known.contradiction();
    }
    Supplier<@Nullable Form> inversion = given == null ? null : given.inversion(known, goal);
    if (inversion != null) {
      return inversion.get();
    } else if (goal.isFunctionType()) {
      Head.Binding binding = (Head.Binding) goal.head();
      Local variable =
          new Local(Binders.isDependent(goal) ? binding.name() : "h", goal.argument(0));
      Form proof = prove(learning.assume(known, Fact.of(variable)), goal.open(variable.form()));
      return proof == null ? null : Binders.lambda(variable, binding.visibility(), proof);
    }
    Chain chain = known.simplify(goal, theory);
    Form proof = proveSimplified(known, chain.result());
    return proof == null ? null : chain.backward(proof);
  }

  private @Nullable Form proveSimplified(Knowledge known, Form goal) {
    if (conjunctions.isConjunction(goal)) {
      Form first = prove(known, goal.fromEnd(1));
      Form second = first == null ? null : prove(known, conjunctions.after(goal, first));
      return first == null || second == null ? null : conjunctions.pair(goal, first, second);
    } else if (conjunctions.isPair(goal) || theory.logic().isMembership(goal)) {
      return execution == null ? null : execution.prove(known, goal);
    }
    return close(known, goal);
  }

  private @Nullable Form close(Knowledge known, Form goal) {
    boolean isEquation = theory.isEquation(goal) && !goal.isUnnamed();
    if (isEquation && Logic.left(goal).equals(Logic.right(goal))) {
      return Inference.REFLEXIVITY;
    }
    Function<Knowledge, @Nullable Form> again = more -> prove(more, goal);
    Form condition = conditions.within(goal);
    if (condition != null) {
      return split(known, condition, goal, again);
    }
    Knowledge informed = learning.specify(known, List.of(goal));
    Fact quotient = learning.summaries().valueIn(goal, informed.facts());
    if (quotient != null) {
      return prove(informed.withCase(quotient), goal);
    }
    if (isEquation && !learning.solver().isComparison(goal) && !theory.logic().isAbsurd(goal)) {
      return equate(known, goal);
    }
    Form proof = byArithmetic(informed, goal);
    if (proof != null) {
      return proof;
    }
    List<Form> claims = Forms.plus(Fact.propositions(informed.facts()), goal);
    condition = Alternatives.first(claims, conditions::within);
    condition =
        condition == null ? Alternatives.first(claims, conditions::underMeaning) : condition;
    return condition == null
        ? learning.summaries().atImpasse(informed, goal)
        : split(informed, condition, goal, again);
  }

  private @Nullable Form byArithmetic(Knowledge known, Form goal) {
    return known.contradiction() != null
        ? known.contradiction()
        : learning.solver().prove(known.facts(), goal);
  }

  // Data is equal if it stands for the same number, or else case by case.
  private @Nullable Form equate(Knowledge known, Form goal) {
    Form left = Logic.left(goal);
    Form right = Logic.right(goal);
    Form type = goal.fromEnd(2);
    if (Backward.isCongruence(goal)) {
      return new Backward(theory, new ConjectureTester(theory), part -> prove(known, part.goal()))
          .byCongruence(new Sequent(List.of(), goal, List.of(), List.of()));
    }
    Symbol injective = learning.summaries().injectivity(type);
    if (injective != null) {
      Form use = Form.of(injective, left, right);
      Form same = prove(known, Objects.requireNonNull(theory.typeOf(use)).argument(0));
      return same == null ? null : use.apply(same);
    }
    if (Logic.isPlainData(type) && !theory.logic().isRecursive((Symbol) type.head())) {
      return split(known, left.isConstructed() ? right : left, goal, more -> prove(more, goal));
    }
    Form absurd = byArithmetic(learning.specify(known, List.of()), goal);
    return absurd == null ? learning.summaries().atImpasse(known, goal) : absurd;
  }

  /** Goes on in each case of the value that arithmetic does not rule out. */
  public @Nullable Form split(
      Knowledge known, Form value, Form goal, Function<Knowledge, @Nullable Form> next) {
    if (known.cases().size() >= MOST_CASES || value.isUnnamed() || known.caseOf(value) != null) {
      return null;
    }
    Function<Sequent, @Nullable Form> branch =
        each -> {
          Knowledge more = learning.withCase(known, each.facts().get(each.facts().size() - 1));
          Form absurd =
              more.facts().equals(known.facts()) && more.contradiction() == null
                  ? null
                  : byArithmetic(learning.specify(more, List.of()), goal);
          return absurd == null ? next.apply(more) : absurd;
        };
    return new Splits(theory, branch)
        .onValue(new Sequent(List.of(), goal, List.of(), List.of()), value);
  }
}

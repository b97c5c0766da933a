package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Saturation;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Backward;
import ndprove.search.auto.step.Derivations;
import ndprove.search.auto.step.Fertilisation;
import ndprove.search.auto.step.GoalVariant;
import ndprove.search.auto.step.InductionHypotheses;
import ndprove.search.auto.step.Obstacles;
import ndprove.search.auto.step.Partner;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** One try at proving a lemma, by induction on one variable or on none. */
final class Attempt {

  private final Prover prover;
  private final Theory theory;
  private final Law self;
  private final @Nullable Local variable;
  private final List<Fact> given;
  private final List<Partner> partners = new ArrayList<>();
  private @Nullable Function<Sequent, @Nullable Form> afterReductions;
  private final OpenCase openCase = new OpenCase();

  Attempt(Prover prover, Law self, @Nullable Local variable) {
    this(prover, self, variable, List.of());
  }

  /** {@code given} are further facts about the lemma's parameters. */
  Attempt(Prover prover, Law self, @Nullable Local variable, List<Fact> given) {
    this.given = given;
    this.prover = prover;
    this.theory = prover.theory();
    this.self = self;
    this.variable = variable;
  }

  /** The same attempt as one of a mutual induction. */
  Attempt alongside(List<Partner> others) {
    partners.addAll(others);
    return this;
  }

  OpenCase openCase() {
    return openCase;
  }

  @Nullable List<Lemma.Branch> run(DepthLimits limits) {
    Statement statement = self.statement();
    if (variable != null && !Logic.isPlainData(variable.type())) {
      return byDerivation(variable, limits);
    }
    Sequent start = start();
    Form proof =
        variable == null ? prove(start, limits) : splits(limits).onValue(start, variable.form());
    return proof == null ? null : List.of(Lemma.Branch.of(statement, proof));
  }

  private @Nullable List<Lemma.Branch> byDerivation(Local derivation, DepthLimits limits) {
    List<Lemma.Branch> branches = new ArrayList<>();
    for (Derivations.Case each : Derivations.casesOf(theory, self.statement(), derivation)) {
      Form proof = prove(each.sequent(), limits);
      if (proof == null) {
        return null;
      }
      branches.add(new Lemma.Branch(each.patterns(), proof));
    }
    return branches.isEmpty() ? null : branches;
  }

  boolean isReducible() {
    return rules(DepthLimits.of(0)).reduction(start(), List.of()) != null;
  }

  /** Takes only the rules' reductions, and hands over each sequent that has none. */
  @Nullable Form reduce(Function<Sequent, @Nullable Form> finish) {
    afterReductions = finish;
    return prove(start(), DepthLimits.of(0));
  }

  private Sequent start() {
    return Sequent.of(self.statement(), theory.logic()).assuming(given);
  }

  private Rules rules(DepthLimits limits) {
    return new Rules(prover, limits, 1, this::prove);
  }

  private Splits splits(DepthLimits limits) {
    return new Splits(theory, sequent -> prove(sequent, limits));
  }

  private @Nullable Form prove(Sequent sequent, DepthLimits limits) {
    Form goal = theory.normalise(sequent.goal());
    if (goal.isFunctionType()) {
      return introduce(sequent, theory.statement(goal), limits);
    }
    if (theory.isEquation(goal) && Logic.left(goal).equals(Logic.right(goal))) {
      return Inference.REFLEXIVITY;
    }
    for (Fact fact : sequent.facts()) {
      Form proposition = theory.normalise(fact.proposition());
      if (proposition.equals(goal)) {
        return fact.proof();
      }
      if (theory.logic().isAbsurd(proposition)) {
        return Inference.absurd(fact.proof());
      }
    }
    Saturation saturation = new Saturation(theory, List.of(), sequent.facts());
    if (saturation.contradiction() != null) {
      return saturation.contradiction();
    }
    Rewriter rewriter = new Rewriter(theory, saturation.facts());
    Chain chain = rewriter.rewrite(goal);
    Form proof = rewriter.evident(chain.result());
    if (proof == null) {
      Sequent simple = sequent.withFacts(saturation.facts()).withGoal(chain.result());
      proof =
          chain.result().isFunctionType() ? prove(simple, limits) : advance(simple, goal, limits);
    }
    return proof == null ? null : chain.backward(proof);
  }

  private @Nullable Form introduce(Sequent sequent, Statement goal, DepthLimits limits) {
    Sequent inner = sequent.assuming(goal.hypotheses(theory.logic())).withGoal(goal.conclusion());
    Form proof = prove(inner, limits);
    for (int index = goal.parameters().size() - 1; index >= 0 && proof != null; index--) {
      proof =
          Binders.lambda(
              goal.parameters().get(index), goal.telescope().visibilities().get(index), proof);
    }
    return proof;
  }

  // First the steps that lose nothing, each of which is final; then those that may have to be
  // undone.
  private @Nullable Form advance(Sequent sequent, Form earlier, DepthLimits limits) {
    Form goal = sequent.goal();
    InductionHypotheses hypotheses =
        new InductionHypotheses(theory, self, variable, sequent, earlier, prover::decide);
    partners.forEach(partner -> hypotheses.include(partner, Objects.requireNonNull(variable)));
    List<GoalVariant> variants =
        new Fertilisation(theory, self, variable).of(sequent, hypotheses.instances());
    Form proof = byHypotheses(sequent, hypotheses.instances(), variants);
    if (proof != null) {
      return proof;
    } else if (limits.steps() <= 0) {
      return openCase.at(sequent, () -> null);
    }
    Supplier<@Nullable Form> reduction = rules(limits).reduction(sequent, hypotheses.instances());
    if (reduction != null) {
      return reduction.get();
    } else if (afterReductions != null) {
      Form tuple = innerTuple(sequent);
      return tuple == null
          ? afterReductions.apply(sequent)
          : splits(limits).onValue(sequent, tuple);
    }
    DepthLimits next = limits.afterSteps(1);
    if (theory.isEquation(goal) && Backward.isCongruence(goal)) {
      return new Backward(theory, prover.tester(), part -> prove(part, limits))
          .byCongruence(sequent);
    }
    for (Fact fact : sequent.facts()) {
      if (splits(next).canInvert(fact.proposition()) && !splits(next).unrolls(fact.proposition())) {
        return splits(next).onFact(sequent, fact);
      }
    }
    Obstacles obstacles =
        new Obstacles(theory, sequent.facts(), Forms.plus(sequent.propositions(), goal));
    Fact simplifying = within(obstacles.conditions(), hypotheses.instances());
    if (simplifying != null) {
      return prove(
          sequent.barring(simplifying.proposition()).assuming(simplifying), limits.afterTest());
    }
    for (Form condition : obstacles.conditions()) {
      if (theory.logic().equality() != null || condition.local() != null) {
        // The variables of a clause run out by themselves, however many a state has.
        boolean isPattern = condition.local() != null && !sequent.isInnerVariable(condition);
        return onCondition(sequent, condition, isPattern ? limits : limits.afterTest());
      }
    }
    Form forced = limits.tests() > 0 ? forcedBy(hypotheses.instances()) : null;
    if (forced != null) {
      return splits(limits.afterTest()).onValue(sequent, forced);
    }
    Fact decided = limits.tests() > 0 ? decidedIn(hypotheses.instances(), sequent) : null;
    if (decided != null) {
      return prove(sequent.barring(decided.proposition()).assuming(decided), limits.afterTest());
    }
    Backtracking backtracking =
        new Backtracking(prover, this::prove, sequent, hypotheses, obstacles, variants);
    return openCase.at(sequent.assuming(hypotheses.instances()), () -> backtracking.run(limits));
  }

  // A test such as that of max (f (g x)) y is better split after the hypothesis has simplified it.
  private @Nullable Fact within(List<Form> conditions, List<Fact> instances) {
    for (Fact instance : instances) {
      Form claim = instance.proposition();
      if (theory.isEquation(claim) && !claim.isUnnamed()) {
        Form left = Logic.left(claim);
        Form right = Logic.right(claim);
        Form larger = theory.ordering().isGreater(left, right) ? left : right;
        if (larger.isCall()
            && conditions.stream()
                .anyMatch(test -> !test.equals(larger) && test.contains(larger))) {
          return instance;
        }
      }
    }
    return null;
  }

  // A member of a tree that is a tuple says more in its components.
  private @Nullable Form innerTuple(Sequent sequent) {
    return new Obstacles(theory, sequent.claims())
        .conditions().stream()
            .filter(sequent::isInnerVariable)
            .filter(
                value ->
                    ((Local) value.head()).type().head() instanceof Symbol type
                        && type.constructors().size() == 1)
            .findFirst()
            .orElse(null);
  }

  private @Nullable Form byHypotheses(
      Sequent sequent, List<Fact> instances, List<GoalVariant> variants) {
    Rewriter plain = new Rewriter(theory, sequent.assuming(instances).facts());
    for (GoalVariant variant : variants) {
      Form proof = plain.evident(variant.goal());
      if (proof != null) {
        return variant.justify().apply(proof);
      }
    }
    if (instances.isEmpty()) {
      return null;
    }
    Saturation together = new Saturation(theory, sequent.facts(), instances);
    return together.contradiction() != null
        ? together.contradiction()
        : new Rewriter(theory, together.facts()).prove(sequent.goal());
  }

  // A hypothesis such as a && b ≡ tt decides a condition, and so comes apart at no cost.
  private @Nullable Form forcedBy(List<Fact> instances) {
    for (Fact instance : instances) {
      Form claim = instance.proposition();
      for (Form condition : new Obstacles(theory, List.of(claim)).conditions()) {
        if (onlyViableCase(claim, condition) != null) {
          return condition;
        }
      }
    }
    return null;
  }

  // The answer to a test that a hypothesis waits for, as a imp b does, if a rule can tell it.
  private @Nullable Fact decidedIn(List<Fact> instances, Sequent sequent) {
    for (Form test : new Obstacles(theory, Fact.propositions(instances)).conditions()) {
      for (Form answer : Logic.nullaryConstructors(Objects.requireNonNull(theory.typeOf(test)))) {
        Form claim = theory.logic().equation(test, answer);
        Form proof =
            claim == null || sequent.spent().contains(claim)
                ? null
                : prover.decide(sequent.facts(), claim);
        if (claim != null && proof != null) {
          return Fact.stated(claim, proof);
        }
      }
    }
    return null;
  }

  // If the goal is absurd in all cases but one, as a && b ≡ tt is, that case is a goal of its own.
  private @Nullable Form onCondition(Sequent sequent, Form condition, DepthLimits limits) {
    Form needed = condition.local() == null ? onlyViableCase(sequent.goal(), condition) : null;
    Form equation = needed == null ? null : theory.logic().equation(condition, needed);
    if (equation == null || equation.equals(sequent.goal())) {
      return splits(limits).onValue(sequent, condition);
    }
    Form proof = prove(sequent.withGoal(equation), limits);
    return proof == null ? null : prove(sequent.assuming(Fact.stated(equation, proof)), limits);
  }

  private @Nullable Form onlyViableCase(Form goal, Form condition) {
    Form type = Objects.requireNonNull(theory.typeOf(condition));
    List<Form> viable = new ArrayList<>();
    for (Symbol constructor : ((Symbol) type.head()).constructors()) {
      Form value = Form.of(constructor, type.arguments());
      if (constructor.fields() > 0) {
        return null;
      }
      if (!theory.logic().isAbsurd(theory.normalise(Forms.replace(goal, condition, value)))) {
        viable.add(value);
      }
    }
    return viable.size() == 1 ? viable.get(0) : null;
  }
}

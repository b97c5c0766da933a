package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import ndprove.search.auto.conjecture.Conjecture;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Backward;
import ndprove.search.auto.step.GoalVariant;
import ndprove.search.auto.step.InductionHypotheses;
import ndprove.search.auto.step.Instances;
import ndprove.search.auto.step.Obstacles;
import ndprove.search.auto.step.Premises;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The steps that may have to be undone, at a goal that nothing simplifies. The cheap ones come
 * first, and without lemmas; those that widen the search only where lemmas are allowed.
 */
final class Backtracking {

  /** The variables, or hypotheses, that are split in turn at one goal. */
  private static final int SPLITS_TRIED = 2;

  /** What a use of a law or hypothesis takes of the allowed steps: three fit on a branch. */
  private static final int COST_OF_A_LAW = 3;

  /** The same for a premise or case that nothing in the goal asks for. */
  private static final int COST_OF_A_GUESS = 4;

  private final Prover prover;
  private final Theory theory;
  private final BiFunction<Sequent, DepthLimits, @Nullable Form> search;
  private final Sequent sequent;
  private final Sequent informed;
  private final InductionHypotheses hypotheses;
  private final Obstacles obstacles;
  private final List<GoalVariant> variants;

  Backtracking(
      Prover prover,
      BiFunction<Sequent, DepthLimits, @Nullable Form> search,
      Sequent sequent,
      InductionHypotheses hypotheses,
      Obstacles obstacles,
      List<GoalVariant> variants) {
    this.prover = prover;
    this.theory = prover.theory();
    this.search = search;
    this.sequent = sequent;
    this.informed = sequent.assuming(hypotheses.instances());
    this.hypotheses = hypotheses;
    this.obstacles = obstacles;
    this.variants = variants;
  }

  @Nullable Form run(DepthLimits limits) {
    DepthLimits plain = limits.withoutLemmas();
    if (limits.lemmas() == 0) {
      return withoutLemmas(plain);
    }
    Form proof = theory.budget().briefly(() -> withoutLemmas(plain));
    proof = proof == null ? theory.budget().sparing(() -> byContradiction(limits)) : proof;
    proof = proof == null ? theory.budget().sparing(() -> byKeptPremise(limits)) : proof;
    proof = proof == null ? theory.budget().briefly(() -> byGuess(plain)) : proof;
    return proof == null ? withLemmas(limits) : proof;
  }

  private @Nullable Form withoutLemmas(DepthLimits limits) {
    Form proof = byKnowledge(limits);
    if (proof == null) {
      prover.noteStuck(sequent, variants);
      proof = bySplit(Local.forms(obstacles.promising()), limits);
    }
    return proof == null ? byNewCondition(limits) : proof;
  }

  private @Nullable Form withLemmas(DepthLimits limits) {
    // Without a hypothesis to start from, a witness is more often found by induction than guessed.
    boolean guessesLast =
        sequent.goal().head() instanceof Symbol goal
            && Logic.isExistential(goal)
            && hypotheses.instances().isEmpty()
            && sequent.spent().isEmpty();
    Form proof = guessesLast ? null : theory.budget().sparing(() -> byKnowledge(limits));
    proof = proof == null ? theory.budget().sparing(() -> bySummary(limits)) : proof;
    if (proof != null) {
      return proof;
    }
    prover.noteStuck(sequent, variants);
    List<Conjecture> general =
        new ArrayList<>(prover.conjectures().of(sequent, hypotheses.instances(), variants));
    general.addAll(0, withHypothesis(general));
    // A lemma that only restates the goal gives another induction, where a split may do.
    List<Conjecture> restating =
        obstacles.promising().isEmpty()
            ? List.of()
            : general.stream().filter(this::restates).toList();
    general.removeAll(restating);
    proof = prover.byLemma(general, limits.lemmas());
    proof =
        proof == null
            ? theory.budget().sparing(() -> bySplit(Local.forms(obstacles.promising()), limits))
            : proof;
    proof = proof == null ? prover.byLemma(restating, limits.lemmas()) : proof;
    proof = proof == null ? theory.budget().sparing(() -> byGuess(limits)) : proof;
    proof = proof == null && guessesLast ? byKnowledge(limits) : proof;
    return proof == null && !hypotheses.undecided().isEmpty()
        ? splits(limits.afterSteps(COST_OF_A_GUESS)).onValue(sequent, hypotheses.undecided().get(0))
        : proof;
  }

  /**
   * An inner loop over the members of a tree, of which the induction hypothesis speaks, needs an
   * induction of its own under that hypothesis.
   */
  private List<Conjecture> withHypothesis(List<Conjecture> conjectures) {
    List<Conjecture> found = new ArrayList<>();
    for (Fact hypothesis : hypotheses.quantified().aboutAllMembers()) {
      Form tree = hypothesis.proposition().argument(1).argument(0).fromEnd(0);
      conjectures.stream()
          .map(each -> under(each, hypothesis, tree))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(found::add);
      if (isPassedOn(tree)) {
        Optional.ofNullable(prover.conjectures().under(hypothesis, sequent))
            .ifPresent(each -> found.add(0, each));
      }
    }
    Fact general = bindsRecursion() ? hypotheses.quantified().forAllValues() : null;
    if (general != null) {
      conjectures.stream()
          .filter(each -> !each.values().isEmpty())
          .findFirst()
          .ifPresent(each -> found.add(each.assuming(general)));
    }
    return found;
  }

  // Whether a fact is about a member of what some function makes of the tree.
  private boolean isPassedOn(Form tree) {
    return sequent.propositions().stream()
        .filter(theory.logic()::isMembership)
        .anyMatch(path -> path.fromEnd(0).arguments().contains(tree));
  }

  // Whether the goal passes on a recursive function that still lacks an argument, as to a bind.
  private boolean bindsRecursion() {
    return Forms.parts(sequent.goal()).stream()
        .anyMatch(
            part ->
                part.head() instanceof Symbol function
                    && function.isFunction()
                    && part.count() < function.arity()
                    && theory.calls().isRecursive(function));
  }

  // The conjecture may have given the tree new variables, and then the hypothesis takes them too.
  private @Nullable Conjecture under(Conjecture conjecture, Fact hypothesis, Form tree) {
    for (Form premise : conjecture.propositions()) {
      for (Form part :
          theory.logic().isMembership(premise) ? premise.fromEnd(0).arguments() : List.<Form>of()) {
        Match renaming = new Match(List.copyOf(Forms.locals(tree)));
        if (Forms.substitute(part, conjecture.values()).equals(tree)
            && renaming.unify(tree, part)) {
          return conjecture.assuming(
              new Fact(renaming.instantiate(hypothesis.proposition()), hypothesis.proof()));
        }
      }
    }
    return null;
  }

  private boolean restates(Conjecture conjecture) {
    return conjecture.values().isEmpty()
        && conjecture.conclusion().equals(sequent.goal())
        && !conjecture.premises().isEmpty()
        && conjecture.premises().size() >= prover.conjectures().useful(sequent.facts()).size();
  }

  private Splits splits(DepthLimits limits) {
    return new Splits(theory, branch -> search.apply(branch, limits));
  }

  private Backward backward(DepthLimits limits) {
    return new Backward(theory, prover.tester(), part -> search.apply(part, limits));
  }

  private @Nullable Form byKnowledge(DepthLimits limits) {
    Form proof = new NearFacts(prover, theory).prove(informed);
    proof = proof == null ? byTakingApart(limits.afterSteps(COST_OF_A_LAW)) : proof;
    proof =
        proof == null
            ? backward(limits.afterSteps(1)).byConstructor(sequent, informed.facts())
            : proof;
    proof = proof == null ? byLaws(limits.afterSteps(COST_OF_A_LAW)) : proof;
    return proof == null ? new Rules(prover, limits, 1, search).byAny(informed, hypotheses) : proof;
  }

  private @Nullable Form byGuess(DepthLimits limits) {
    Form proof =
        new Premises(
                theory,
                prover.tester(),
                part -> search.apply(part, limits.afterSteps(COST_OF_A_GUESS)))
            .prove(sequent, hypotheses.implications());
    proof = proof == null ? bySplit(obstacles.speculative(), limits) : proof;
    return proof == null && limits.splits() > 0 ? byInversion(limits.afterSplit()) : proof;
  }

  // The step of a loop: the hypothesis gives the goal once the next state is known to be as good.
  private @Nullable Form byKeptPremise(DepthLimits limits) {
    Rewriter rewriter = new Rewriter(theory, sequent.facts());
    List<Fact> closing =
        hypotheses.implications().stream()
            .filter(each -> theory.isEquation(each.proposition().argument(0)))
            .filter(
                each ->
                    givesWitness(each.proposition().argument(1))
                        || rewriter
                            .rewrite(each.proposition().argument(1))
                            .result()
                            .equals(sequent.goal()))
            .toList();
    return new Premises(theory, prover.tester(), part -> search.apply(part, limits.afterSteps(1)))
        .prove(sequent, closing);
  }

  // Only an instance at a value that the proof has come by, such as the next state, is sure to
  // help.
  private boolean givesWitness(Form claim) {
    return claim.head() == sequent.goal().head()
        && claim.head() instanceof Symbol type
        && Logic.isExistential(type)
        && Forms.parts(claim).stream().anyMatch(sequent::isInnerVariable);
  }

  private @Nullable Form byInversion(DepthLimits limits) {
    Splits splits = splits(limits);
    return sequent.facts().stream()
        .filter(fact -> splits.canInvert(fact.proposition()))
        .findFirst()
        .map(fact -> splits.onFact(sequent, fact))
        .orElse(null);
  }

  private @Nullable Form bySplit(List<Form> values, DepthLimits limits) {
    return Alternatives.first(
        Forms.first(limits.splits() > 0 ? SPLITS_TRIED : 0, values),
        value -> splits(limits.afterSplit()).onValue(sequent, value));
  }

  private @Nullable Form byContradiction(DepthLimits limits) {
    return prover.byLemma(
        prover.contradictions().of(sequent, hypotheses.instances()), limits.lemmas());
  }

  private @Nullable Form bySummary(DepthLimits limits) {
    Sequent summary = prover.postconditions().summarise(informed);
    summary = summary == null ? Instances.of(informed, theory) : summary;
    return summary == null ? null : search.apply(summary, limits.afterSteps(COST_OF_A_LAW));
  }

  // The induction hypothesis may bring in a conditional that the goal did not have.
  private @Nullable Form byNewCondition(DepthLimits limits) {
    List<Form> conditions =
        variants.size() == 1
            ? List.of()
            : new Obstacles(theory, sequent.facts(), List.of(variants.get(0).goal())).conditions();
    return conditions.isEmpty()
        ? null
        : splits(limits.afterSteps(COST_OF_A_LAW)).onValue(sequent, conditions.get(0));
  }

  // An induction hypothesis that is a pair, a sum or an existential is of use only in its parts.
  private @Nullable Form byTakingApart(DepthLimits limits) {
    Splits splits = splits(limits);
    return Alternatives.first(
        Forms.first(SPLITS_TRIED, hypotheses.instances()),
        fact ->
            Logic.isPlainData(fact.proposition()) && splits.canInvert(fact.proposition())
                ? splits.onFact(sequent, fact)
                : null);
  }

  private @Nullable Form byLaws(DepthLimits limits) {
    Backward backward = backward(limits);
    Form proof =
        Alternatives.first(
            sequent.facts(),
            fact ->
                fact.proposition().isFunctionType()
                    ? backward.byLaw(informed, theory.law(fact), true)
                    : null);
    return proof == null
        ? Alternatives.first(theory.laws().backward(), law -> backward.byLaw(informed, law, false))
        : proof;
  }
}

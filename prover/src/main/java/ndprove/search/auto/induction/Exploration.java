package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Alternatives;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The steps that may have to be undone, at a goal that nothing simplifies. The cheap ones come
 * first, and without lemmas; those that widen the search only where lemmas are allowed.
 */
final class Exploration {

  /** The variables, or hypotheses, that are split in turn at one goal. */
  private static final int SPLITS_TRIED = 2;

  /** What a use of a law or hypothesis takes of the allowed steps: three fit on a branch. */
  private static final int COST_OF_A_LAW = 3;

  /** The same for a premise or case that nothing in the goal asks for. */
  private static final int COST_OF_A_GUESS = 4;

  private final Prover prover;
  private final Theory theory;
  private final BiFunction<Sequent, Allowance, @Nullable Form> search;
  private final Sequent sequent;
  private final Sequent informed;
  private final Hypotheses hypotheses;
  private final Obstacles obstacles;
  private final List<Variant> variants;

  Exploration(
      Prover prover,
      BiFunction<Sequent, Allowance, @Nullable Form> search,
      Sequent sequent,
      Hypotheses hypotheses,
      Obstacles obstacles,
      List<Variant> variants) {
    this.prover = prover;
    this.theory = prover.theory();
    this.search = search;
    this.sequent = sequent;
    this.informed = sequent.assuming(hypotheses.instances());
    this.hypotheses = hypotheses;
    this.obstacles = obstacles;
    this.variants = variants;
  }

  @Nullable Form run(Allowance allowance) {
    Allowance plain = allowance.withoutLemmas();
    if (allowance.lemmas() == 0) {
      return withoutLemmas(plain);
    }
    Form proof = theory.budget().briefly(() -> withoutLemmas(plain));
    proof = proof == null ? theory.budget().sparing(() -> byContradiction(allowance)) : proof;
    proof = proof == null ? theory.budget().briefly(() -> byGuess(plain)) : proof;
    return proof == null ? withLemmas(allowance) : proof;
  }

  private @Nullable Form withoutLemmas(Allowance allowance) {
    Form proof = byKnowledge(allowance);
    if (proof == null) {
      prover.noteStuck(sequent, variants);
      proof = bySplit(Local.forms(obstacles.promising()), allowance);
    }
    return proof == null ? byNewCondition(allowance) : proof;
  }

  private @Nullable Form withLemmas(Allowance allowance) {
    // Without a hypothesis to start from, a witness is more often found by induction than guessed.
    boolean guessesLast =
        sequent.goal().head() instanceof Symbol goal
            && Logic.isExistential(goal)
            && hypotheses.instances().isEmpty()
            && sequent.spent().isEmpty();
    Form proof = guessesLast ? null : theory.budget().sparing(() -> byKnowledge(allowance));
    proof = proof == null ? theory.budget().sparing(() -> bySummary(allowance)) : proof;
    if (proof != null) {
      return proof;
    }
    prover.noteStuck(sequent, variants);
    List<Conjecture> general =
        new ArrayList<>(prover.conjectures().of(sequent, hypotheses.instances(), variants));
    // A lemma that only restates the goal gives another induction, where a split may do.
    List<Conjecture> restating =
        obstacles.promising().isEmpty()
            ? List.of()
            : general.stream().filter(this::restates).toList();
    general.removeAll(restating);
    proof = prover.byLemma(general, allowance.lemmas());
    proof =
        proof == null
            ? theory.budget().sparing(() -> bySplit(Local.forms(obstacles.promising()), allowance))
            : proof;
    proof = proof == null ? prover.byLemma(restating, allowance.lemmas()) : proof;
    proof = proof == null ? theory.budget().sparing(() -> byGuess(allowance)) : proof;
    proof = proof == null && guessesLast ? byKnowledge(allowance) : proof;
    return proof == null && !hypotheses.undecided().isEmpty()
        ? splits(allowance.afterSteps(COST_OF_A_GUESS))
            .onValue(sequent, hypotheses.undecided().get(0))
        : proof;
  }

  private boolean restates(Conjecture conjecture) {
    return conjecture.values().isEmpty()
        && conjecture.conclusion().equals(sequent.goal())
        && !conjecture.premises().isEmpty()
        && conjecture.premises().size() >= prover.conjectures().useful(sequent.facts()).size();
  }

  private Splits splits(Allowance allowance) {
    return new Splits(theory, branch -> search.apply(branch, allowance));
  }

  private Backward backward(Allowance allowance) {
    return new Backward(theory, prover.tester(), part -> search.apply(part, allowance));
  }

  private @Nullable Form byKnowledge(Allowance allowance) {
    Form proof = byTakingApart(allowance.afterSteps(COST_OF_A_LAW));
    proof = proof == null ? backward(allowance.afterSteps(1)).byConstructor(sequent) : proof;
    proof = proof == null ? byLaws(allowance.afterSteps(COST_OF_A_LAW)) : proof;
    return proof == null
        ? new Rules(prover, allowance, 1, search).byAny(informed, hypotheses.implications())
        : proof;
  }

  private @Nullable Form byGuess(Allowance allowance) {
    Form proof =
        new Premises(
                theory,
                prover.tester(),
                part -> search.apply(part, allowance.afterSteps(COST_OF_A_GUESS)))
            .prove(sequent, hypotheses.implications());
    proof = proof == null ? bySplit(obstacles.speculative(), allowance) : proof;
    return proof == null && allowance.splits() > 0 ? byInversion(allowance.afterSplit()) : proof;
  }

  private @Nullable Form byInversion(Allowance allowance) {
    Splits splits = splits(allowance);
    return sequent.facts().stream()
        .filter(fact -> splits.canInvert(fact.proposition()))
        .findFirst()
        .map(fact -> splits.onFact(sequent, fact))
        .orElse(null);
  }

  private @Nullable Form bySplit(List<Form> values, Allowance allowance) {
    return Alternatives.first(
        Forms.first(allowance.splits() > 0 ? SPLITS_TRIED : 0, values),
        value -> splits(allowance.afterSplit()).onValue(sequent, value));
  }

  private @Nullable Form byContradiction(Allowance allowance) {
    return prover.byLemma(
        prover.contradictions().of(sequent, hypotheses.instances()), allowance.lemmas());
  }

  private @Nullable Form bySummary(Allowance allowance) {
    Sequent summary = prover.postconditions().summarise(informed);
    summary = summary == null ? Instances.of(sequent, theory) : summary;
    return summary == null ? null : search.apply(summary, allowance.afterSteps(COST_OF_A_LAW));
  }

  // The induction hypothesis may bring in a conditional that the goal did not have.
  private @Nullable Form byNewCondition(Allowance allowance) {
    List<Form> conditions =
        variants.size() == 1
            ? List.of()
            : new Obstacles(theory, sequent.facts(), List.of(variants.get(0).goal())).conditions();
    return conditions.isEmpty()
        ? null
        : splits(allowance.afterSteps(COST_OF_A_LAW)).onValue(sequent, conditions.get(0));
  }

  // An induction hypothesis that is a pair, a sum or an existential is of use only in its parts.
  private @Nullable Form byTakingApart(Allowance allowance) {
    Splits splits = splits(allowance);
    return Alternatives.first(
        Forms.first(SPLITS_TRIED, hypotheses.instances()),
        fact ->
            Logic.isPlainData(fact.proposition()) && splits.canInvert(fact.proposition())
                ? splits.onFact(sequent, fact)
                : null);
  }

  private @Nullable Form byLaws(Allowance allowance) {
    Backward backward = backward(allowance);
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

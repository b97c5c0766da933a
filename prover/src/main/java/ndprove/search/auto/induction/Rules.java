package ndprove.search.auto.induction;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.InductionHypotheses;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** The prover's rules at one place in a proof, and the search that they may call there. */
final class Rules implements Subgoals {

  /**
   * With this few steps left, reductions leave the instances of the hypothesis alone, since taking
   * one apart may bring up another.
   */
  private static final int STEPS_KEPT_FROM_INSTANCES = 4;

  private final Prover prover;
  private final DepthLimits limits;
  private final int cost;
  private @Nullable InductionHypotheses hypotheses;
  private final BiFunction<Sequent, DepthLimits, @Nullable Form> search;

  Rules(
      Prover prover,
      DepthLimits limits,
      int cost,
      BiFunction<Sequent, DepthLimits, @Nullable Form> search) {
    this.prover = prover;
    this.limits = limits;
    this.cost = cost;
    this.search = search;
  }

  @Nullable Form byAny(Sequent sequent, InductionHypotheses known) {
    hypotheses = known;
    return Alternatives.first(prover.rules(), rule -> rule.prove(sequent, this));
  }

  @Nullable Supplier<@Nullable Form> reduction(Sequent sequent, List<Fact> instances) {
    List<Fact> usable = limits.steps() > STEPS_KEPT_FROM_INSTANCES ? instances : List.of();
    return Alternatives.first(prover.rules(), rule -> rule.reduction(sequent, usable, this));
  }

  @Override
  public Theory theory() {
    return prover.theory();
  }

  @Override
  public ConjectureTester tester() {
    return prover.tester();
  }

  @Override
  public @Nullable Form prove(Sequent sequent) {
    return search.apply(sequent, limits.afterSteps(cost));
  }

  @Override
  public List<Fact> implications() {
    return hypotheses == null ? List.of() : hypotheses.implications();
  }

  @Override
  public List<Fact> aboutAllMembers() {
    return hypotheses == null ? List.of() : hypotheses.quantified().aboutAllMembers();
  }

  @Override
  public Subgoals free() {
    return new Rules(prover, limits, 0, search);
  }

  @Override
  public @Nullable Form split(Sequent sequent, Form value) {
    Form type = theory().typeOf(value);
    if (type == null || !Logic.isPlainData(type)) {
      return null;
    } else if (!theory().logic().isRecursive((Symbol) type.head())
        || sequent.isInnerVariable(value)) {
      return new Splits(theory(), this::prove).onValue(sequent, value);
    }
    // A lemma is better sought before a split than in each of its cases.
    DepthLimits rest = limits.afterSplit().withoutLemmas();
    return limits.splits() <= 0 || limits.lemmas() > 0
        ? null
        : new Splits(theory(), branch -> search.apply(branch, rest)).onValue(sequent, value);
  }

  @Override
  public @Nullable Law aside(Lemmas.Closure statement) {
    return prover.aside(statement);
  }

  @Override
  public boolean isThorough() {
    return limits.lemmas() > 0;
  }
}

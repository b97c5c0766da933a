package ndprove.proof.tactic.equation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.elab.match.Abstraction;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Conversion;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.step.ProofStep;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.Instance;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tactic.term.Having;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * {@code rewrite}. Agda's own changes the goal and every variable's type at once, so it is used
 * when just the one that is meant would change. Otherwise a lemma carries that one across the
 * equation.
 */
public final class Rewriting {
  private final ProofState state;
  private final Occurrence occurrence;
  private final @Nullable String hypothesis;

  private Rewriting(Occurrence occurrence, @Nullable String hypothesis) {
    this.state = occurrence.state();
    this.occurrence = occurrence;
    this.hypothesis = hypothesis;
  }

  public static ProofState run(
      ProofState start, List<ProofStep.Directed> equations, @Nullable String hypothesis) {
    ProofState state = start;
    for (ProofStep.Directed written : equations) {
      Expression equation = Occurrence.withBlanks(written.proof(), state);
      state =
          new Rewriting(new Occurrence(state, equation, written.reversed(), false), hypothesis)
              .once();
    }
    return state;
  }

  private ProofState once() {
    // Finding the occurrence first reports a mistake before anything is lifted.
    Occurrence.Found found = find();
    if (Conversion.equal(found.left(), found.right())) {
      String shown = SourcePrinter.print(occurrence.equation());
      return state.noting("both sides of " + shown + " compute to the same; nothing changes");
    }
    Instance.Slot condition = found.lacking();
    if (condition == null) {
      return at(occurrence, hypothesis, false);
    }
    // The side condition is a fact for the length of this step. Its goal comes after the main one.
    String name = Variables.forLemma("condition", state);
    ProofState stated =
        LemmaLifting.stating(state, condition.type(), type -> new Having(state, name).state(type));
    Rewriting rest = in(stated.focus(1));
    Occurrence.Found again = rest.find();
    Instance.Slot still = again.lacking();
    if (still != null
        && again.instance().slots().indexOf(still) >= found.instance().slots().indexOf(condition)) {
      throw StepFailure.of(
          "the side condition " + state.context().show(condition.type()) + " cannot be made a goal",
          "Give its proof as an argument.");
    }
    return LemmaLifting.hiding(rest.once(), List.of(name), false);
  }

  /**
   * Rewrites at an occurrence that is known to be there; {@code loosely} if other types may change.
   */
  static ProofState at(Occurrence occurrence, @Nullable String hypothesis, boolean loosely) {
    ProofState state = occurrence.state();
    // Agda's `rewrite` may leave the type of a variable from around the clause as it was.
    Value subject = hypothesis == null ? null : local(hypothesis, state).value();
    if (subject instanceof Variable
        && (state.goal().clause() == null || state.context().isModuleParameter(subject))) {
      state = LemmaLifting.lift(state, List.of(subject));
    }
    ProofState own = LemmaLifting.toClause(state, fact -> fact.name().equals(hypothesis));
    return new Rewriting(occurrence, hypothesis).in(own).inClause(loosely);
  }

  private Rewriting in(ProofState other) {
    return new Rewriting(
        new Occurrence(other, occurrence.equation(), occurrence.reversed(), occurrence.picky()),
        hypothesis);
  }

  /** The type of the hypothesis or, without one, the goal. */
  static Value subjectOf(ProofState state, @Nullable String hypothesis) {
    return hypothesis == null ? state.target() : local(hypothesis, state).type();
  }

  private Value subject() {
    return subjectOf(state, hypothesis);
  }

  private static Context.Local local(String name, ProofState state) {
    Context.Local local = state.context().local(name);
    if (local == null || state.goal().names().cleared().contains(name)) {
      throw StepFailure.of("there is no hypothesis " + name);
    }
    return local;
  }

  private Occurrence.Found find() {
    return occurrence.find(subject(), hypothesis);
  }

  private ProofState inClause(boolean loosely) {
    Occurrence.Found found = find();
    List<Supplier<ProofState>> direct = new ArrayList<>();
    List<Supplier<ProofState>> carried = new ArrayList<>();
    for (Instance.Detail detail : Instance.Detail.values()) {
      if (detail != Instance.Detail.SHORT_ARGUMENTS) {
        Supplier<Expression> proof = () -> found.instance().write(detail);
        direct.add(() -> directly(proof.get()));
        carried.add(
            () ->
                LemmaLifting.stating(
                    state, transport(found), type -> carry(type, found.type(), proof.get())));
      }
    }
    Set<Variable> untouched = mentionedByProof(found);
    boolean reachesSubject =
        hypothesis == null || !untouched.contains(local(hypothesis, state).value());
    boolean isExact = reachesSubject && changesOnlySubject(found, untouched, loosely);
    // Changing more than was asked is better than failing on a type that cannot be written.
    boolean isDirect = isExact || (reachesSubject && !canBeWritten(transport(found)));
    if (isDirect
        && LemmaLifting.unsettlesFacts(
            state, variable -> !untouched.contains(variable) && found.changes(variable.type()))) {
      ProofState bound = LemmaLifting.toClause(state, fact -> true);
      if (bound != state) {
        return in(bound).inClause(loosely);
      }
    }
    List<Supplier<ProofState>> ways = new ArrayList<>(isExact ? List.of() : carried);
    ways.addAll(isDirect ? direct : List.of());
    // There may be no `sym` in scope.
    ways.addAll(isExact && found.reversed() ? carried : List.of());
    ProofState next = state.best(ways);
    if (next.leavesMoreOpenThan(state)) {
      throw StepFailure.of(
          "the implicit arguments of "
              + SourcePrinter.print(occurrence.equation())
              + " cannot be inferred; give them");
    }
    return next;
  }

  private ProofState directly(Expression proof) {
    Expression equation = occurrence.reversed() ? Trees.call(Trees.name("sym"), proof) : proof;
    return state.assign(new ProofNode.Rewritten(equation, GoalId.fresh()));
  }

  // The variables that the proof of the equation needs keep their types.
  private Set<Variable> mentionedByProof(Occurrence.Found found) {
    Set<Variable> mentioned = new HashSet<>();
    Occurrences.collectVariables(found.instance().value(), mentioned);
    Occurrences.collectVariables(found.type().type(), mentioned);
    List<Variable> variables = state.context().variables();
    for (int index = variables.size() - 1; index >= 0; index--) {
      if (mentioned.contains(variables.get(index))) {
        Occurrences.collectVariables(variables.get(index).type(), mentioned);
      }
    }
    return mentioned;
  }

  private boolean changesOnlySubject(
      Occurrence.Found found, Set<Variable> untouched, boolean loosely) {
    for (Hypothesis other : state.goal().hypotheses()) {
      if (!other.name().equals(hypothesis)
          && other.value() instanceof Variable variable
          && !untouched.contains(variable)
          && (!loosely || state.context().isModuleParameter(variable))
          && found.changes(other.type())) {
        return false;
      }
    }
    return hypothesis == null || !found.changes(state.target());
  }

  private boolean canBeWritten(Value type) {
    Context context = state.context();
    return PartialEvaluation.isNameable(PartialEvaluation.tidyForSource(type, context), context);
  }

  /** The type {@code (w : A) → w ≡ right → P right → P w}, or its converse for a hypothesis. */
  private Value transport(Occurrence.Found found) {
    Variable variable = new Variable("w", found.type().carrier());
    Value general = new Abstraction(found.left(), variable).apply(subject());
    Value rewritten = Substitution.of(variable, found.right()).apply(general);
    Value implication =
        hypothesis == null
            ? Closing.arrow(Binder.ANONYMOUS, rewritten, general)
            : Closing.arrow(Binder.ANONYMOUS, general, rewritten);
    Value premise =
        found.reversed()
            ? found.type().between(found.right(), variable)
            : found.type().between(variable, found.right());
    return Closing.pi(
        new Binder("w", false), variable, Closing.arrow(Binder.ANONYMOUS, premise, implication));
  }

  /** Defines {@code rewritten _ refl given = given}, and uses it. */
  private ProofState carry(Expression type, EquationType equality, Expression proof) {
    String given = Variables.fresh("given", name -> false, state.context());
    List<Binder> parameters = Variables.explicit(List.of("_", "equation", given));
    LocalLemma lemma = LocalLemma.of(Variables.forLemma("rewritten", state), type, parameters);

    Expression call = Trees.call(Trees.name(lemma.name()), Trees.UNDERSCORE, proof);
    GoalId rest = GoalId.fresh();
    ProofNode use =
        hypothesis == null
            ? new ProofNode.Filling(Trees.call(call, rest.hole()), List.of(rest))
            : ProofNode.WithSplit.naming(
                List.of(hypothesis), List.of(Trees.call(call, Trees.name(hypothesis))));
    return equality
        .define(lemma, "equation", Trees.name(given), state)
        .assign(new ProofNode.Where(lemma, use));
  }
}

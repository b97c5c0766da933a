package ndprove.proof.tactic.equation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ndprove.elab.context.Context;
import ndprove.elab.match.Abstraction;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.Constructors;
import ndprove.proof.tactic.support.Instance;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.Variables;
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
public record Rewriting(ProofState state, Expression equation, @Nullable String hypothesis) {
  public static ProofState run(
      ProofState start, List<Expression> equations, @Nullable String hypothesis) {
    ProofState state = start;
    for (Expression written : equations) {
      Expression equation = Occurrence.withBlanks(written, state);
      // Finding the occurrence first reports a mistake before anything is lifted.
      Occurrence.Found found = new Rewriting(state, equation, hypothesis).find();
      if (Conversion.equal(found.left(), found.right())) {
        String shown = SourcePrinter.print(written);
        state = state.noting("both sides of " + shown + " compute to the same; nothing changes");
      } else {
        ProofState own = LemmaLifting.toClause(state, fact -> fact.name().equals(hypothesis));
        state = new Rewriting(own, equation, hypothesis).run();
      }
    }
    return state;
  }

  private Value subject() {
    return hypothesis == null ? state.target() : local(hypothesis).type();
  }

  private Context.Local local(String name) {
    Context.Local local = state.context().local(name);
    if (local == null) {
      throw StepFailure.of("there is no hypothesis " + name);
    }
    return local;
  }

  private Occurrence.Found find() {
    return new Occurrence(state, equation).find(subject(), hypothesis);
  }

  private ProofState run() {
    Occurrence.Found found = find();
    List<Supplier<ProofState>> direct = new ArrayList<>();
    List<Supplier<ProofState>> carried = new ArrayList<>();
    for (Instance.Detail detail : Instance.Detail.values()) {
      if (detail != Instance.Detail.SHORT_ARGUMENTS) {
        Supplier<Expression> proof = () -> found.instance().write(detail);
        direct.add(() -> state.assign(new ProofNode.Rewritten(proof.get(), GoalId.fresh())));
        carried.add(
            () ->
                LemmaLifting.stating(
                    state, transport(found), type -> carry(type, found.type(), proof.get())));
      }
    }
    Set<Variable> untouched = mentionedByProof(found);
    boolean reachesSubject = hypothesis == null || !untouched.contains(local(hypothesis).value());
    boolean isExact = reachesSubject && changesOnlySubject(found, untouched);
    // Changing more than was asked is better than failing on a type that cannot be written.
    boolean isDirect = isExact || (reachesSubject && !canBeWritten(transport(found)));
    if (isDirect
        && LemmaLifting.unsettlesFacts(
            state, variable -> !untouched.contains(variable) && found.changes(variable.type()))) {
      ProofState bound = LemmaLifting.toClause(state, fact -> true);
      if (bound != state) {
        return new Rewriting(bound, equation, hypothesis).run();
      }
    }
    List<Supplier<ProofState>> ways = new ArrayList<>(isExact ? List.of() : carried);
    ways.addAll(isDirect ? direct : List.of());
    ProofState next = state.best(ways);
    if (next.leavesMoreOpenThan(state)) {
      throw StepFailure.of(
          "the implicit arguments of "
              + SourcePrinter.print(equation)
              + " cannot be inferred; give them");
    }
    return next;
  }

  // The variables that the proof of the equation needs keep their types.
  private Set<Variable> mentionedByProof(Occurrence.Found found) {
    Set<Variable> mentioned = new HashSet<>();
    Occurrences.collectVariables(found.instance().value(), mentioned);
    Occurrences.collectVariables(found.type(), mentioned);
    List<Variable> variables = state.context().variables();
    for (int index = variables.size() - 1; index >= 0; index--) {
      if (mentioned.contains(variables.get(index))) {
        Occurrences.collectVariables(variables.get(index).type(), mentioned);
      }
    }
    return mentioned;
  }

  private boolean changesOnlySubject(Occurrence.Found found, Set<Variable> untouched) {
    for (Hypothesis other : state.goal().hypotheses()) {
      if (!other.name().equals(hypothesis)
          && other.value() instanceof Variable variable
          && !untouched.contains(variable)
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
    Value[] sides = found.type().arguments();
    Variable variable = new Variable("w", sides[sides.length - 3]);
    sides[sides.length - 2] = variable;
    Value general = new Abstraction(found.left(), variable).apply(subject());
    Value rewritten = Substitution.of(variable, found.right()).apply(general);
    Value implication =
        hypothesis == null
            ? Closing.arrow(Binder.ANONYMOUS, rewritten, general)
            : Closing.arrow(Binder.ANONYMOUS, general, rewritten);
    Value premise = new Global(found.type().constant(), sides);
    return Closing.pi(
        new Binder("w", false), variable, Closing.arrow(Binder.ANONYMOUS, premise, implication));
  }

  /** Defines {@code rewritten _ refl given = given}, and uses it. */
  private ProofState carry(Expression type, Global equality, Expression proof) {
    String given = Variables.fresh("given", name -> false, state.context());
    List<Binder> parameters =
        Stream.of("_", "equation", given).map(name -> new Binder(name, false)).toList();
    LocalLemma lemma = LocalLemma.of(Variables.forLemma("rewritten", state), type, parameters);
    Constant reflexivity = equality.constant().asData().constructors().get(0);
    ProofNode.Alternative only =
        ProofNode.Alternative.of(
            Constructors.apply(reflexivity, equality, List.of(), state.context()), List.of());
    Expression call = Trees.call(Trees.name(lemma.name()), Trees.UNDERSCORE, proof);
    GoalId rest = GoalId.fresh();
    ProofNode use =
        hypothesis == null
            ? new ProofNode.Filling(Trees.call(call, rest.hole()), List.of(rest))
            : ProofNode.WithSplit.naming(
                List.of(hypothesis), List.of(Trees.call(call, Trees.name(hypothesis))));
    return state
        .with(lemma.body(), new ProofNode.PatternSplit("equation", List.of(only)))
        .with(
            Objects.requireNonNull(only.goal()),
            new ProofNode.Filling(Trees.name(given), List.of()))
        .assign(new ProofNode.Where(lemma, use));
  }
}

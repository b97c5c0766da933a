package ndprove.proof.tactic.term;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import ndprove.elab.Probe;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Abstraction;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.tactic.support.CompleteTerm;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** {@code have}: a local fact, which goes into the {@code where} of the goal's clause. */
public record Having(ProofState state, String name) {
  public Having {
    Variables.requireNew(name, List.of(), state.goal());
  }

  /** At least one of the two is given. */
  public ProofState run(@Nullable Expression type, @Nullable Expression value) {
    if (type == null) {
      return define(Objects.requireNonNull(value));
    }
    return value == null ? state(type) : new TermSteps(state(type)).exact(value);
  }

  /** {@code have name : type}. */
  public ProofState state(Expression type) {
    Probe probe = state.probe();
    boolean isData = TypeShape.of(probe.checkType(type)).isPlainData();
    probe.finish();
    // The fact's proof may use any hypothesis, and a `where` sees none that a term binds.
    boolean seesAll = state.context().localsInsideTerm().isEmpty() && !state.isInHoleTerm();
    ProofState start = seesAll ? state : LemmaLifting.lift(state, List.of());
    LocalLemma lemma = LocalLemma.of(Variables.forLemma(name, start), type, List.of());
    // A number keeps its value under a `let`, where the `with` of a later split would hide it.
    return start.assign(
        start.goal().clause() == null || isData
            ? new ProofNode.Where(lemma, let(Trees.name(lemma.name())))
            : new ProofNode.StatedFact(name, lemma, GoalId.fresh()));
  }

  /** {@code have name = term}. */
  public ProofState define(Expression term) {
    CompleteTerm complete = CompleteTerm.of(state, term, null);
    Typed meaning = complete.typed();
    if (state.goal().clause() == null || Evaluator.whnf(meaning.value()) instanceof Variable) {
      return state.assign(let(complete.syntax()));
    }
    if (TypeShape.of(meaning.type()) == TypeShape.PROPOSITION) {
      String alias = Variables.forLemma(name, state);
      return state.assign(new ProofNode.NamedFact(name, alias, complete.syntax(), GoalId.fresh()));
    }
    // A `with` makes a variable of the value, but would also hide it wherever the goal mentions it.
    Abstraction abstraction = new Abstraction(meaning.value(), new Variable(name, meaning.type()));
    boolean mentioned =
        Stream.concat(
                Stream.of(state.target()), state.goal().hypotheses().stream().map(Hypothesis::type))
            .anyMatch(type -> abstraction.apply(type) != type);
    return mentioned
        ? state.assign(let(complete.syntax()))
        : LemmaLifting.toClause(state, fact -> false)
            .assign(ProofNode.WithSplit.naming(List.of(name), List.of(complete.syntax())));
  }

  private ProofNode let(Expression value) {
    GoalId rest = GoalId.fresh();
    Declaration definition = Trees.clause(Syntax.variable(name), value);
    return new ProofNode.Filling(Trees.let(List.of(definition), rest.hole()), List.of(rest));
  }
}

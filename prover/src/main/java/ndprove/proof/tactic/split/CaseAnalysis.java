package ndprove.proof.tactic.split;

import java.util.List;
import java.util.Objects;
import ndprove.proof.goal.OpenClause;
import ndprove.proof.state.ProofState;
import ndprove.proof.tactic.support.CompleteTerm;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** {@code cases}: a split in the clause's own patterns, or else a {@code with}. */
public final class CaseAnalysis {
  private CaseAnalysis() {}

  /** The patterns that a split on this variable would have. */
  public static List<Expression> patterns(ProofState state, Expression variable) {
    return CasePatterns.on(state, variable).of(List.of()).stream()
        .map(alternative -> alternative.patterns().get(0))
        .toList();
  }

  public static ProofState run(
      ProofState before, Expression subject, List<Expression> written, @Nullable String equation) {
    if (equation != null) {
      Variables.requireNew(equation, List.of(), before.goal());
    }
    CasePatterns patterns = CasePatterns.on(before, subject);
    // The equation speaks of the variable, so no part may take over its name.
    CasePatterns naming =
        equation == null ? patterns : new CasePatterns(patterns.state(), patterns.subject(), null);
    return split(patterns, naming.of(written), equation);
  }

  /** Splits with patterns that a step has made, and whose names it has checked. */
  public static ProofState by(
      ProofState state, Expression subject, List<ProofNode.Alternative> cases) {
    return split(CasePatterns.on(state, subject), cases, null);
  }

  /** Without any case, the clause becomes an absurd one. */
  public static ProofState split(
      CasePatterns patterns, List<ProofNode.Alternative> cases, @Nullable String equation) {
    CompleteTerm subject = patterns.subject();
    ProofState own = LemmaLifting.toClause(patterns.state(), subject.typed().value());
    return split(own, subject.syntax(), cases, equation);
  }

  /** The goal must be a whole right-hand side. */
  public static ProofState split(
      ProofState state,
      Expression subject,
      List<ProofNode.Alternative> cases,
      @Nullable String equation) {
    OpenClause clause = Objects.requireNonNull(state.goal().clause());
    String variable = CasePatterns.variableOf(subject, state.context());
    List<ProofNode.Alternative> branches =
        cases.isEmpty()
            ? List.of(new ProofNode.Alternative(List.of(Trees.ABSURD), List.of(), null))
            : cases;
    return state.assign(
        variable != null && equation == null && !clause.rewritten() && clause.binds(variable)
            ? new ProofNode.PatternSplit(variable, branches)
            : new ProofNode.WithSplit(List.of(subject), equation, branches));
  }
}

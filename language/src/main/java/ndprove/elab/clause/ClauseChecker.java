package ndprove.elab.clause;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.admit.ElaboratedClause;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.error.PatternErrors;
import ndprove.elab.match.CheckedClause;
import ndprove.elab.match.TreeBuilder;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.LeftHandSide;
import ndprove.elab.pattern.LeftHandSideChecker;
import ndprove.elab.pattern.SourceClause;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Checks the clauses of a function, and defines it by their case tree. */
public record ClauseChecker(Elaboration elaboration) {

  /** An error in one clause is reported, and the next is checked all the same. */
  public void define(FunctionHeader header, List<SourceClause> clauses, Span span) {

    Copatterns copatterns = new Copatterns(elaboration, header, clauses, span);
    if (copatterns.occur()) {
      copatterns.define();
      return;
    }
    WaitingClauses waiting =
        WaitingClauses.of(elaboration, header, clauses, () -> define(header, clauses, span));
    if (waiting != null) {
      elaboration.solver().postponeFirst(waiting);
      return;
    }
    List<CheckedClause> checked = new ArrayList<>();
    for (SourceClause clause : clauses) {
      elaboration.recover(() -> checked.add(check(header, clause)));
    }
    if (checked.size() < clauses.size()
        || !elaboration.recover(() -> compile(header, checked, clauses, span))) {
      Origin.of(header.function()).fail();
    }
  }

  CheckedClause check(FunctionHeader header, SourceClause clause) {
    LeftHandSide left = new LeftHandSideChecker(elaboration, header).check(clause);
    Value body = rightSide(left, clause, 0);
    if (Origin.of(header.function()).role() != Origin.Role.PATTERN_LAMBDA) {
      elaboration.solver().settle();
    }
    return keep(header, clause.span(), left, body);
  }

  CheckedClause keep(FunctionHeader header, Span span, LeftHandSide left, @Nullable Value body) {
    if (body != null) {
      elaboration
          .block()
          .clausesOf(header.function())
          .add(
              new ElaboratedClause(
                  span,
                  left.context(),
                  left.patterns(),
                  left.arguments(),
                  left.head().call(),
                  body));
    }
    return new CheckedClause(left.patterns(), body);
  }

  void compile(
      FunctionHeader header, List<CheckedClause> checked, List<SourceClause> clauses, Span span) {
    TreeBuilder.Result result = TreeBuilder.build(header.start(), checked);
    if (result.undecided() != null) {
      throw PatternErrors.undecided(result.undecided(), ErrorKind.COVERAGE, span, header.outer());
    }
    if (!result.missing().isEmpty()) {
      throw MissingCases.error(
          header, elaboration.block().clausesOf(header.function()), result.missing(), span);
    }
    for (int number : result.unreachable()) {
      if (number < clauses.size()) {
        elaboration.warn(
            ErrorKind.COVERAGE,
            clauses.get(number).span(),
            "this clause is never reached: earlier ones cover its cases");
      }
    }
    elaboration.block().define(header.function(), result.tree());
  }

  /**
   * The value of a clause from one of its steps on. An absurd clause has none, but all its text is
   * checked.
   */
  @Nullable Value rightSide(LeftHandSide left, SourceClause clause, int step) {
    Value value = checkFrom(left, clause, step);
    return left.absurd() ? null : value;
  }

  private @Nullable Value checkFrom(LeftHandSide left, SourceClause clause, int step) {
    if (step < clause.steps().size()) {
      return new WithFunctions(elaboration).check(left, clause, step);
    }
    Context context = elaboration.checkWhere(clause.where(), left.context());
    if (left.absurd()) {
      if (clause.right() == null) {
        return null;
      }
      elaboration.warn(
          ErrorKind.TYPE,
          clause.span(),
          "a clause with the pattern () needs no right-hand side; it is never used");
      if (clause.right() instanceof Expression.Underscore) {
        return null;
      }
    }
    if (clause.right() == null) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          clause.span(),
          "this clause needs `=` and a right-hand side, or an absurd pattern ()");
    }
    return elaboration.check(clause.right(), left.target(), context);
  }
}

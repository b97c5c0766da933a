package ndprove.elab.clause;

import java.util.List;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.SourceClause;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Blockers;
import ndprove.elab.unify.Task;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/**
 * Clauses whose function has a type that is still unknown, as after {@code f : _}, until a use
 * tells it.
 */
record WaitingClauses(
    Elaboration elaboration, FunctionHeader header, List<SourceClause> clauses, Span span)
    implements Task {
  @Override
  public boolean isReady() {
    return !Blockers.isBlocked(header.start().target()) || clauses.get(0).patterns().isEmpty();
  }

  @Override
  public void run() {
    new ClauseChecker(elaboration).define(header, clauses, span);
  }

  @Override
  public RuntimeException failure() {
    return new DiagnosticException(
        ErrorKind.UNSOLVED,
        span,
        "the type of " + header.function() + " is not known to be a function type; write it out");
  }
}

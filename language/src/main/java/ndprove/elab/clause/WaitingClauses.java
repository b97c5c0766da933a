package ndprove.elab.clause;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.core.Origin;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.LeftHandSideChecker;
import ndprove.elab.pattern.SourceClause;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Task;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import org.jspecify.annotations.Nullable;

/**
 * Clauses whose patterns cannot be checked until more is known of their function's type, as after
 * {@code f : _}. A use of the function may tell.
 *
 * @param unknowns the metavariables in that type when the patterns failed
 */
record WaitingClauses(List<Value> unknowns, Runnable define, RuntimeException failure)
    implements Task {
  /** Null if the clauses can be checked now. */
  static @Nullable WaitingClauses of(
      Elaboration elaboration, FunctionHeader header, List<SourceClause> clauses, Runnable define) {
    if (Origin.of(header.function()).role() != Origin.Role.FUNCTION) {
      return null;
    }
    List<Value> unknowns = new ArrayList<>();
    Occurrences.any(
        header.start().target(),
        part -> {
          if (part instanceof Value.Flexible) {
            unknowns.add(part);
          }
          return false;
        });
    try {
      for (SourceClause clause : unknowns.isEmpty() ? List.<SourceClause>of() : clauses) {
        new LeftHandSideChecker(elaboration, header).check(clause);
      }
      return null;
    } catch (DiagnosticException failure) {
      return new WaitingClauses(unknowns, define, failure);
    }
  }

  @Override
  public boolean isReady() {
    return unknowns.stream().anyMatch(unknown -> Evaluator.force(unknown) != unknown);
  }

  @Override
  public void run() {
    define.run();
  }
}

package ndprove.elab.term;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.elab.error.MetaBlame;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.MetaSolver;
import ndprove.elab.unify.MetaVariable;
import ndprove.elab.unify.Task;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Checks a term once more is known of its type. */
record Postponement(
    Elaboration elaboration, Span span, Value type, Context context, Task.Resort resort) {
  Postponement(Elaboration elaboration, Span span, Value type, Context context) {
    this(elaboration, span, type, context, Task.Resort.FIRST);
  }

  /**
   * Puts a check off until {@code ready}, or until nothing else moves and it is {@code possible}.
   */
  Value until(BooleanSupplier ready, BooleanSupplier possible, Supplier<Value> check) {
    if (ready.getAsBoolean()) {
      return check.get();
    }
    MetaSolver solver = elaboration.solver();
    Value.Flexible standIn =
        solver.reserve(context.variableArray(), type, new MetaBlame(span, context, type, "this"));
    solver.postpone(
        new Task() {
          @Override
          public Resort resort() {
            return resort;
          }

          @Override
          public boolean isReady() {
            return ready.getAsBoolean();
          }

          @Override
          public void run() {
            solver.fill((MetaVariable) standIn.meta(), check.get());
          }

          @Override
          public boolean insist() {
            boolean runs = possible.getAsBoolean();
            if (runs) {
              run();
            }
            return runs;
          }

          @Override
          public RuntimeException failure() {
            return new DiagnosticException(
                ErrorKind.UNSOLVED,
                span,
                "the type of this cannot be inferred; add a signature, or qualify an overloaded constructor");
          }
        });
    return standIn;
  }
}

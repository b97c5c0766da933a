package ndprove.proof.tactic.support;

import java.util.List;
import java.util.function.Function;
import ndprove.elab.context.Context;
import ndprove.elab.print.Printer;
import ndprove.kernel.Value;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** Writes values as terms of a proof. What no text can stand for is left to be inferred. */
public record ValueWriter(ProofState state, Context context, boolean showsImplicits) {
  /** Tries a step with its values as a person would write them, then with implicit arguments. */
  public static ProofState best(ProofState state, Function<ValueWriter, ProofState> step) {
    return state.best(
        List.of(
            () -> step.apply(new ValueWriter(state, state.context(), false)),
            () -> step.apply(new ValueWriter(state, state.context(), true))));
  }

  public Expression write(Value value) {
    Value tidy = state.setting().refolding().apply(PartialEvaluation.tidyForSource(value, context));
    Printer printer = context.sourcePrinter();
    return PartialEvaluation.isNameable(tidy, context)
        ? (showsImplicits ? printer.showingImplicits() : printer).expression(tidy)
        : Trees.UNDERSCORE;
  }

  /** For a value that nothing else would determine. */
  public Expression require(Value value) {
    Expression written = write(value);
    if (written instanceof Expression.Underscore) {
      throw StepFailure.of(
          "this step has to write " + context.show(value) + ", and no text stands for that here",
          "It shows the inside of a `with` or `where`, or depends on another goal.");
    }
    return written;
  }
}

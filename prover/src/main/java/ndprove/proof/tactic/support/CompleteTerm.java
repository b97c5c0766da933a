package ndprove.proof.tactic.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.core.Typed;
import ndprove.elab.print.Printer;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * A term of the user's that leaves nothing open, with syntax for it that Agda can follow. If an
 * implicit argument can only be guessed, as in {@code &&-snd h}, the syntax has it written out.
 */
public record CompleteTerm(Expression syntax, Typed typed) {
  /** Checks the term against a type, or infers its type if there is none. */
  public static CompleteTerm of(ProofState state, Expression term, @Nullable Value type) {
    try {
      return new CompleteTerm(term, elaborate(state, term, type, false));
    } catch (DiagnosticException strict) {
      if (strict.diagnostic().kind() != ErrorKind.UNSOLVED) {
        throw strict;
      }
      Typed guessed;
      try {
        guessed = elaborate(state, term, type, true);
      } catch (DiagnosticException stillOpen) {
        throw strict;
      }
      if (!PartialEvaluation.isNameable(guessed.value(), state.context())) {
        throw strict;
      }
      return new CompleteTerm(spellOut(guessed.value(), state.context()), guessed);
    }
  }

  private static Typed elaborate(
      ProofState state, Expression term, @Nullable Value type, boolean guessing) {
    Probe probe = state.probe();
    probe.solver().approximate(guessing);
    Typed typed = type == null ? probe.infer(term, true) : new Typed(probe.check(term, type), type);
    probe.finish();
    return typed;
  }

  // Only the implicit arguments of lemmas are written; the terms inside them are left plain.
  private static Expression spellOut(Value value, Context context) {
    Printer printer = context.sourcePrinter();
    Value forced = Evaluator.force(value);
    Value head = forced;
    Value[] given = Value.NONE;
    if (forced instanceof Value.Applied applied) {
      head = applied.head();
      given = applied.arguments();
    } else if (forced instanceof Global call) {
      int unwritten = new ContextNaming(context).spellingOf(call).dropped();
      head = new Global(call.constant(), Arrays.copyOf(call.arguments(), unwritten));
      given = Arrays.copyOfRange(call.arguments(), unwritten, call.arguments().length);
    }
    List<Argument> arguments = new ArrayList<>();
    Value type = given.length == 0 ? null : Types.of(head);
    for (Value argument : given) {
      if (type == null || !(Evaluator.whnf(type) instanceof Value.Pi pi)) {
        return printer.showingImplicits().expression(forced);
      }
      boolean isProof = TypeShape.of(pi.domain()) == TypeShape.PROPOSITION;
      Expression written = isProof ? spellOut(argument, context) : printer.expression(argument);
      arguments.add(Trees.argument(written, pi.binder().visibility()));
      type = pi.instantiate(argument);
    }
    return Trees.apply(printer.showingImplicits().expression(head), arguments);
  }
}

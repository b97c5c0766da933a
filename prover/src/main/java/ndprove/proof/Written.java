package ndprove.proof;

import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.core.Typed;
import ndprove.elab.print.Printer;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * A complete expression of the user's, with text for it that Agda can follow. If an implicit
 * argument can only be guessed, as in {@code &&-snd h}, the text has it written out.
 */
record Written(String text, Typed typed) {
  /** Checks the expression against a type, or infers its type if there is none. */
  static Written of(State state, Span span, @Nullable Value type) {
    try {
      return new Written(Texts.of(span), elaborate(state, span, type, false));
    } catch (DiagnosticException strict) {
      if (strict.diagnostic().kind() != ErrorKind.UNSOLVED) {
        throw strict;
      }
      Typed guessed;
      try {
        guessed = elaborate(state, span, type, true);
      } catch (DiagnosticException stillOpen) {
        throw strict;
      }
      if (!Instance.isNameable(guessed.value(), state.context())) {
        throw strict;
      }
      return new Written(spellOut(guessed.value(), state.context()), guessed);
    }
  }

  private static Typed elaborate(State state, Span span, @Nullable Value type, boolean guessing) {
    Probe probe = state.probe();
    probe.solver().approximate(guessing);
    Expression expression = Parser.expression(span);
    Typed typed =
        type == null
            ? probe.infer(expression, true)
            : new Typed(probe.check(expression, type), type);
    probe.finish();
    return typed;
  }

  // Only the implicit arguments of lemmas are written; the terms inside them are left plain.
  private static String spellOut(Value value, Context context) {
    Printer printer = context.sourcePrinter();
    Value forced = Evaluator.force(value);
    Value[] arguments =
        forced instanceof Global call
            ? call.arguments()
            : forced instanceof Value.Applied applied ? applied.arguments() : Value.NONE;
    if (arguments.length == 0
        || (forced instanceof Global call
            && context.scope().lookup(call.constant().name()).isEmpty())) {
      return printer.showingImplicits().print(forced);
    }
    Value head =
        forced instanceof Global call ? call.constant().value() : ((Value.Applied) forced).head();
    StringBuilder text = new StringBuilder(printer.printArgument(head));
    Value type = Types.of(head);
    for (Value argument : arguments) {
      if (type == null || !(Evaluator.whnf(type) instanceof Value.Pi pi)) {
        return printer.showingImplicits().print(forced);
      }
      boolean isProof = Variables.suggest(Binder.ANONYMOUS, pi.domain()).equals("h");
      String written = isProof ? spellOut(argument, context) : printer.print(argument);
      text.append(' ')
          .append(pi.binder().hidden() ? SourcePrinter.braced(written) : Texts.atom(written));
      type = pi.instantiate(argument);
    }
    return text.toString();
  }
}

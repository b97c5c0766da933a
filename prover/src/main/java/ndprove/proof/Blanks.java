package ndprove.proof;

import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;

/** Lets an inner lemma leave its arguments out too: {@code sym +0} is {@code sym (+0 _)}. */
final class Blanks {
  private Blanks() {}

  /** The expression as it is, unless it only has a type with blanks after its last argument. */
  static Span addTo(Span written, State state) {
    if (!(Parser.expression(written) instanceof Expression.Sequence sequence)
        || !isIllTyped(written, state)) {
      return written;
    }
    Span last = sequence.items().get(sequence.items().size() - 1).span();
    String head = written.text().substring(0, last.start() - written.start());
    String inner = Texts.of(last) + " _".repeat(missingArguments(last, state));
    Span completed = new SourceFile("<step>", head + "(" + inner + ")").whole();
    return isIllTyped(completed, state) ? written : completed;
  }

  private static boolean isIllTyped(Span expression, State state) {
    try {
      state.probe().infer(Parser.expression(expression), false);
      return false;
    } catch (DiagnosticException error) {
      return error.diagnostic().kind() == ErrorKind.TYPE;
    }
  }

  private static int missingArguments(Span function, State state) {
    Value type;
    try {
      type = state.probe().infer(Parser.expression(function), false).type();
    } catch (DiagnosticException notAloneEither) {
      return 0;
    }
    int count = 0;
    while (Evaluator.whnf(type) instanceof Value.Pi pi) {
      count += pi.binder().hidden() ? 0 : 1;
      type = pi.instantiate(pi.fresh());
    }
    return count;
  }
}

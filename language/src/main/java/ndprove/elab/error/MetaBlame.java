package ndprove.elab.error;

import ndprove.elab.context.Context;
import ndprove.elab.unify.Blame;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Answers for a metavariable. {@code what} says which part of the source was left out or, with a
 * {@code function}, is the name of its implicit argument.
 */
public record MetaBlame(
    Span span, Context context, @Nullable Value type, String what, @Nullable String function)
    implements Blame {
  public MetaBlame(Span span, Context context, @Nullable Value type, String what) {
    this(span, context, type, what, null);
  }

  @Override
  public RuntimeException mismatch(Value expected, Value actual) {
    return new ConstraintBlame(span, context, expected, actual).mismatch(expected, actual);
  }

  @Override
  public RuntimeException undecided(@Nullable Value expected, @Nullable Value actual) {
    String message =
        function == null
            ? what + " cannot be inferred; write it out"
            : "the implicit argument "
                + what
                + " of "
                + function
                + " cannot be inferred; give it as {"
                + what
                + " = …}";
    return type == null
        ? new DiagnosticException(ErrorKind.UNSOLVED, span, message)
        : new DiagnosticException(
            ErrorKind.UNSOLVED, span, message, "its type: " + context.show(type));
  }
}

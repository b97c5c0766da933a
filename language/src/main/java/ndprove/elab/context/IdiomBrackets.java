package ndprove.elab.context;

import java.util.Arrays;
import ndprove.syntax.operator.Operators;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;

/**
 * Reads {@code ⦇ f a b | e ⦈} as {@code pure f <*> a <*> b <|> pure e}, with the names in scope.
 */
final class IdiomBrackets {
  private IdiomBrackets() {}

  static Expression expand(Expression.Idiom idiom, Context context) {
    Expression whole = null;
    for (int index = idiom.alternatives().size() - 1; index >= 0; index--) {
      Expression one = applicative(idiom.alternatives().get(index), idiom.span(), context);
      whole = whole == null ? one : call("_<|>_", idiom.span(), one, whole);
    }
    return whole == null ? new Expression.Name(idiom.span(), "empty") : whole;
  }

  private static Expression applicative(Expression written, Span span, Context context) {
    Expression grouped =
        written instanceof Expression.Sequence sequence
            ? Operators.resolve(sequence, Notations.ofExpressions(context))
            : written;
    Expression lifted = call("pure", span, grouped.head());
    for (Argument argument : grouped.arguments()) {
      if (argument.hidden()) {
        throw new DiagnosticException(
            ErrorKind.SCOPE,
            argument.span(),
            "only explicit arguments may stand in idiom brackets");
      }
      lifted = call("_<*>_", span, lifted, argument.expression());
    }
    return lifted;
  }

  private static Expression call(String function, Span span, Expression... arguments) {
    return new Expression.Application(
        span,
        new Expression.Name(span, function),
        Arrays.stream(arguments).map(Argument::explicit).toList());
  }
}

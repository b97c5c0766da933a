package ndprove.elab.term;

import java.util.function.Function;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Expression;

/** In Agda any two {@code λ ()} are equal. Here those of one type in one file are one function. */
final class AbsurdLambdas {
  private AbsurdLambdas() {}

  static boolean includes(Expression.PatternLambda lambda) {
    Expression.LambdaClause first = lambda.clauses().get(0);
    return lambda.clauses().size() == 1
        && first.body() == null
        && first.patterns().size() == 1
        && first.patterns().get(0).expression() instanceof Expression.Absurd;
  }

  /** The earlier function of this type, or else the one that {@code define} makes in a context. */
  static Value share(
      Elaboration elaboration, Value type, Context outer, Function<Context, Constant> define) {
    Context needed = outer.neededBy(type);
    Value closed = needed.closeFrom(0, type);
    for (Constant earlier : elaboration.absurdLambdas()) {
      if (elaboration.isUsable(earlier)
          && !Origin.of(earlier).hasFailed()
          && Origin.of(earlier).contextSize() == needed.size()
          && FoldedEquality.holds(earlier.type(), closed)) {
        return Evaluator.apply(earlier.value(), needed.arguments());
      }
    }
    Constant function = define.apply(needed);
    elaboration.absurdLambdas().add(function);
    return Evaluator.apply(function.value(), needed.arguments());
  }
}

package ndprove.curry.translate.rewrite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Type;

/** How many arguments a function takes before it does anything, which may exceed its parameters. */
final class Arities {
  private final Map<FlatOperation, Integer> known = new HashMap<>();

  int of(FlatOperation operation) {
    Integer arity = known.get(operation);
    if (arity == null) {
      known.put(operation, operation.parameters().size());
      arity = operation.parameters().size() + missing(operation.body());
      known.put(operation, arity);
    }
    return arity;
  }

  /** How many more arguments the expression waits for without making a choice first. */
  private int missing(FlatTerm expression) {
    if (expression instanceof FlatTerm.Lambda lambda) {
      return lambda.parameters().size() + missing(lambda.body());
    } else if (expression instanceof FlatTerm.Call call && areValues(call.arguments())) {
      FlatTerm.Lambda step = FixedPoints.step(call);
      return step == null
          ? of(call.operation()) - call.arguments().size()
          : Math.max(0, step.parameters().size() - call.arguments().size());
    } else if (expression instanceof FlatTerm.Apply apply && areValues(apply.arguments())) {
      return Math.max(0, missing(apply.function()) - apply.arguments().size());
    } else if (expression instanceof FlatTerm.Case split && split.scrutinee() instanceof Variable) {
      return split.branches().stream().mapToInt(branch -> missing(branch.body())).min().orElse(0);
    }
    return 0;
  }

  private boolean areValues(List<FlatTerm> expressions) {
    return expressions.stream().allMatch(this::isValue);
  }

  private boolean isValue(FlatTerm expression) {
    return expression instanceof Variable
        || expression instanceof FlatTerm.Literal
        || (expression instanceof FlatTerm.Construct data && areValues(data.arguments()))
        || (expression.type() instanceof Type.Arrow && missing(expression) > 0);
  }
}

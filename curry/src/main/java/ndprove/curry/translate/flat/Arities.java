package ndprove.curry.translate.flat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Function;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;

/** How many arguments a function takes before it does anything, which may exceed its parameters. */
final class Arities {
  private final Program program;
  private final Map<Name, Integer> known = new HashMap<>();

  Arities(Program program) {
    this.program = program;
  }

  int of(Name name) {
    Integer arity = known.get(name);
    if (arity == null) {
      Function function = program.function(name);
      known.put(name, function.parameters().size());
      arity = function.parameters().size() + missing(function.body());
      known.put(name, arity);
    }
    return arity;
  }

  /** How many more arguments the expression waits for without making a choice first. */
  private int missing(Expression expression) {
    if (expression instanceof Expression.Lambda lambda) {
      return 1 + missing(lambda.body());
    } else if (expression instanceof Expression.Call call && areValues(call.arguments())) {
      return of(call.function()) - call.arguments().size();
    } else if (expression instanceof Expression.Apply apply && isValue(apply.argument())) {
      return Math.max(0, missing(apply.function()) - 1);
    } else if (expression instanceof Expression.Case split
        && split.scrutinee() instanceof Expression.Variable) {
      return split.branches().stream().mapToInt(branch -> missing(branch.body())).min().orElse(0);
    }
    return 0;
  }

  private boolean areValues(List<Expression> expressions) {
    return expressions.stream().allMatch(this::isValue);
  }

  private boolean isValue(Expression expression) {
    return expression instanceof Expression.Variable
        || expression instanceof Expression.Literal
        || (expression instanceof Expression.Construct data && areValues(data.arguments()))
        || (expression.type() instanceof Type.Arrow && missing(expression) > 0);
  }
}

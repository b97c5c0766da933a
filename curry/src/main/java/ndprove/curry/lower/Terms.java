package ndprove.curry.lower;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.syntax.source.Span;

/** Builds core expressions, with new variables where sharing needs them. */
final class Terms {
  private int count;

  Variable fresh(String name, Type type) {
    return new Variable(name, count++, type);
  }

  static boolean isAtom(Expression expression) {
    return expression instanceof Variable
        || expression instanceof Expression.Literal
        || (expression instanceof Expression.Construct data && data.arguments().isEmpty());
  }

  /** {@code let variable = value in body}, without the binding where nothing is shared. */
  static Expression bind(Variable variable, Expression value, Expression body) {
    int uses = uses(variable, body);
    if (uses == 0) {
      return body;
    }
    boolean inline = uses == 1 || isAtom(value);
    return inline
        ? Expressions.substitute(body, Map.of(variable, value))
        : new Expression.Let(variable, value, body);
  }

  /** A use under a lambda counts twice, since it may happen many times. */
  private static int uses(Variable variable, Expression expression) {
    if (expression instanceof Variable other) {
      return other.number() == variable.number() ? 1 : 0;
    }
    int[] total = {0};
    Expressions.map(
        expression,
        child -> {
          total[0] += uses(variable, child);
          return child;
        });
    return expression instanceof Expression.Lambda ? Math.min(2, 2 * total[0]) : total[0];
  }

  /** Gives {@code use} a variable that stands for the value. */
  Expression shared(
      String name, Expression value, java.util.function.Function<Variable, Expression> use) {
    if (value instanceof Variable variable) {
      return use.apply(variable);
    }
    Variable variable = fresh(name, value.type());
    return bind(variable, value, use.apply(variable));
  }

  static Expression apply(Expression function, List<Expression> arguments) {
    Expression result = function;
    for (Expression argument : arguments) {
      result = apply(result, argument);
    }
    return result;
  }

  static Expression apply(Expression function, Expression argument) {
    if (function instanceof Expression.Lambda lambda) {
      return bind(lambda.parameter(), argument, lambda.body());
    } else if (function instanceof Expression.Let let) {
      return bind(let.variable(), let.value(), apply(let.body(), argument));
    }
    return new Expression.Apply(function, argument, function.type().after(1));
  }

  /** Applies an operation of this arity and type, which exists only with all its arguments. */
  Expression saturate(
      int arity,
      Type type,
      List<Expression> given,
      java.util.function.Function<List<Expression>, Expression> operation) {
    if (given.size() >= arity) {
      Expression result = operation.apply(List.copyOf(given.subList(0, arity)));
      return apply(result, given.subList(arity, given.size()));
    }
    List<Variable> parameters = new ArrayList<>();
    for (int index = 0; index < arity; index++) {
      parameters.add(fresh("x", ((Type.Arrow) type.after(index)).from()));
    }
    return apply(lambdas(parameters, operation.apply(List.copyOf(parameters))), given);
  }

  static Expression lambdas(List<Variable> parameters, Expression body) {
    Expression result = body;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      result = new Expression.Lambda(parameters.get(index), result);
    }
    return result;
  }

  static Expression conditional(Expression condition, Expression yes, Expression no) {
    return condition.equals(Expression.TRUE) ? yes : Expression.conditional(condition, yes, no);
  }

  static Expression integer(long value) {
    return new Expression.Literal(BigInteger.valueOf(value));
  }

  static Expression beyond(String reason, Span span, Type type) {
    return new Expression.Beyond(new Unsupported(reason, span), type);
  }
}

package ndprove.curry.lower;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.syntax.source.Span;

/** Builds core expressions, with new variables where sharing needs them. */
final class Terms {
  private Terms() {}

  static boolean isAtom(Expression expression) {
    return expression instanceof Variable
        || expression instanceof Expression.Literal
        || (expression instanceof Expression.Construct data && data.arguments().isEmpty());
  }

  /** {@code let variable = value in body}, without the binding where nothing is shared. */
  static Expression bind(Variable variable, Expression value, Expression body) {
    int uses = Expressions.uses(body, variable);
    if (uses == 0) {
      return body;
    }
    boolean inline = uses == 1 || isAtom(value);
    return inline
        ? Expressions.substitute(body, Map.of(variable, value))
        : new Expression.Let(variable, value, body);
  }

  /** Gives {@code use} a variable that stands for the value. */
  static Expression shared(String name, Expression value, Function<Variable, Expression> use) {
    if (value instanceof Variable variable) {
      return use.apply(variable);
    }
    Variable variable = new Variable(name, value.type());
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
      Expression rest = Expression.lambda(Lists.drop(lambda.parameters(), 1), lambda.body());
      return bind(lambda.parameters().get(0), argument, rest);
    } else if (function instanceof Expression.Let let) {
      return bind(let.variable(), let.value(), apply(let.body(), argument));
    }
    return new Expression.Apply(function, List.of(argument));
  }

  /** Applies an operation of this arity and type, which exists only with all its arguments. */
  static Expression saturate(
      int arity,
      Type type,
      List<Expression> given,
      Function<List<Expression>, Expression> operation) {
    if (given.size() >= arity) {
      Expression result = operation.apply(List.copyOf(given.subList(0, arity)));
      return apply(result, given.subList(arity, given.size()));
    }
    List<Variable> parameters =
        Lists.map(type.parameters().subList(0, arity), each -> new Variable("x", each));
    return apply(Expression.lambda(parameters, operation.apply(List.copyOf(parameters))), given);
  }

  static Expression conditional(Expression condition, Expression yes, Expression no) {
    return condition.equals(Expression.TRUE) ? yes : Expression.conditional(condition, yes, no);
  }

  static Expression beyond(String reason, Span span, Type type) {
    return new Expression.Beyond(new Unsupported(reason, span), type);
  }
}

package ndprove.curry.lower;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.syntax.source.Span;

/** Builds core expressions, with new variables where sharing needs them. */
final class TermBuilder {
  private TermBuilder() {}

  static boolean isAtom(FlatTerm expression) {
    return expression instanceof Variable
        || expression instanceof FlatTerm.Literal
        || (expression instanceof FlatTerm.Construct data && data.arguments().isEmpty());
  }

  /** {@code let variable = value in body}, without the binding where nothing is shared. */
  static FlatTerm bind(Variable variable, FlatTerm value, FlatTerm body) {
    int uses = FlatTerms.uses(body, variable);
    if (uses == 0) {
      return body;
    }
    boolean inline = uses == 1 || isAtom(value);
    return inline
        ? FlatTerms.substitute(body, Map.of(variable, value))
        : new FlatTerm.Let(variable, value, body);
  }

  /** Gives {@code use} a variable that stands for the value. */
  static FlatTerm shared(String name, FlatTerm value, Function<Variable, FlatTerm> use) {
    if (value instanceof Variable variable) {
      return use.apply(variable);
    }
    Variable variable = new Variable(name, value.type());
    return bind(variable, value, use.apply(variable));
  }

  static FlatTerm apply(FlatTerm function, List<FlatTerm> arguments) {
    FlatTerm result = function;
    for (FlatTerm argument : arguments) {
      result = apply(result, argument);
    }
    return result;
  }

  static FlatTerm apply(FlatTerm function, FlatTerm argument) {
    if (function instanceof FlatTerm.Lambda lambda) {
      FlatTerm rest = FlatTerm.lambda(Lists.drop(lambda.parameters(), 1), lambda.body());
      return bind(lambda.parameters().get(0), argument, rest);
    } else if (function instanceof FlatTerm.Let let) {
      return bind(let.variable(), let.value(), apply(let.body(), argument));
    }
    return new FlatTerm.Apply(function, List.of(argument));
  }

  /** Applies an operation of this arity and type, which exists only with all its arguments. */
  static FlatTerm saturate(
      int arity, Type type, List<FlatTerm> given, Function<List<FlatTerm>, FlatTerm> operation) {
    if (given.size() >= arity) {
      FlatTerm result = operation.apply(List.copyOf(given.subList(0, arity)));
      return apply(result, given.subList(arity, given.size()));
    }
    List<Variable> parameters =
        Lists.map(type.parameters().subList(0, arity), each -> new Variable("x", each));
    return apply(FlatTerm.lambda(parameters, operation.apply(List.copyOf(parameters))), given);
  }

  static FlatTerm conditional(FlatTerm condition, FlatTerm yes, FlatTerm no) {
    return condition.equals(FlatTerm.TRUE) ? yes : FlatTerm.conditional(condition, yes, no);
  }

  static FlatTerm beyond(String reason, Span span, Type type) {
    return new FlatTerm.Beyond(new Unsupported(reason, span), type);
  }
}

package ndprove.curry.core;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.Span;

/** A top-level function. Its rules have become one tree of cases, choices and failures. */
public record Function(
    Name name,
    List<String> typeParameters,
    List<Expression.Variable> parameters,
    Expression body,
    Span span) {

  public Type type() {
    List<Type> types = new ArrayList<>();
    for (Expression.Variable parameter : parameters) {
      types.add(parameter.type());
    }
    return Type.arrows(types, body.type());
  }
}

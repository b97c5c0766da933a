package ndprove.curry.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import ndprove.curry.core.Claim;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Unsupported;
import ndprove.syntax.source.Span;

/** The variables that a property binds outside its combinators. They move into the operands. */
final class SharedValues {
  private final Specializer specializer;
  private final Span span;
  private final Map<Variable, Expression> values = new LinkedHashMap<>();

  SharedValues(Specializer specializer, Span span) {
    this.specializer = specializer;
    this.span = span;
  }

  void define(Variable variable, Expression value) {
    // A function that is unfolded twice binds the same variable twice.
    Expression earlier = values.put(variable, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new Rejection(new Unsupported("a local property that is used several times", span));
    }
  }

  Expression takeProperty(Variable variable) {
    Expression value = values.get(variable);
    if (value == null) {
      throw new Rejection(new Unsupported("a property that is given as an argument", span));
    }
    return value;
  }

  /** The expression under the definitions that it needs. */
  Expression close(Expression expression) {
    return close(expression, unused -> {});
  }

  private Expression close(Expression expression, Consumer<Variable> used) {
    List<Variable> variables = new ArrayList<>(values.keySet());
    Collections.reverse(variables);
    Expression result = expression;
    for (Variable variable : variables) {
      if (Expressions.freeVariables(result).contains(variable)) {
        used.accept(variable);
        result = Terms.bind(variable, requireNonNull(values.get(variable)), result);
      }
    }
    return result;
  }

  /** Whether operands share a choice depends on the Curry system, so such a claim is refused. */
  Claim distribute(Claim claim) {
    Set<Variable> seen = new HashSet<>();
    return claim.map(
        operand ->
            close(
                operand,
                variable -> {
                  if (!seen.add(variable)
                      && new Reach(specializer).expression(close(variable), span).mayChoose()) {
                    throw new Rejection(
                        new Unsupported(
                            "`%s` may have several values and is used by several operands"
                                .formatted(variable.name()),
                            span));
                  }
                }));
  }
}

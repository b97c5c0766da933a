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
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Unsupported;
import ndprove.syntax.source.Span;

/** The variables that a property binds outside its combinators. They move into the operands. */
final class SharedValues {
  private final Monomorphiser monomorphiser;
  private final Span span;
  private final Map<Variable, FlatTerm> values = new LinkedHashMap<>();

  SharedValues(Monomorphiser monomorphiser, Span span) {
    this.monomorphiser = monomorphiser;
    this.span = span;
  }

  void define(Variable variable, FlatTerm value) {
    // A function that is unfolded twice binds the same variable twice.
    FlatTerm earlier = values.put(variable, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new Rejection(new Unsupported("a local property that is used several times", span));
    }
  }

  FlatTerm takeProperty(Variable variable) {
    FlatTerm value = values.get(variable);
    if (value == null) {
      throw new Rejection(new Unsupported("a property that is given as an argument", span));
    }
    return value;
  }

  /** The expression under the definitions that it needs. */
  FlatTerm close(FlatTerm expression) {
    return close(expression, unused -> {});
  }

  private FlatTerm close(FlatTerm expression, Consumer<Variable> used) {
    List<Variable> variables = new ArrayList<>(values.keySet());
    Collections.reverse(variables);
    FlatTerm result = expression;
    for (Variable variable : variables) {
      if (FlatTerms.freeVariables(result).contains(variable)) {
        used.accept(variable);
        result = TermBuilder.bind(variable, requireNonNull(values.get(variable)), result);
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
                      && new Reach(monomorphiser).expression(close(variable), span).mayChoose()) {
                    throw new Rejection(
                        new Unsupported(
                            "`%s` may have several values and is used by several operands"
                                .formatted(variable.name()),
                            span));
                  }
                }));
  }
}

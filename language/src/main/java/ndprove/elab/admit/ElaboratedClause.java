package ndprove.elab.admit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.elab.context.Context;
import ndprove.elab.match.CheckedPattern;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A checked clause, kept so that a call in it can be shown in the clause's own words.
 *
 * @param arguments the values of the patterns
 * @param head the user's own function applied to its patterns, also in a with-clause
 */
public record ElaboratedClause(
    Span span,
    Context context,
    List<CheckedPattern> patterns,
    List<Value> arguments,
    Value head,
    Value body) {
  /** The call in this clause that the kernel has seen as {@code call}, made from {@code caller}. */
  @Nullable Value find(Global caller, Global call) {
    Map<Variable, Value> instance = new HashMap<>();
    int shared = Math.min(arguments.size(), caller.arguments().length);
    for (int index = 0; index < shared; index++) {
      if (!matches(arguments.get(index), caller.arguments()[index], instance)) {
        return null;
      }
    }
    Substitution substitution = new Substitution(instance);
    List<Value> calls = new ArrayList<>();
    Occurrences.any(
        body,
        part -> {
          if (part instanceof Global made && made.constant() == call.constant()) {
            calls.add(
                FoldedEquality.holds(substitution.apply(made), call) ? 0 : calls.size(), made);
          }
          return false;
        });
    return calls.isEmpty() ? null : calls.get(0);
  }

  private static boolean matches(Value pattern, Value value, Map<Variable, Value> instance) {
    if (pattern instanceof Variable variable) {
      instance.putIfAbsent(variable, value);
    } else if (pattern instanceof Global constructed
        && constructed.isConstructed()
        && value instanceof Global other
        && other.isConstructed()) {
      boolean same = constructed.constant() == other.constant();
      for (int index = 0; same && index < other.arguments().length; index++) {
        same = matches(constructed.arguments()[index], other.arguments()[index], instance);
      }
      return same;
    }
    return true;
  }
}

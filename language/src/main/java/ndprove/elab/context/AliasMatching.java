package ndprove.elab.context;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Reduction;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Tells whether a value is what a name of an applied module has been replaced by. */
final class AliasMatching {
  // The implicit parameters of the module, which may stand for anything.
  private final Set<Variable> open = new HashSet<>();
  private final Map<Variable, Value> found = new HashMap<>();
  private final Value meaning;

  AliasMatching(Entry alias, Context context) {
    Value body = context.use(alias).value();
    while (body instanceof Value.Lambda lambda && lambda.binder().hidden()) {
      Variable parameter = new Variable(lambda.binder().name(), null);
      open.add(parameter);
      body = lambda.instantiate(parameter);
    }
    meaning = body;
  }

  /** How many of the call's first arguments the name stands for; negative if it does not fit. */
  int argumentsCovered(Global call) {
    if (!(meaning instanceof Global start)
        || start.constant() != call.constant()
        || start.argumentCount() > call.argumentCount()) {
      return -1;
    }
    return matches(
            new Global(call.constant(), Arrays.copyOf(call.arguments(), start.argumentCount())))
        ? start.argumentCount()
        : -1;
  }

  boolean selects(Value.Projection field) {
    return open.isEmpty()
        && meaning instanceof Global call
        && Origin.of(call.constant()).role() == Origin.Role.PROJECTION
        && Reduction.unfoldOnce(call) instanceof Value.Projection own
        && FoldedEquality.holds(own, field);
  }

  private boolean matches(Value value) {
    collect(meaning, value);
    return FoldedEquality.holds(new Substitution(found).apply(meaning), value);
  }

  private void collect(Value pattern, Value value) {
    if (pattern instanceof Variable variable && open.contains(variable)) {
      found.putIfAbsent(variable, value);
    } else if (pattern instanceof Global wanted
        && Evaluator.force(value) instanceof Global given
        && wanted.constant() == given.constant()
        && wanted.argumentCount() == given.argumentCount()) {
      for (int index = 0; index < wanted.argumentCount(); index++) {
        collect(wanted.argument(index), given.argument(index));
      }
    }
  }
}

package ndprove.elab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.elab.match.Pattern;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Names the variables of a missing case as the user's clauses name theirs in the same places. */
final class ClauseNames {
  private final Map<Variable, Value> renamed = new HashMap<>();
  private final List<Variable> named;

  private ClauseNames(Context outer) {
    named = outer.variables();
  }

  static Value[] borrow(List<ClauseRecord> clauses, Value[] arguments, Context outer) {
    ClauseNames names = new ClauseNames(outer);
    for (ClauseRecord clause : clauses) {
      names.collect(clause.left().patterns(), arguments, clause.left().context());
    }
    return new Substitution(names.renamed).apply(arguments);
  }

  private void collect(List<Pattern> patterns, Value[] values, Context clause) {
    for (int index = 0; index < Math.min(patterns.size(), values.length); index++) {
      Value value = Evaluator.force(values[index]);
      if (patterns.get(index) instanceof Pattern.Any any
          && value instanceof Variable variable
          && !named.contains(variable)) {
        for (Context.Local local : clause.locals()) {
          if (local.value() == any.variable()) {
            renamed.putIfAbsent(variable, new Variable(local.name(), variable.typeIfKnown()));
          }
        }
      } else if (patterns.get(index) instanceof Pattern.Constructed written
          && value instanceof Global given
          && given.constant() == written.constructor()) {
        collect(written.fields(), given.fields(), clause);
      }
    }
  }
}

package ndprove.elab.clause;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.elab.admit.ElaboratedClause;
import ndprove.elab.admit.MutualBlock;
import ndprove.elab.match.CheckedPattern;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/**
 * Lets a clause compute with the earlier clauses of its function. For the kernel a function does
 * not compute until it is whole, so such a call is replaced by its result.
 */
public final class EarlierClauses {
  private final Map<Variable, Value> bindings = new HashMap<>();
  private boolean mismatch;
  private boolean stuck;

  private EarlierClauses() {}

  /** The result if the value is a call that a finished clause decides; otherwise the value. */
  public static Value reduce(Value value, MutualBlock block) {
    if (!(value instanceof Global call) || call.constant().definition() != Definition.PENDING) {
      return value;
    }
    Value[] arguments = call.arguments();
    for (ElaboratedClause clause : block.clausesOf(call.constant())) {
      EarlierClauses match = new EarlierClauses();
      match.all(clause.patterns(), arguments);
      if (match.stuck) {
        break;
      }
      if (!match.mismatch) {
        // A call among the arguments must stay, for the termination check to see.
        if (Occurrences.any(arguments, EarlierClauses::isUnfinished)
            || Occurrences.any(clause.body(), EarlierClauses::isUnfinished)) {
          break;
        }
        Value result = new Substitution(match.bindings).apply(clause.body());
        return Evaluator.apply(
            result, Arrays.copyOfRange(arguments, clause.patterns().size(), arguments.length));
      }
    }
    return value;
  }

  private static boolean isUnfinished(Value part) {
    return part instanceof Value.Flexible
        || (part instanceof Global call && !call.constant().isAdmitted());
  }

  private void all(List<CheckedPattern> patterns, Value[] values) {
    stuck |= values.length < patterns.size();
    for (int index = 0; !stuck && index < patterns.size(); index++) {
      one(patterns.get(index), values[index]);
    }
  }

  private void one(CheckedPattern pattern, Value value) {
    if (pattern instanceof CheckedPattern.Any any) {
      if (any.variable() != null) {
        bindings.put(any.variable(), value);
      }
    } else if (pattern instanceof CheckedPattern.Absurd
        || !(Naturals.expose(Evaluator.force(value)) instanceof Global given
            && given.isConstructed())) {
      stuck = true;
    } else {
      CheckedPattern.Constructed wanted = (CheckedPattern.Constructed) pattern;
      if (wanted.constructor() == given.constant()) {
        all(wanted.fields(), given.fields());
      } else {
        mismatch = true;
      }
    }
  }
}

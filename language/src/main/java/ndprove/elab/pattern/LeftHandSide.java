package ndprove.elab.pattern;

import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.match.CheckedPattern;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;

/**
 * A checked left-hand side.
 *
 * @param outer the context around the clause, as its patterns have refined it
 * @param context that context with the names that the patterns bind
 * @param arguments the values of the patterns
 * @param refinement what the patterns have made of the variables around the clause
 * @param bound the names that the patterns bind
 * @param absurd whether a pattern is absurd, so that there is no right-hand side
 */
public record LeftHandSide(
    Context outer,
    Context context,
    Value target,
    WithParent head,
    List<CheckedPattern> patterns,
    List<Value> arguments,
    Substitution refinement,
    List<Context.Local> bound,
    boolean absurd) {
  public LeftHandSide withContexts(Context otherOuter, Context other) {
    return new LeftHandSide(
        otherOuter, other, target, head, patterns, arguments, refinement, bound, absurd);
  }

  /** For the later steps of a clause whose own patterns are absurd. */
  public LeftHandSide asAbsurd() {
    return new LeftHandSide(
        outer, context, target, head, patterns, arguments, refinement, bound, true);
  }
}

package ndprove.elab.unify;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** Finds the metavariables that keep a value from being known. */
public final class Blockers {
  private Blockers() {}

  /** The unsolved metavariable on which a value in weak head normal form is stuck, if any. */
  public static Value.@Nullable Flexible of(Value head) {
    return stuckOn(head) instanceof Value.Flexible flexible ? flexible : null;
  }

  /** What a value in weak head normal form is stuck on in the end, or else the value itself. */
  public static Value stuckOn(Value head) {
    if (head instanceof Value.Projection projection) {
      return stuckOn(projection.subject());
    }
    if (head instanceof Value.Applied applied) {
      return stuckOn(applied.head());
    }
    Value obstacle = head instanceof Global call ? Reduction.obstacleOf(call) : null;
    return obstacle == null ? head : stuckOn(obstacle);
  }

  public static boolean isBlocked(Value value) {
    return of(Evaluator.whnf(value)) != null;
  }

  public static boolean hasUnsolved(Value value) {
    return Occurrences.any(value, part -> part instanceof Value.Flexible);
  }

  public static List<MetaVariable> unsolvedIn(Value... values) {
    List<MetaVariable> found = new ArrayList<>();
    Occurrences.any(
        values,
        part -> {
          if (part instanceof Value.Flexible flexible) {
            found.add((MetaVariable) flexible.meta());
          }
          return false;
        });
    return found;
  }
}

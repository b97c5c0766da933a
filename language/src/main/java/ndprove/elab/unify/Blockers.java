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
    if (head instanceof Value.Flexible flexible) {
      return flexible;
    }
    if (head instanceof Value.Projection projection) {
      return of(projection.subject());
    }
    if (head instanceof Value.Applied applied) {
      return of(applied.head());
    }
    Value obstacle = head instanceof Global call ? Reduction.obstacleOf(call) : null;
    return obstacle == null ? null : of(obstacle);
  }

  public static boolean isBlocked(Value value) {
    return of(Evaluator.whnf(value)) != null;
  }

  public static boolean hasUnsolved(Value value) {
    return Occurrences.any(value, part -> part instanceof Value.Flexible);
  }

  static List<MetaVariable> unsolvedIn(Value... values) {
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

  static boolean anySolved(List<MetaVariable> metas) {
    for (MetaVariable meta : metas) {
      if (meta.isSolved()) {
        return true;
      }
    }
    return false;
  }
}

package ndprove.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A chain of calls, and by how much each last argument is smaller than each first parameter. */
final class CallPath {
  private final Global source;
  private final Global target;
  private final int[][] decreases;
  private final List<Value> calls;

  private CallPath(Global source, Global target, int[][] decreases, List<Value> calls) {
    this.source = source;
    this.target = target;
    this.decreases = decreases;
    this.calls = calls;
  }

  /** One call, made by a function whose arguments are the patterns in {@code caller}. */
  static CallPath of(Global caller, Global call, int depth) {
    Value[] patterns = caller.spine();
    Value[] arguments = call.spine();
    int[][] decreases = new int[patterns.length][arguments.length];
    for (int from = 0; from < patterns.length; from++) {
      for (int to = 0; to < arguments.length; to++) {
        decreases[from][to] = bounded(Sizes.decrease(arguments[to], patterns[from]), depth);
      }
    }
    return new CallPath(caller, call, decreases, List.of(caller, call));
  }

  // Keeping finitely many differences is what makes the set of paths finite.
  private static int bounded(int decrease, int depth) {
    return decrease <= -depth ? Sizes.UNKNOWN : Math.min(decrease, depth);
  }

  Constant from() {
    return source.constant();
  }

  Constant to() {
    return target.constant();
  }

  /** Each caller on the path, followed by the call that it makes. */
  List<Value> calls() {
    return calls;
  }

  CallPath then(CallPath next, int depth) {
    int[][] combined = new int[decreases.length][next.target.spine().length];
    for (int from = 0; from < combined.length; from++) {
      Arrays.fill(combined[from], Sizes.UNKNOWN);
      for (int via = 0; via < decreases[from].length; via++) {
        if (decreases[from][via] != Sizes.UNKNOWN) {
          for (int to = 0; to < combined[from].length; to++) {
            int both = bounded(Sizes.sum(decreases[from][via], next.get(via, to)), depth);
            combined[from][to] = Math.max(combined[from][to], both);
          }
        }
      }
    }
    List<Value> longer = new ArrayList<>(calls);
    longer.addAll(next.calls);
    return new CallPath(source, next.target, combined, longer);
  }

  private int get(int from, int to) {
    return from < decreases.length && to < decreases[from].length
        ? decreases[from][to]
        : Sizes.UNKNOWN;
  }

  /** Whether {@code other} joins the same functions and knows all that this path knows. */
  boolean isNoBetterThan(CallPath other) {
    if (from() != other.from() || to() != other.to()) {
      return false;
    }
    for (int from = 0; from < decreases.length; from++) {
      for (int to = 0; to < decreases[from].length; to++) {
        if (decreases[from][to] > other.get(from, to)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether repeating this loop shrinks some argument for ever: it has a cycle of positive sum. */
  boolean descends() {
    int size = decreases.length;
    int[][] best = new int[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        best[from][to] = get(from, to);
      }
    }
    for (int via = 0; via < size; via++) {
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size && best[from][via] != Sizes.UNKNOWN; to++) {
          best[from][to] = Math.max(best[from][to], Sizes.sum(best[from][via], best[via][to]));
        }
        if (best[from][from] > 0) {
          return true;
        }
      }
    }
    return false;
  }
}

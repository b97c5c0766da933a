package ndprove.graph;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** The nodes that a path leads to. */
public final class Reachability {
  private Reachability() {}

  /** In depth-first order. The start is among them only if it lies on a cycle. */
  public static <N> Set<N> from(N start, Function<N, ? extends Collection<N>> successors) {
    Set<N> found = new LinkedHashSet<>();
    add(start, successors, found);
    return found;
  }

  private static <N> void add(
      N node, Function<N, ? extends Collection<N>> successors, Set<N> found) {
    for (N next : successors.apply(node)) {
      if (found.add(next)) {
        add(next, successors, found);
      }
    }
  }
}

package ndprove.curry.translate.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the groups of mutually dependent nodes of a graph, by Tarjan's algorithm. */
public final class Components<T> {
  private final Function<T, Collection<T>> successors;
  private final Consumer<List<T>> finished;
  private final Map<T, Integer> depths = new HashMap<>();
  private final Set<T> done = new HashSet<>();
  private final List<T> stack = new ArrayList<>();

  /** Each group is reported once, after all the groups that it depends on. */
  public Components(Function<T, Collection<T>> successors, Consumer<List<T>> finished) {
    this.successors = successors;
    this.finished = finished;
  }

  /** Reports what can be reached from the node and has not been reported yet. */
  public void visit(T node) {
    if (!done.contains(node)) {
      try {
        lowestReached(node);
      } finally {
        depths.clear();
        stack.clear();
      }
    }
  }

  private int lowestReached(T node) {
    int depth = stack.size();
    int lowest = depth;
    depths.put(node, depth);
    stack.add(node);
    for (T next : successors.apply(node)) {
      if (!done.contains(next)) {
        Integer open = depths.get(next);
        lowest = Math.min(lowest, open == null ? lowestReached(next) : open);
      }
    }
    if (lowest == depth) {
      List<T> group = List.copyOf(stack.subList(depth, stack.size()));
      stack.subList(depth, stack.size()).clear();
      finished.accept(group);
      done.addAll(group);
    }
    return lowest;
  }
}

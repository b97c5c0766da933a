package ndprove.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the strongly connected components of a graph, by Tarjan's algorithm. */
public final class StrongComponents<N> {
  private final Function<N, ? extends Collection<N>> successors;
  private final Consumer<List<N>> listener;
  private final Set<N> reported = new HashSet<>();

  /** The listener hears of each component once, after all the components that it reaches. */
  public StrongComponents(
      Function<N, ? extends Collection<N>> successors, Consumer<List<N>> listener) {
    this.successors = successors;
    this.listener = listener;
  }

  /** Each component after those that it reaches. An edge to a node that is no key is ignored. */
  public static <N> List<List<N>> of(Map<N, ? extends Collection<N>> edges) {
    List<List<N>> found = new ArrayList<>();
    StrongComponents<N> components =
        new StrongComponents<>(
            node ->
                Objects.requireNonNull(edges.get(node)).stream()
                    .filter(edges::containsKey)
                    .toList(),
            found::add);
    edges.keySet().forEach(components::visit);
    return found;
  }

  /** Reports what can be reached from the node and has not been reported yet. */
  public void visit(N node) {
    if (!reported.contains(node)) {
      lowestReached(node, new ArrayList<>(), new HashMap<>());
    }
  }

  private int lowestReached(N node, List<N> stack, Map<N, Integer> depths) {
    int depth = stack.size();
    int lowest = depth;
    depths.put(node, depth);
    stack.add(node);
    for (N next : successors.apply(node)) {
      if (!reported.contains(next)) {
        Integer open = depths.get(next);
        lowest = Math.min(lowest, open == null ? lowestReached(next, stack, depths) : open);
      }
    }
    if (lowest == depth) {
      List<N> component = List.copyOf(stack.subList(depth, stack.size()));
      stack.subList(depth, stack.size()).clear();
      listener.accept(component);
      reported.addAll(component);
    }
    return lowest;
  }
}

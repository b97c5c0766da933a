package ndprove.elab.admit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.kernel.Constant;

/** The strongly connected components of a graph, each after those that it depends on. */
final class Components {
  private final Map<Constant, Set<Constant>> edges;
  private final Map<Constant, Integer> order = new HashMap<>();
  private final Deque<Constant> stack = new ArrayDeque<>();
  private final List<Set<Constant>> found = new ArrayList<>();

  private Components(Map<Constant, Set<Constant>> edges) {
    this.edges = edges;
  }

  static List<Set<Constant>> of(Map<Constant, Set<Constant>> edges) {
    Components components = new Components(edges);
    for (Constant node : edges.keySet()) {
      components.visit(node);
    }
    return components.found;
  }

  // Tarjan's algorithm: gives the earliest node still on the stack that this one reaches.
  private int visit(Constant node) {
    Integer known = order.get(node);
    Set<Constant> successors = edges.get(node);
    if (known != null || successors == null) {
      return known == null ? Integer.MAX_VALUE : known;
    }
    int own = order.size();
    order.put(node, own);
    stack.push(node);
    int earliest = own;
    for (Constant successor : successors) {
      earliest = Math.min(earliest, visit(successor));
    }
    if (earliest < own) {
      return earliest;
    }
    Set<Constant> component = new HashSet<>();
    while (!component.contains(node)) {
      Constant member = stack.pop();
      order.put(member, Integer.MAX_VALUE);
      component.add(member);
    }
    found.add(component);
    return Integer.MAX_VALUE;
  }
}

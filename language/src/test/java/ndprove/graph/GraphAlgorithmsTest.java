package ndprove.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class GraphAlgorithmsTest {
  private static final int NODES = 7;

  @Test
  void componentsAreTheNodesThatReachEachOtherAndComeAfterWhatTheyReach() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Map<Integer, List<Integer>> edges = new TreeMap<>();
      for (int node = 0; node < NODES; node++) {
        // The node NODES is no key.
        edges.put(node, random.ints(random.nextInt(3), 0, NODES + 1).boxed().toList());
      }
      List<Integer> earlier = new ArrayList<>();
      for (List<Integer> component : StrongComponents.of(edges)) {
        for (int node : component) {
          List<Integer> reached = reached(node, edges);
          assertThat(reached).containsAll(component);
          assertThat(earlier).noneMatch(other -> reached(other, edges).contains(node));
        }
        earlier.addAll(component);
      }
      assertThat(earlier).containsExactlyInAnyOrderElementsOf(edges.keySet());
    }
  }

  private static List<Integer> reached(int node, Map<Integer, List<Integer>> edges) {
    List<Integer> found = new ArrayList<>(List.of(node));
    found.addAll(Reachability.from(node, each -> edges.getOrDefault(each, List.of())));
    return found;
  }

  // The pattern "sx" is the successor of x.
  private static SizeChangeGraph<String> call(String from, String patterns, String to, String at) {
    return SizeChangeGraph.of(
        from,
        List.of(patterns.split(" ", -1)),
        to,
        List.of(at.split(" ", -1)),
        term -> term.length() > 1 ? List.of(term.substring(1)) : List.of());
  }

  @Test
  void acceptsLexicographicSwappedAndMutualDescent() {
    assertThat(
            SizeChangeGraph.terminates(
                List.of(call("f", "sm sn", "f", "m ?"), call("f", "sm sn", "f", "sm n"))))
        .isTrue();
    assertThat(SizeChangeGraph.terminates(List.of(call("f", "sm n", "f", "n m")))).isTrue();
    assertThat(
            SizeChangeGraph.terminates(
                List.of(call("f", "n", "g", "? n"), call("g", "m sn", "f", "n"))))
        .isTrue();
  }

  @Test
  void rejectsCallsThatEachShrinkWhatTheOtherRestores() {
    assertThat(
            SizeChangeGraph.terminates(
                List.of(call("f", "sm n", "f", "m sn"), call("f", "m sn", "f", "sm n"))))
        .isFalse();
    assertThat(SizeChangeGraph.terminates(List.of(call("f", "m n", "f", "n m")))).isFalse();
  }
}

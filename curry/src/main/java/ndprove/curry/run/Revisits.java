package ndprove.curry.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.Lists;
import org.jspecify.annotations.Nullable;

/**
 * Prunes a search in which repeats of a value mean nothing. A derivation ends when all that is left
 * of it is a call that another has made on the same data, as when two orders of rewriting meet.
 */
final class Revisits {
  /** For evaluating the arguments, which the program itself may never do. */
  private static final long MOST_STEPS = 2_000;

  private record Visit(FlatOperation operation, List<Node> arguments) {}

  private final BiFunction<Machine, Node, Node> finish;
  private final Set<Visit> visits = new HashSet<>();
  private boolean hasPruned;

  /** {@code finish} evaluates a node completely. */
  Revisits(BiFunction<Machine, Node, Node> finish) {
    this.finish = finish;
  }

  boolean hasPruned() {
    return hasPruned;
  }

  /** For the machine of one derivation. Only a recursion that has made a choice is looked at. */
  Machine.TailCalls observer(Machine machine) {
    Map<FlatOperation, Integer> positions = new HashMap<>();
    return (operation, arguments) -> {
      Derivation derivation = machine.derivation;
      Integer last = positions.put(operation, derivation.position());
      if (last != null && last < derivation.position() && !derivation.isRepeating()) {
        List<Node> data = dataOf(machine, arguments);
        if (data != null && !visits.add(new Visit(operation, data))) {
          hasPruned = true;
          throw Stop.failed();
        }
      }
    };
  }

  private @Nullable List<Node> dataOf(Machine machine, List<Node> arguments) {
    List<Node> values =
        machine.attempt(
            MOST_STEPS, () -> Lists.map(arguments, each -> finish.apply(machine, each)));
    return values != null && values.stream().allMatch(Node.Given.class::isInstance) ? values : null;
  }
}

package ndprove.search.refute;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import ndprove.choice.ChoiceTree;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** Why the claim fails on a counterexample. */
public sealed interface Evidence {
  /** The evidence as lines of text. */
  List<String> describe(Function<Value, String> printer);

  /** A value of a tree of choices, and the way to it from the root. */
  record Outcome(Value value, List<ChoiceTree.Side> path) {
    String route() {
      StringJoiner route = new StringJoiner(", ", "by the choices ", "");
      path.forEach(side -> route.add(side == ChoiceTree.Side.LEFT ? "left" : "right"));
      return route.setEmptyValue("with no choice").toString();
    }
  }

  /** What the two sides of an equation compute to. */
  record Sides(Value left, Value right) implements Evidence {
    @Override
    public List<String> describe(Function<Value, String> printer) {
      return List.of(
          "the left side is " + printer.apply(left), "the right side is " + printer.apply(right));
    }
  }

  /**
   * A value that fails a test that all values should pass.
   *
   * @param source the value that it was computed from, where it is itself only a truth value
   */
  record Offender(Outcome outcome, @Nullable Value source) implements Evidence {
    @Override
    public List<String> describe(Function<Value, String> printer) {
      String from = source == null ? "" : " (from " + printer.apply(source) + ")";
      String value = printer.apply(outcome.value()) + from;
      return List.of("it fails on the value " + value + ", reached " + outcome.route());
    }
  }

  /** The value that a hypothesis about membership speaks of. */
  record Member(Outcome outcome) implements Evidence {
    @Override
    public List<String> describe(Function<Value, String> printer) {
      return List.of(
          "the value " + printer.apply(outcome.value()) + " is reached " + outcome.route());
    }
  }

  /**
   * The first values of a tree, none of which will do.
   *
   * @param wanted the value that the claim says is among them, if it names one
   * @param more whether the tree has further values
   */
  record Absent(@Nullable Value wanted, List<Outcome> outcomes, boolean more) implements Evidence {
    @Override
    public List<String> describe(Function<Value, String> printer) {
      List<String> lines = new ArrayList<>();
      String missing = wanted == null ? "" : "no choices lead to " + printer.apply(wanted) + "; ";
      lines.add(missing + (outcomes.isEmpty() ? "there are no values" : "the values are:"));
      for (Outcome outcome : outcomes) {
        lines.add("  " + printer.apply(outcome.value()) + "  " + outcome.route());
      }
      if (more) {
        lines.add("  and more");
      }
      return lines;
    }
  }
}

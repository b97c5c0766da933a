package ndprove.curry.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The outcome of testing a property. */
public sealed interface Finding {

  /** The property is false in lazy Curry for these values of its parameters. */
  record Counterexample(Map<String, Datum> arguments, List<String> explanation) implements Finding {
    /** For example {@code x = Z, xs = [S Z]}. */
    public String summary() {
      List<String> parts = new ArrayList<>();
      arguments.forEach((name, value) -> parts.add(name + " = " + value));
      return parts.isEmpty() ? "(no arguments)" : String.join(", ", parts);
    }
  }

  /**
   * How many inputs passed, did not meet the condition, and could not be decided.
   *
   * @param conclusive whether there are no other inputs, and all were decided
   */
  record NoneFound(int passed, int skipped, int undecided, boolean conclusive) implements Finding {}
}

package ndprove.elab.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** A clause on its way down a case tree: what it has still to test, and what it has bound. */
record Row(
    int number,
    List<CheckedPattern> arguments,
    List<Test> tests,
    Map<Integer, Variable> bindings,
    List<Integer> surplus,
    @Nullable Value body) {
  /** A constructor or absurd pattern that a slot has to match. */
  record Test(int slot, CheckedPattern pattern) {}

  static Row of(int number, CheckedClause clause) {
    return new Row(number, clause.patterns(), List.of(), Map.of(), List.of(), clause.body());
  }

  /** Gives the next arguments their slots. Those past the clause's own go to its body. */
  Row introduce(int firstSlot, int count) {
    int taken = Math.min(count, arguments.size());
    List<Integer> more = new ArrayList<>(surplus);
    for (int index = taken; index < count; index++) {
      more.add(firstSlot + index);
    }
    return new Row(number, arguments.subList(taken, arguments.size()), tests, bindings, more, body)
        .place(tests.size(), tests.size(), firstSlot, arguments.subList(0, taken));
  }

  /** The row in the branch of this constructor, or null if it wants another one. */
  @Nullable Row assume(int slot, Constant constructor, int firstSlot) {
    for (int index = 0; index < tests.size(); index++) {
      if (tests.get(index).slot() == slot) {
        if (!(tests.get(index).pattern() instanceof CheckedPattern.Constructed wanted)) {
          return null;
        }
        return wanted.constructor() == constructor
            ? place(index, index + 1, firstSlot, wanted.fields())
            : null;
      }
    }
    return this;
  }

  /** Replaces the tests in a range by those of patterns for consecutive slots. */
  private Row place(int from, int to, int firstSlot, List<CheckedPattern> patterns) {
    List<Test> newTests = new ArrayList<>(tests.subList(0, from));
    Map<Integer, Variable> newBindings = new HashMap<>(bindings);
    for (int index = 0; index < patterns.size(); index++) {
      if (!(patterns.get(index) instanceof CheckedPattern.Any any)) {
        newTests.add(new Test(firstSlot + index, patterns.get(index)));
      } else if (any.variable() != null) {
        newBindings.put(firstSlot + index, any.variable());
      }
    }
    newTests.addAll(tests.subList(to, tests.size()));
    return new Row(number, arguments, newTests, newBindings, surplus, body);
  }

  /** The body as a term over this many slots. */
  CaseTree.Leaf leaf(int slots) {
    Variable[] variables = new Variable[slots];
    for (int slot = 0; slot < slots; slot++) {
      Variable bound = bindings.get(slot);
      variables[slot] = bound == null ? new Variable("_", null) : bound;
    }
    Value result = Objects.requireNonNull(body);
    for (int slot : surplus) {
      result = Evaluator.apply(result, variables[slot]);
    }
    return new CaseTree.Leaf(Closing.over(List.of(variables), result));
  }
}

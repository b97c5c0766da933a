package ndprove.proof;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Reduction;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** Looks at a goal for what might be tried on it. */
final class Advice {
  private static final int LEAVES_SEARCHED = 2000;

  private Advice() {}

  /** A line about the split that would let one of these values compute, if there is one. */
  static List<String> onStuck(Context context, Value... values) {
    for (Value value : values) {
      Value stuck = stuckOn(value);
      if (stuck != null) {
        String text = context.show(Unfolding.tidy(stuck));
        return List.of(
            "Computation is stuck on "
                + text
                + ": try `cases "
                + text
                + (stuck instanceof Variable ? "` or `induction " + text : "")
                + "`, or a `rewrite`.");
      }
    }
    return List.of();
  }

  private static @Nullable Value stuckOn(Value value) {
    if (!(Evaluator.whnf(value) instanceof Global call)) {
      return null;
    }
    Value obstacle = Reduction.obstacleOf(call);
    if (obstacle == null) {
      for (Value field : call.isConstructed() ? call.fields() : Value.NONE) {
        Value inner = stuckOn(field);
        if (inner != null) {
          return inner;
        }
      }
      return null;
    }
    // A test is better split as a whole than through the variables in it.
    boolean isTest =
        Types.of(obstacle) instanceof Global type
            && type.constant().definition() instanceof Definition.Data data
            && data.constructors().stream()
                .allMatch(constructor -> constructor.asConstructor().fields() == 0);
    Value deeper = isTest && !Unfolding.isMadeUp(obstacle) ? null : stuckOn(obstacle);
    return deeper == null ? obstacle : deeper;
  }

  /** Whether a leaf near the root of a choice tree is plainly this value. */
  static boolean holdsLeaf(Value tree, Value wanted) {
    Deque<Value> pending = new ArrayDeque<>(List.of(tree));
    for (int count = 0; count < LEAVES_SEARCHED && !pending.isEmpty(); count++) {
      if (Evaluator.whnf(pending.removeFirst()) instanceof Global node && node.isConstructed()) {
        Value[] fields = node.fields();
        if (fields.length == 1 && Conversion.equal(fields[0], wanted)) {
          return true;
        }
        if (fields.length > 1) {
          pending.addAll(Arrays.asList(fields));
        }
      }
    }
    return false;
  }

  /** The step that fits the outermost form of a goal. */
  static List<String> onShape(Value target) {
    if (Evaluator.whnf(target) instanceof Value.Pi) {
      return List.of("The goal is a function type: start with `intro`.");
    }
    if (Evaluator.whnf(target) instanceof Global type
        && type.constant().definition() instanceof Definition.Data data) {
      if (Equality.hasShape(type.constant())) {
        return List.of("The goal is an equation: try `refl` or `rewrite`.");
      }
      List<String> names = data.constructors().stream().map(Constant::name).toList();
      return List.of(
          names.isEmpty()
              ? "The goal is an empty type: try `absurd`."
              : "Its constructors: " + String.join(", ", names));
    }
    return List.of();
  }
}

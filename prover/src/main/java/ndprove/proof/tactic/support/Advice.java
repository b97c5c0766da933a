package ndprove.proof.tactic.support;

import java.util.List;
import ndprove.choice.ChoiceTree;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Reduction;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.reduction.ValueRunner;
import org.jspecify.annotations.Nullable;

/** Looks at a goal for what might be tried on it. */
public final class Advice {
  // Advice must come at once, even where a tree of choices is huge.
  private static final int SUBTREES_SEARCHED = 2000;

  private Advice() {}

  /** A line about the split that would let one of these values compute, if there is one. */
  public static List<String> onStuck(Context context, Value... values) {
    for (Value value : values) {
      Value stuck = stuckOn(value);
      if (stuck != null) {
        String text = show(stuck, context);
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

  /** The variable or the test that a split must be on for the value to compute, or null. */
  public static @Nullable Value stuckOn(Value value) {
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
    Value deeper = isTest && !PartialEvaluation.isMadeUp(obstacle) ? null : stuckOn(obstacle);
    return deeper == null ? obstacle : deeper;
  }

  /** What the outermost call that the value computes to is waiting to see, as it is written. */
  public static @Nullable Value awaitedBy(Value value) {
    if (Evaluator.whnf(value) instanceof Global call
        && call.constant().definition() instanceof Definition.Function function) {
      var run = new ValueRunner(Evaluator::whnf).run(function, call);
      return run.node() instanceof CaseTree.Split split ? run.slots()[split.slot()] : null;
    }
    return null;
  }

  /** Whether one of the first leaves of a choice tree is plainly this value. */
  public static boolean holdsLeaf(Value tree, Value wanted) {
    return ChoiceTree.of(tree)
        .subtrees()
        .limit(SUBTREES_SEARCHED)
        .anyMatch(
            part ->
                part.kind() == ChoiceTree.Kind.LEAF && Conversion.equal(part.element(), wanted));
  }

  /** A value for a message, computed as far as helps a reader. */
  public static String show(Value value, Context context) {
    return context.show(PartialEvaluation.tidy(value));
  }

  /** The step that fits the outermost form of a goal. */
  public static List<String> onShape(Value target) {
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

package ndprove.elab.admit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.core.CopatternValues;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Step;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a group whose calls do not shrink as they are written, as Agda does before it gives up.
 * The kernel checks the new group in full.
 */
final class CallUnfolding {
  private final Set<Constant> members = new HashSet<>();
  private boolean changed;

  private CallUnfolding() {}

  /** The group with the same meaning and other calls, or null if there is nothing to unfold. */
  static @Nullable List<Step> of(List<Step> group) {
    CallUnfolding unfolding = new CallUnfolding();
    for (Step step : group) {
      if (step instanceof Step.Body body) {
        unfolding.members.add(body.constant());
        // The refusal has left it undefined.
        body.constant().draftDefinition(Definition.Function.of(body.tree()));
      }
    }
    List<Step> unfolded = new ArrayList<>();
    for (Step step : group) {
      unfolded.add(step instanceof Step.Body body ? Zonker.rewrite(body, unfolding::unfold) : step);
    }
    return unfolding.changed ? unfolded : null;
  }

  private Value unfold(Value value) {
    // An instance that search has found late may be a record that is still being defined.
    Value selected = CopatternValues.selectEarly(value);
    changed |= selected != value;
    if (!(selected instanceof Global call)) {
      return selected;
    }
    List<Value> recursive = Arrays.stream(call.arguments()).filter(this::isRecursive).toList();
    // A call that a clause without recursion answers.
    boolean answered = members.contains(call.constant()) && recursive.isEmpty();
    // An INLINE function such as composition, which supplies the arguments of a member.
    boolean supplies =
        !members.contains(call.constant())
            && !recursive.isEmpty()
            && Origin.of(call.constant()).isInline();
    Value result = answered || supplies ? Reduction.unfoldOnce(call) : null;
    if (result == null || isRecursive(result) != supplies) {
      return call;
    }
    changed = true;
    return unfold(result);
  }

  private boolean isRecursive(Value value) {
    return Occurrences.any(
        value, part -> part instanceof Global call && members.contains(call.constant()));
  }
}

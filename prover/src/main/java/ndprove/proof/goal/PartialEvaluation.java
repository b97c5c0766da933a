package ndprove.proof.goal;

import java.util.Set;
import java.util.function.Predicate;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.elab.match.Parts;
import ndprove.elab.print.Naming;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Value;
import ndprove.reduction.ValueRunner;
import org.jspecify.annotations.Nullable;

/** Computes a type as far as helps a reader. What would take long is left as it is. */
public final class PartialEvaluation {
  // The most calls to unfold for one type: unasked, and for `normalize`.
  private static final int TIDY_STEPS = 300;
  private static final int NORMAL_STEPS = 20_000;

  private final Predicate<Global> wanted;

  // Set if the result is to be written as source.
  private final @Nullable ContextNaming naming;
  private int fuel = TIDY_STEPS;

  private PartialEvaluation(Predicate<Global> wanted, @Nullable ContextNaming naming) {
    this.wanted = wanted;
    this.naming = naming;
  }

  /** Unfolds the calls whose patterns match the arguments as they are written. */
  public static Value tidy(Value value) {
    return new PartialEvaluation(PartialEvaluation::matchesAsWritten, null).run(value);
  }

  /** The same, but not into a function that no text can name here. */
  public static Value tidyForSource(Value value, Context context) {
    return new PartialEvaluation(PartialEvaluation::matchesAsWritten, new ContextNaming(context))
        .run(value);
  }

  /** Also unfolds each call of these functions once. */
  public static Value unfold(Value value, Set<Constant> functions) {
    return tidy(unfoldOnce(value, functions));
  }

  private static Value unfoldOnce(Value value, Set<Constant> functions) {
    Value inner = Parts.map(Evaluator.force(value), part -> unfoldOnce(part, functions));
    Value unfolded =
        inner instanceof Global call && functions.contains(call.constant())
            ? Reduction.unfoldOnce(call)
            : null;
    return unfolded == null ? inner : unfolded;
  }

  /** Unfolds the outermost call one clause at a time, until it is a wanted one or is stuck. */
  public static Value unfoldUntil(Value value, Predicate<Global> wanted) {
    Value current = Evaluator.force(value);
    for (int step = 0; step < TIDY_STEPS; step++) {
      Value next =
          current instanceof Global call && !wanted.test(call) ? Reduction.unfoldOnce(call) : null;
      if (next == null) {
        return current;
      }
      current = Evaluator.force(next);
    }
    return Evaluator.whnf(current);
  }

  public static Value normalise(Value value) {
    PartialEvaluation unfolding = new PartialEvaluation(call -> true, null);
    unfolding.fuel = NORMAL_STEPS;
    return unfolding.normal(value);
  }

  private Value normal(Value value) {
    return fuel-- <= 0 ? value : Parts.map(Evaluator.whnf(value), this::normal);
  }

  private Value run(Value value) {
    Value result = visit(value);
    return fuel < 0 ? value : result;
  }

  private Value visit(Value value) {
    Value inner = Parts.map(Evaluator.force(value), this::visit);
    Value unfolded =
        inner instanceof Global call && wanted.test(call) && fuel-- > 0
            ? Reduction.unfoldOnce(call)
            : null;
    if (unfolded == null) {
      return naming == null ? inner : refold(inner, naming);
    }
    Value result = visit(unfolded);
    return naming != null
            && !nameless(naming).test(inner)
            && Occurrences.any(result, nameless(naming))
        ? inner
        : result;
  }

  /** The call that a stuck {@code with} came from, as long as it still computes to that. */
  private static Value refold(Value value, ContextNaming naming) {
    Naming.WithDisplay display = value instanceof Global call ? naming.displayOf(call) : null;
    return display != null && Conversion.equal(display.parent(), value) ? display.parent() : value;
  }

  /** Whether text in this context can stand for the value. */
  public static boolean isNameable(Value value, Context context) {
    return !Occurrences.any(value, nameless(new ContextNaming(context)).or(Hole::isUnknown));
  }

  /** Tells the calls of a function behind a {@code with}, or in another clause's {@code where}. */
  private static Predicate<Value> nameless(ContextNaming naming) {
    return value ->
        isMadeUp(value)
            || (value instanceof Global call
                && Origin.of(call.constant()).role() == Origin.Role.FUNCTION
                && !naming.canName(call.constant()));
  }

  public static boolean isMadeUp(Value value) {
    Origin.Role role =
        value instanceof Global call ? Origin.of(call.constant()).role() : Origin.Role.FUNCTION;
    return role == Origin.Role.WITH || role == Origin.Role.PATTERN_LAMBDA;
  }

  private static boolean matchesAsWritten(Global call) {
    if (!(call.constant().definition() instanceof Definition.Function function)) {
      return false;
    }
    var run = new ValueRunner(Evaluator::force).run(function, call);
    return run.node() instanceof CaseTree.Leaf && (run.matched() > 0 || isMadeUp(call));
  }
}

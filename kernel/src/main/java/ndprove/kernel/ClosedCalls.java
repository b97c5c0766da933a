package ndprove.kernel;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Lets a small closed call be computed once, although both the elaborator and the kernel ask for
 * it. A function remembers a copy of one such call. The copy is made here, of admitted constants
 * only, and only the evaluator gives it a result.
 */
public final class ClosedCalls {
  private static final int MOST_NODES = 400;

  private ClosedCalls() {}

  /** Calls that are written like this one share their result, while the copy given back is held. */
  public static @Nullable Global share(Global call) {
    Term term = isUntouched(call) && call.spine().length > 0 ? termOf(call) : null;
    if (term == null) {
      return null;
    }
    Global copy = sharedCopyOf(call);
    if (copy == null) {
      copy = (Global) Evaluator.evaluate(term, Environment.EMPTY);
      copy.constant().sharedCall = new WeakReference<>(copy);
    }
    return copy;
  }

  static @Nullable Global sharedCopyOf(Global call) {
    WeakReference<Global> shared = call.constant().sharedCall;
    Global copy = shared == null ? null : shared.get();
    return copy != null && FoldedEquality.holds(copy, call) ? copy : null;
  }

  /** A copy of a call from the midst of a computation would repeat what has been done. */
  static boolean isUntouched(Global call) {
    for (Value argument : call.spine()) {
      if (argument instanceof Global inner && inner.spine().length > 0 && inner.result != null) {
        return false;
      }
    }
    return call.result == null;
  }

  /** Null unless the value is small, closed, and made of admitted constants. */
  static @Nullable Term termOf(Value value) {
    ClosedQuoter quoter = new ClosedQuoter();
    Term term = quoter.quote(value);
    return quoter.nodesLeft < 0 ? null : term;
  }

  private static final class ClosedQuoter extends Quoter {
    private int nodesLeft = MOST_NODES;

    @Override
    public Term quote(Value value) {
      Term term = --nodesLeft < 0 ? new Term.Embedded(value) : super.quote(value);
      if (term instanceof Term.Embedded
          || (term instanceof Term.Apply apply && apply.function() instanceof Term.Embedded)
          || (term instanceof Term.Call call && !call.constant().isAdmitted())
          || (term instanceof Term.Project project && !project.constructor().isAdmitted())
          || (term instanceof Term.Literal literal && !literal.value().type().isAdmitted())) {
        nodesLeft = -1;
      }
      return term;
    }
  }
}

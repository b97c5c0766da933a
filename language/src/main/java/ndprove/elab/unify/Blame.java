package ndprove.elab.unify;

import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** The place in the source that answers for a constraint or a metavariable. */
public interface Blame {
  /** The error to throw when these two parts of the constraint turn out to differ. */
  RuntimeException mismatch(Value expected, Value actual);

  /** The error for a constraint between these parts, or an unknown, that stays undecided. */
  RuntimeException undecided(@Nullable Value expected, @Nullable Value actual);
}

package ndprove.elab.match;

import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** A checked pattern. What unification forces is not tested, so it is {@link Any}. */
public sealed interface CheckedPattern {
  /** Matches anything; {@code variable} is the clause's name for it, if it has one. */
  record Any(@Nullable Variable variable) implements CheckedPattern {}

  record Constructed(Constant constructor, List<CheckedPattern> fields) implements CheckedPattern {}

  /** Stands where the type has no value. */
  record Absurd() implements CheckedPattern {}
}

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

  /** Whether the general patterns match whatever the special ones do. */
  static boolean cover(List<CheckedPattern> general, List<CheckedPattern> special) {
    boolean covered = general.size() <= special.size();
    for (int index = 0; covered && index < general.size(); index++) {
      covered = general.get(index).covers(special.get(index));
    }
    return covered;
  }

  private boolean covers(CheckedPattern special) {
    if (this instanceof Constructed one) {
      return special instanceof Constructed other
          && one.constructor() == other.constructor()
          && cover(one.fields(), other.fields());
    }
    return this instanceof Any || (this instanceof Absurd && special instanceof Absurd);
  }

  /** Whether the patterns nowhere ask for different constructors. */
  static boolean overlap(List<CheckedPattern> first, List<CheckedPattern> second) {
    for (int index = 0; index < Math.min(first.size(), second.size()); index++) {
      if (first.get(index) instanceof Constructed one
          && second.get(index) instanceof Constructed other
          && !(one.constructor() == other.constructor() && overlap(one.fields(), other.fields()))) {
        return false;
      }
    }
    return true;
  }
}

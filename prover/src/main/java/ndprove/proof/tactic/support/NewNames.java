package ndprove.proof.tactic.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import ndprove.proof.goal.Goal;
import ndprove.proof.state.StepFailure;
import org.jspecify.annotations.Nullable;

/** Hands out the names that the user has given a step, and makes up the rest. */
public final class NewNames {
  private final List<String> given;
  private final Goal goal;
  private final @Nullable String released;
  private final List<String> used = new ArrayList<>();

  /** {@code released} is the name of a hypothesis that the step takes away. */
  public NewNames(List<String> given, Goal goal, @Nullable String released) {
    this.given = given;
    this.goal = goal;
    this.released = released;
  }

  public int givenCount() {
    return given.size();
  }

  /** The user's next name, or else a new one like {@code wanted}, which may be the released one. */
  public String next(String wanted) {
    String own = used.size() < given.size() ? given.get(used.size()) : "_";
    Predicate<String> taken = name -> used.contains(name) || given.contains(name);
    if (own.equals("_")) {
      own =
          wanted.equals(released) && !taken.test(wanted)
              ? wanted
              : Variables.fresh(wanted, taken, goal.context());
    } else if (!own.equals(released) || used.contains(own)) {
      Variables.requireNew(own, used, goal);
    }
    used.add(own);
    return own;
  }

  /** The same, but never the released name unless the user gives it. */
  public String nextBeside(String wanted) {
    return next(Variables.fresh(wanted, used::contains, goal.context()));
  }

  /** Refuses names that are left over; {@code what} says what there is to name. */
  public void finish(String what) {
    if (given.size() > used.size()) {
      throw StepFailure.of(
          "there is nothing for " + given.get(used.size()) + " to name",
          "This step names " + what + ".");
    }
  }

  public boolean hasUsed(String name) {
    return used.contains(name);
  }
}

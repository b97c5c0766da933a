package ndprove.search.refute;

import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** Ends a trial early. It is thrown all the time, so it has no stack trace. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  enum Reason {
    /** The choices made so far cannot lead to what the trial is after. */
    IMPOSSIBLE,
    /** The claim holds, so the trial gives no counterexample. */
    HOLDS,
    TOO_LARGE,
    UNDECIDED,
    OUT_OF_STEPS
  }

  private final Reason reason;
  private final transient @Nullable Trial trial;
  private final transient @Nullable Doubt doubt;

  private Stop(Reason reason, @Nullable Trial trial, @Nullable Doubt doubt) {
    super(null, null, false, false);
    this.reason = reason;
    this.trial = trial;
    this.doubt = doubt;
  }

  static Stop of(Reason reason, Trial trial) {
    return new Stop(reason, trial, null);
  }

  /** Ends the innermost trial, whichever that is. */
  static Stop undecided(String why, @Nullable Value culprit) {
    return new Stop(Reason.UNDECIDED, null, new Doubt(why, culprit));
  }

  /** Ends all trials. */
  static Stop outOfSteps(Trial outermost) {
    Doubt doubt = new Doubt("evaluation takes too many steps", null);
    return new Stop(Reason.OUT_OF_STEPS, outermost, doubt);
  }

  Reason reason() {
    return reason;
  }

  @Nullable Doubt doubt() {
    return doubt;
  }

  boolean isAimed() {
    return trial != null;
  }

  boolean ends(Trial candidate) {
    return trial == null || trial == candidate;
  }

  /** This stop, passing through any trials nested in {@code owner} unless it is already aimed. */
  Stop aimedAt(Trial owner) {
    return trial == null ? new Stop(reason, owner, doubt) : this;
  }
}

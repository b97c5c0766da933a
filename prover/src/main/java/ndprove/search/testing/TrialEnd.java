package ndprove.search.testing;

import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** Ends a trial early. It is thrown all the time, so it has no stack trace. */
public final class TrialEnd extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public enum Reason {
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

  private TrialEnd(Reason reason, @Nullable Trial trial, @Nullable Doubt doubt) {
    super(null, null, false, false);
    this.reason = reason;
    this.trial = trial;
    this.doubt = doubt;
  }

  static TrialEnd of(Reason reason, Trial trial) {
    return new TrialEnd(reason, trial, null);
  }

  /** Ends the innermost trial, whichever that is. */
  public static TrialEnd undecided(String why, @Nullable Value culprit) {
    return new TrialEnd(Reason.UNDECIDED, null, new Doubt(why, culprit));
  }

  /** Ends all trials. */
  static TrialEnd outOfSteps(Trial outermost) {
    Doubt doubt = new Doubt("evaluation takes too many steps", null);
    return new TrialEnd(Reason.OUT_OF_STEPS, outermost, doubt);
  }

  public Reason reason() {
    return reason;
  }

  public @Nullable Doubt doubt() {
    return doubt;
  }

  public boolean isAimed() {
    return trial != null;
  }

  boolean ends(Trial candidate) {
    return trial == null || trial == candidate;
  }

  /** This stop, passing through any trials nested in {@code owner} unless it is already aimed. */
  TrialEnd aimedAt(Trial owner) {
    return trial == null ? new TrialEnd(reason, owner, doubt) : this;
  }
}

package ndprove.search.auto.control;

import java.util.function.Supplier;
import ndprove.kernel.Interrupted;
import org.jspecify.annotations.Nullable;

/** Counts the steps of a search, so that its result does not depend on the machine. */
public final class Budget {
  /** Unwinds the search to where the limit was set. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exhausted() {
      super(null, null, false, false);
    }
  }

  // A step is about as long as normalising one node. The costs of other work keep that proportion.

  /** Matching one pattern, or following one call to what it waits for. */
  public static final int MATCH = 2;

  /** Matching a premise against a fact, on a copy of the match so far. */
  public static final int MATCH_FACT = 3;

  /** Rewriting, for each node of the result. */
  public static final int REWRITE = 2;

  /** Building one small structure: a rewriter, an instance, a pattern or a sum. */
  public static final int BUILD = 4;

  /** About a millisecond, after which an interrupt is noticed. */
  private static final int STEPS_BETWEEN_POLLS = 4096;

  private final long total;
  private long spent;
  private long limit;
  private long nextPoll;

  public Budget(long limit) {
    this.total = limit;
    this.limit = limit;
  }

  public long spent() {
    return spent;
  }

  /** Takes the limit away, once the search is over and its result has to be written. */
  public void lift() {
    limit = Long.MAX_VALUE;
  }

  public void spend(int steps) {
    spent += steps;
    if (spent > limit) {
      throw new Exhausted();
    }
    if (spent >= nextPoll) {
      nextPoll = spent + STEPS_BETWEEN_POLLS;
      Interrupted.poll();
    }
  }

  /** Like {@link #within}, leaving a third of the remaining steps for what is to be tried next. */
  public <T> @Nullable T sparing(Supplier<@Nullable T> attempt) {
    return within((limit - spent) / 3 * 2, attempt);
  }

  /** Like {@link #within}, but even if the attempts that it is part of have fewer steps left. */
  public <T> @Nullable T apart(long steps, Supplier<@Nullable T> attempt) {
    long outer = limit;
    limit = total;
    try {
      return within(steps, attempt);
    } finally {
      limit = outer;
    }
  }

  /** Like {@link #within}, with a fifth of the remaining steps. */
  public <T> @Nullable T briefly(Supplier<@Nullable T> attempt) {
    return within((limit - spent) / 5, attempt);
  }

  /** The result of the attempt, or null if it needs more than this many steps. */
  public <T> @Nullable T within(long steps, Supplier<@Nullable T> attempt) {
    long outer = limit;
    limit = Math.min(outer, spent + steps);
    try {
      return attempt.get();
    } catch (Exhausted exhausted) {
      if (spent > outer) {
        throw exhausted;
      }
      return null;
    } finally {
      limit = outer;
    }
  }
}

package ndprove.search.auto.control;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Backtracking, where null is failure. */
public final class Alternatives {
  private Alternatives() {}

  /** The result for the first candidate that has one. */
  public static <C, R> @Nullable R first(Iterable<C> candidates, Function<C, @Nullable R> attempt) {
    for (C candidate : candidates) {
      R result = attempt.apply(candidate);
      if (result != null) {
        return result;
      }
    }
    return null;
  }
}

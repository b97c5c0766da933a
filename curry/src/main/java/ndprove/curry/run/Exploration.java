package ndprove.curry.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Predicate;
import ndprove.curry.run.Derivation.Choices;
import ndprove.kernel.Interrupted;

/**
 * What a search through the derivations of one computation has found. Each is run from the start
 * with its own choices. One that takes long is put back behind the others, so the search is fair.
 *
 * @param decided whether no derivation has met something of which nothing can be said
 * @param finished whether none is left to try
 * @param countable whether every Curry system gives each value as often as it is listed
 */
record Exploration<T>(
    List<T> values, boolean decided, boolean finished, boolean countable, long steps) {
  /** The steps that a fair search first gives to a derivation. */
  static final long FIRST_LIMIT = 2_000;

  private static final int LIMIT_GROWTH = 4;

  /** Starting a derivation costs about as much as this many steps. */
  private static final int START_COST = 10;

  private record Waiting(Choices choices, long limit) {}

  /** The search ends with the first value for which {@code enough} holds. */
  static <T> Exploration<T> search(
      Function<Derivation, T> run, Predicate<T> enough, long firstLimit, long budget) {
    Queue<Waiting> queue = new ArrayDeque<>(List.of(new Waiting(Choices.NONE, firstLimit)));
    List<T> values = new ArrayList<>();
    boolean decided = true;
    boolean countable = true;
    boolean done = false;
    long spent = 0;
    while (!done && !queue.isEmpty() && spent < budget) {
      Interrupted.poll();
      Waiting next = queue.remove();
      Derivation derivation =
          new Derivation(
              next.choices(),
              Math.min(next.limit(), budget - spent),
              choices -> queue.add(new Waiting(choices, next.limit())));
      try {
        T value = run.apply(derivation);
        values.add(value);
        countable &= derivation.isCountable();
        done = enough.test(value);
      } catch (Stop stop) {
        if (stop.reason == Stop.Reason.EXHAUSTED) {
          queue.add(new Waiting(derivation.made(), next.limit() * LIMIT_GROWTH));
        }
        decided &= stop.reason != Stop.Reason.UNDECIDED;
      } catch (StackOverflowError tooDeep) {
        decided = false;
      }
      spent += derivation.steps() + START_COST;
    }
    return new Exploration<>(values, decided, queue.isEmpty(), countable, spent);
  }
}

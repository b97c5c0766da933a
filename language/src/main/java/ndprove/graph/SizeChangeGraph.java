package ndprove.graph;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * How the arguments of a call, or of a chain of calls, compare to the parameters of the caller.
 * This is the size-change principle of Lee, Jones and Ben-Amram.
 *
 * @param parameters how many the caller has
 * @param rows for each argument of the callee, how it compares to each parameter
 */
public record SizeChangeGraph<N>(N caller, N callee, int parameters, List<List<Change>> rows) {
  /** Beyond this many chains of calls the check gives up, since their number can be exponential. */
  private static final int MOST_CHAINS = 2_000;

  /** From the least to the most informative. */
  public enum Change {
    UNKNOWN,
    SAME,
    SMALLER;

    Change then(Change next) {
      return this == UNKNOWN || next == SAME ? this : next;
    }
  }

  /** A call in a clause. An argument is smaller than a pattern if it is one of its proper parts. */
  public static <N, T> SizeChangeGraph<N> of(
      N caller, List<T> patterns, N callee, List<T> arguments, Function<T, List<T>> parts) {
    List<List<Change>> rows =
        arguments.stream()
            .map(each -> patterns.stream().map(pattern -> compare(each, pattern, parts)).toList())
            .toList();
    return new SizeChangeGraph<>(caller, callee, patterns.size(), rows);
  }

  private static <T> Change compare(T argument, T pattern, Function<T, List<T>> parts) {
    if (argument.equals(pattern)) {
      return Change.SAME;
    }
    return parts.apply(pattern).stream()
            .anyMatch(part -> compare(argument, part, parts) != Change.UNKNOWN)
        ? Change.SMALLER
        : Change.UNKNOWN;
  }

  /** Whether every endless chain of these calls would make some argument smaller without end. */
  public static <N> boolean terminates(Collection<SizeChangeGraph<N>> calls) {
    Set<SizeChangeGraph<N>> seen = new HashSet<>(calls);
    Deque<SizeChangeGraph<N>> pending = new ArrayDeque<>(calls);
    while (!pending.isEmpty()) {
      SizeChangeGraph<N> chain = pending.removeFirst();
      if (chain.mayLoop() || seen.size() > MOST_CHAINS) {
        return false;
      }
      calls.stream()
          .filter(call -> call.caller.equals(chain.callee))
          .map(chain::then)
          .filter(seen::add)
          .forEach(pending::addLast);
    }
    return true;
  }

  private SizeChangeGraph<N> then(SizeChangeGraph<N> next) {
    List<List<Change>> product =
        next.rows.stream()
            .map(row -> IntStream.range(0, parameters).mapToObj(at -> through(at, row)).toList())
            .toList();
    return new SizeChangeGraph<>(caller, next.callee, parameters, product);
  }

  /** The most that is known of an argument of the next call, by way of any argument of this one. */
  private Change through(int parameter, List<Change> nextRow) {
    return IntStream.range(0, Math.min(rows.size(), nextRow.size()))
        .mapToObj(middle -> rows.get(middle).get(parameter).then(nextRow.get(middle)))
        .max(Comparator.naturalOrder())
        .orElse(Change.UNKNOWN);
  }

  private boolean mayLoop() {
    return caller.equals(callee)
        && IntStream.range(0, Math.min(rows.size(), parameters))
            .noneMatch(at -> rows.get(at).get(at) == Change.SMALLER)
        && then(this).equals(this);
  }
}

package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** Fourier–Motzkin elimination: adds up bounds to a negative number, or finds values for them. */
final class Elimination {
  /** The simplest bounds that are kept after each elimination, which can square their number. */
  private static final int MOST_BOUNDS = 120;

  /** How many reasons one certificate may have, counting repeats; it writes each one out. */
  private static final int LARGEST_CERTIFICATE = 24;

  /** The values that are tried for an atom, since those of the next may leave no whole number. */
  private static final int VALUES_TRIED = 6;

  /** An atom, with the bounds that were left when its turn came. */
  private record Stage(Form atom, List<Bound> bounds) {}

  private final Budget budget;
  private final List<Bound> given;
  private final Deque<Stage> stages = new ArrayDeque<>();
  private boolean couldRound;

  Elimination(List<Bound> bounds, Budget budget) {
    this.given = bounds;
    this.budget = budget;
  }

  /** A bound that is a negative number, or null. Rounding is the last resort: it is longer. */
  @Nullable Bound contradiction() {
    Bound found = run(false);
    return found == null && couldRound ? run(true) : found;
  }

  private @Nullable Bound run(boolean rounds) {
    stages.clear();
    List<Bound> bounds = given;
    while (true) {
      budget.spend(2 * Budget.BUILD * bounds.size());
      for (Bound bound : bounds) {
        if (bound.isAbsurd()) {
          return bound;
        }
        couldRound = couldRound || bound.canRound();
      }
      bounds = rounds ? bounds.stream().map(Bound::rounded).toList() : bounds;
      Map<Form, List<Bound>> solvable = solvable(bounds);
      Form atom = cheapest(bounds, solvable.keySet());
      if (atom == null) {
        return null;
      }
      stages.addFirst(new Stage(atom, bounds));
      bounds = without(atom, bounds, solvable.getOrDefault(atom, List.of()));
    }
  }

  /** What the bounds say about some of their atoms alone. */
  List<Bound> about(Predicate<Form> isKept) {
    List<Bound> bounds = given;
    for (Bound bound : given) {
      for (Form atom : bound.sum().atoms().keySet()) {
        if (!isKept.test(atom) && bounds.stream().anyMatch(each -> each.sum().has(atom))) {
          bounds = without(atom, bounds, solvable(bounds).getOrDefault(atom, List.of()));
        }
      }
    }
    return bounds.stream().map(Bound::rounded).toList();
  }

  /** The atoms that stand once in an equation, each with the two bounds that make it one. */
  private static Map<Form, List<Bound>> solvable(List<Bound> bounds) {
    Map<Sum, Bound> earlier = new HashMap<>();
    Map<Form, List<Bound>> equations = new HashMap<>();
    for (Bound bound : bounds) {
      Bound opposite = earlier.get(Sum.ZERO.minus(bound.sum()));
      earlier.putIfAbsent(bound.sum(), bound);
      for (Form atom : opposite == null ? Set.<Form>of() : bound.sum().atoms().keySet()) {
        if (opposite != null && bound.sum().count(atom).abs().equals(BigInteger.ONE)) {
          equations.putIfAbsent(atom, List.of(bound, opposite));
        }
      }
    }
    return equations;
  }

  // An atom with bounds on one side only takes them away. Solving an equation loses no whole
  // number.
  private static @Nullable Form cheapest(List<Bound> bounds, Set<Form> solvable) {
    Map<Form, int[]> signs = new LinkedHashMap<>();
    for (Bound bound : bounds) {
      bound
          .sum()
          .atoms()
          .forEach(
              (atom, count) ->
                  signs.computeIfAbsent(atom, key -> new int[2])[count.signum() > 0 ? 0 : 1]++);
    }
    return signs.entrySet().stream()
        .filter(
            entry -> solvable.isEmpty() || solvable.contains(entry.getKey()) || pairs(entry) == 0)
        .min(Comparator.comparing(Elimination::pairs))
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  private static int pairs(Map.Entry<Form, int[]> signs) {
    return signs.getValue()[0] * signs.getValue()[1];
  }

  // If the atom has an equation, only the sums with that are needed.
  private List<Bound> without(Form atom, List<Bound> bounds, List<Bound> equation) {
    List<Bound> rest = new ArrayList<>();
    List<Bound> upper =
        bounds.stream().filter(each -> each.sum().count(atom).signum() < 0).toList();
    for (Bound bound : bounds) {
      int sign = bound.sum().count(atom).signum();
      if (sign == 0) {
        rest.add(bound);
      } else if (sign > 0) {
        List<Bound> others =
            equation.isEmpty() || equation.contains(bound)
                ? upper
                : upper.stream().filter(equation::contains).toList();
        budget.spend(Budget.BUILD * others.size());
        others.forEach(other -> rest.add(cancel(atom, bound, other)));
      }
    }
    Set<Sum> seen = new HashSet<>();
    return rest.stream()
        .filter(bound -> bound.size() <= LARGEST_CERTIFICATE)
        .sorted(Comparator.comparing(Bound::size))
        .filter(bound -> seen.add(bound.sum()))
        .limit(MOST_BOUNDS)
        .toList();
  }

  private static Bound cancel(Form atom, Bound lower, Bound upper) {
    BigInteger up = lower.sum().count(atom);
    BigInteger down = upper.sum().count(atom).negate();
    BigInteger common = up.gcd(down);
    return lower.times(down.divide(common)).plus(upper.times(up.divide(common)));
  }

  /** After {@link #contradiction} has found none: small values that meet all bounds, or null. */
  @Nullable Map<Form, BigInteger> values() {
    return extend(Map.of(), List.copyOf(stages));
  }

  boolean admits(Map<Form, BigInteger> values) {
    return given.stream().allMatch(bound -> bound.sum().at(values).signum() >= 0);
  }

  private @Nullable Map<Form, BigInteger> extend(Map<Form, BigInteger> values, List<Stage> rest) {
    budget.spend(Budget.BUILD * given.size());
    if (rest.isEmpty()) {
      return admits(values) ? values : null;
    }
    return Alternatives.first(
        candidates(rest.get(0), values),
        value -> {
          Map<Form, BigInteger> more = new HashMap<>(values);
          more.put(rest.get(0).atom(), value);
          return extend(more, rest.subList(1, rest.size()));
        });
  }

  // The values of the atom that are nearest to zero.
  private static List<BigInteger> candidates(Stage stage, Map<Form, BigInteger> values) {
    List<BigInteger> lower = new ArrayList<>();
    List<BigInteger> upper = new ArrayList<>();
    for (Bound bound : stage.bounds()) {
      BigInteger count = bound.sum().count(stage.atom());
      if (count.signum() > 0) {
        lower.add(Sum.floor(bound.sum().at(values), count).negate());
      } else if (count.signum() < 0) {
        upper.add(Sum.floor(bound.sum().at(values), count.negate()));
      }
    }
    BigInteger start =
        upper.stream()
            .reduce(lower.stream().reduce(BigInteger.ZERO, BigInteger::max), BigInteger::min);
    return IntStream.range(0, VALUES_TRIED)
        .boxed()
        .flatMap(step -> Stream.of(step, -step))
        .distinct()
        .map(step -> start.add(BigInteger.valueOf(step)))
        .filter(value -> lower.stream().allMatch(least -> least.compareTo(value) <= 0))
        .filter(value -> upper.stream().allMatch(most -> most.compareTo(value) >= 0))
        .toList();
  }
}

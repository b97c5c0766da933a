package ndprove.curry.run;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatTerm;

/** Tests a claim on one input, by the meaning that CurryCheck gives to its combinators. */
final class Judge {
  private static final int MOST_SHOWN = 6;

  private final Interpreter interpreter;
  private final Map<FlatTerm.Variable, Datum> inputs;
  private final long steps;
  private final long deadline;

  /** Each search gets {@code steps}, and none starts once the interpreter is past the deadline. */
  Judge(Interpreter interpreter, Map<FlatTerm.Variable, Datum> inputs, long steps, long deadline) {
    this.interpreter = interpreter;
    this.inputs = inputs;
    this.steps = steps;
    this.deadline = deadline;
  }

  private long allowance() {
    return Math.min(steps, deadline - interpreter.spent());
  }

  private Results values(FlatTerm expression, Predicate<Datum> enough) {
    return interpreter.values(expression, inputs, allowance(), enough);
  }

  private Results all(FlatTerm expression) {
    return values(expression, value -> false);
  }

  private Results firstTwo(FlatTerm expression) {
    int[] found = {0};
    return values(expression, value -> ++found[0] > 1);
  }

  private Judge with(FlatTerm.Variable variable, Datum value) {
    Map<FlatTerm.Variable, Datum> more = new HashMap<>(inputs);
    more.put(variable, value);
    return new Judge(interpreter, more, steps, deadline);
  }

  TestAnswer test(Claim claim) {
    if (claim instanceof Claim.Compare compare) {
      return compare(compare);
    } else if (claim instanceof Claim.Observe observe) {
      return observe(observe.observation(), observe.operand());
    } else if (claim instanceof Claim.Satisfy satisfy) {
      return satisfy(satisfy);
    } else if (claim instanceof Claim.Count count) {
      return count(count);
    } else if (claim instanceof Claim.Implies implies) {
      Results condition = values(implies.condition(), Datum.TRUE::equals);
      if (condition.values().contains(Datum.TRUE)) {
        return test(implies.conclusion());
      }
      return condition.complete() ? TestAnswer.SKIPPED : TestAnswer.UNKNOWN;
    } else if (claim instanceof Claim.For each) {
      return forEach(
          all(each.operand()),
          value ->
              with(each.value(), value)
                  .test(each.body())
                  .after(() -> "with " + each.value().name() + " = " + value));
    } else if (claim instanceof Claim.Both both) {
      return test(both.first()).and(() -> test(both.second()));
    }
    Claim.Equivalent equivalent = (Claim.Equivalent) claim;
    return refines(equivalent.left(), "left", equivalent.right(), "right")
        .and(() -> refines(equivalent.right(), "right", equivalent.left(), "left"));
  }

  private static TestAnswer forEach(Results results, Function<Datum, TestAnswer> test) {
    TestAnswer answer = TestAnswer.holdsIf(results.complete());
    for (Datum value : results.distinct()) {
      answer = answer.and(() -> test.apply(value));
    }
    return answer;
  }

  private TestAnswer compare(Claim.Compare compare) {
    FlatTerm left = compare.left();
    FlatTerm right = compare.right();
    return switch (compare.relation()) {
      case SINGLE_EQUAL -> singleEqual(firstTwo(left), firstTwo(right));
      case SUBSET -> included(all(left), "left", right, "right");
      case SUPERSET -> included(all(right), "right", left, "left");
      case SAME_SET -> sameSet(all(left), all(right), compare);
      case SAME_MULTISET -> {
        Results lefts = all(left);
        Results rights = all(right);
        yield sameSet(lefts, rights, compare).and(() -> sameCounts(lefts, rights));
      }
    };
  }

  private static TestAnswer singleEqual(Results left, Results right) {
    if (!left.values().isEmpty() && !right.values().isEmpty()) {
      Datum one = left.values().get(0);
      Datum other = right.values().get(0);
      if (!one.equals(other) && left.values().size() + right.values().size() == 2) {
        return TestAnswer.fails(() -> "the left side is " + one + ", the right side is " + other);
      }
    }
    return single(left, "the left side").and(() -> single(right, "the right side"));
  }

  private static TestAnswer single(Results results, String what) {
    List<Datum> values = results.values();
    if (values.isEmpty() && results.complete()) {
      return TestAnswer.fails(() -> what + " has no value");
    } else if (values.size() > 1 && results.countable()) {
      return TestAnswer.fails(
          () ->
              values.get(0).equals(values.get(1))
                  ? what + " must have one value, but yields " + values.get(0) + " more than once"
                  : what + " must have one value, but yields " + listed(values));
    }
    return TestAnswer.holdsIf(results.complete() && results.countable());
  }

  private TestAnswer sameSet(Results lefts, Results rights, Claim.Compare compare) {
    if (lefts.complete() && rights.complete() && lefts.distinct().equals(rights.distinct())) {
      return TestAnswer.HOLDS;
    }
    return included(lefts, "left", compare.right(), "right")
        .and(() -> afresh().included(rights, "right", compare.left(), "left"));
  }

  /** With a deadline of its own, since endless searches before it may have used up this one. */
  private Judge afresh() {
    return new Judge(
        interpreter, inputs, steps, Math.max(deadline, interpreter.spent() + 2 * steps));
  }

  private TestAnswer included(Results values, String side, FlatTerm other, String otherSide) {
    Set<Datum> missing = values.distinct();
    if (missing.isEmpty()) {
      return TestAnswer.holdsIf(values.complete());
    }
    Results others = values(other, value -> missing.remove(value) && missing.isEmpty());
    if (missing.isEmpty()) {
      return TestAnswer.holdsIf(values.complete());
    }
    // Laziness may rule a value out even where the other side has infinitely many.
    Datum first = missing.iterator().next();
    TestAnswer answer = others.complete() ? absent() : yields(other, first);
    if (!answer.fails()) {
      return TestAnswer.holdsIf(values.complete() && missing.size() == 1 && !answer.isUnknown());
    }
    return TestAnswer.fails(
        () ->
            others.values().isEmpty() && others.complete()
                ? "the %s side has the value %s, but the %s side has no value"
                    .formatted(side, first, otherSide)
                : "%s is a value of the %s side, but not of the %s side, which yields %s"
                    .formatted(first, side, otherSide, listed(others.distinct())));
  }

  private static TestAnswer absent() {
    return new TestAnswer(TestAnswer.Truth.FAILS, List::of);
  }

  private TestAnswer yields(FlatTerm expression, Datum value) {
    Results found = interpreter.find(value, expression, inputs, allowance());
    return found.values().isEmpty() && found.complete()
        ? absent()
        : TestAnswer.holdsIf(!found.values().isEmpty());
  }

  private static TestAnswer sameCounts(Results lefts, Results rights) {
    if (!lefts.countable() || !rights.countable()) {
      return TestAnswer.UNKNOWN;
    }
    Map<Datum, Integer> surplus = new LinkedHashMap<>();
    lefts.values().forEach(value -> surplus.merge(value, 1, Integer::sum));
    rights.values().forEach(value -> surplus.merge(value, -1, Integer::sum));
    for (Map.Entry<Datum, Integer> entry : surplus.entrySet()) {
      boolean left = entry.getValue() > 0;
      if (entry.getValue() != 0 && (left ? rights : lefts).complete()) {
        return TestAnswer.fails(
            () ->
                "the %s side yields %s more often than the other"
                    .formatted(left ? "left" : "right", entry.getKey()));
      }
    }
    return TestAnswer.holdsIf(lefts.complete() && rights.complete());
  }

  private TestAnswer observe(Claim.Observation observation, FlatTerm operand) {
    return switch (observation) {
      case ALWAYS -> never(operand, Datum.FALSE::equals, "the condition can be ");
      case FAILING -> never(operand, value -> true, "the expression has the value ");
      case EVENTUALLY -> sometimes(operand, Datum.TRUE::equals, "the condition is never True");
      case SUCCESSFUL -> sometimes(operand, value -> true, "the expression has no value");
      case DETERMINISTIC -> single(firstTwo(operand), "the expression");
      case UNIQUELY -> uniquely(operand, "the condition");
    };
  }

  private TestAnswer never(FlatTerm operand, Predicate<Datum> bad, String complaint) {
    Results results = values(operand, bad);
    Optional<Datum> found = results.values().stream().filter(bad).findFirst();
    return found.isPresent()
        ? TestAnswer.fails(() -> complaint + found.get())
        : TestAnswer.holdsIf(results.complete());
  }

  private TestAnswer sometimes(FlatTerm operand, Predicate<Datum> good, String complaint) {
    Results results = values(operand, good);
    boolean found = results.values().stream().anyMatch(good);
    return !found && results.complete()
        ? TestAnswer.fails(() -> complaint)
        : TestAnswer.holdsIf(found);
  }

  private TestAnswer uniquely(FlatTerm condition, String what) {
    Results results = firstTwo(condition);
    return results.values().contains(Datum.FALSE)
        ? TestAnswer.fails(() -> what + " gives False")
        : single(results, what);
  }

  private TestAnswer satisfy(Claim.Satisfy satisfy) {
    Function<Datum, TestAnswer> test =
        value ->
            with(satisfy.value(), value)
                .uniquely(satisfy.test(), "the test")
                .after(() -> "the expression has the value " + value);
    return switch (satisfy.quantifier()) {
      case ALL -> forEach(all(satisfy.operand()), test);
      case SOME -> someSatisfies(satisfy);
      case ONLY -> {
        Results results = firstTwo(satisfy.operand());
        yield single(results, "the expression").and(() -> forEach(results, test));
      }
    };
  }

  /** A test without a single answer spoils the run only if it comes first, which is not fixed. */
  private TestAnswer someSatisfies(Claim.Satisfy satisfy) {
    Results results = all(satisfy.operand());
    boolean found = false;
    boolean orderly = true;
    boolean complete = results.complete();
    for (Datum value : results.distinct()) {
      Results answers = with(satisfy.value(), value).all(satisfy.test());
      found |= answers.values().contains(Datum.TRUE);
      orderly &= answers.complete() && answers.values().size() == 1;
      complete &= answers.complete();
    }
    return !found && complete
        ? TestAnswer.fails(() -> "no value passes the test; the expression has " + among(results))
        : TestAnswer.holdsIf(found && orderly);
  }

  private TestAnswer count(Claim.Count count) {
    Results bounds = firstTwo(count.number());
    if (!bounds.complete() || bounds.values().size() != 1) {
      return TestAnswer.UNKNOWN;
    }
    BigInteger bound = ((Datum.Whole) bounds.values().get(0)).value();
    Set<Datum> seen = new HashSet<>();
    Results results =
        values(
            count.operand(),
            value -> seen.add(value) && BigInteger.valueOf(seen.size()).compareTo(bound) > 0);
    int order = BigInteger.valueOf(seen.size()).compareTo(bound);
    boolean holds =
        switch (count.bound()) {
          case EXACTLY -> order == 0;
          case FEWER -> order < 0;
          case MORE -> order > 0;
        };
    boolean settled = order > 0 || (order == 0 && count.bound() == Claim.Bound.FEWER);
    if (!results.countable() || !(settled || results.complete())) {
      return TestAnswer.UNKNOWN;
    }
    return holds
        ? TestAnswer.HOLDS
        : TestAnswer.fails(
            () -> "the bound is " + bound + ", and the expression has " + among(results));
  }

  /** Whether every partial value of one side is one of the other. */
  private TestAnswer refines(FlatTerm one, String side, FlatTerm other, String otherSide) {
    return forEach(
        interpreter.partialValues(one, inputs, allowance()),
        value -> {
          TestAnswer answer = yields(other, value);
          return answer.fails()
              ? TestAnswer.fails(
                  () ->
                      "the %s side can be evaluated to %s, but the %s side cannot"
                          .formatted(side, value.toString().replace("failed", "_"), otherSide))
              : answer;
        });
  }

  private static String among(Results results) {
    int count = results.distinct().size();
    if (count == 0) {
      return "no value";
    }
    return (results.complete() ? "" : "at least ")
        + (count == 1 ? "one value: " : count + " values: ")
        + listed(results.distinct());
  }

  private static String listed(Collection<Datum> values) {
    List<String> shown = values.stream().limit(MOST_SHOWN).map(Datum::toString).toList();
    return shown.isEmpty()
        ? "no value so far"
        : String.join(" ? ", shown) + (values.size() > MOST_SHOWN ? " ? …" : "");
  }
}

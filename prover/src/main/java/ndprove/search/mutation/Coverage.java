package ndprove.search.mutation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.search.testing.LazyEvaluator;

/** Which clause follows which in a test, and about how often. */
public final class Coverage implements LazyEvaluator.Tracer {
  /** Pairs of clauses share this many counters; a power of two. */
  private static final int COUNTERS = 1 << 14;

  /** An odd number that spreads the pairs over the counters. */
  private static final int SPREAD = 181;

  /** Counts below this are all told apart, and larger ones only by their number of digits. */
  private static final int EXACT_COUNTS = 8;

  /** More than the classes of counts that there are. */
  private static final int CLASSES = 64;

  private final IdentityHashMap<CaseTree.Leaf, Integer> clauses = new IdentityHashMap<>();
  private final Set<BigInteger> numerals = new LinkedHashSet<>();
  private final int[] counts = new int[COUNTERS];
  private final List<Integer> touched = new ArrayList<>();
  private int previous;

  public Coverage(Value statement) {
    noteNumerals(statement);
  }

  @Override
  public void taken(CaseTree.Leaf clause, int slots) {
    Integer number = clauses.get(clause);
    if (number == null) {
      number = clauses.size() + 1;
      clauses.put(clause, number);
      Value[] unknown = new Value[slots];
      Arrays.fill(unknown, new Variable("_", null));
      noteNumerals(Evaluator.evaluate(clause.body(), Environment.of(unknown)));
    }
    int pair = (previous * SPREAD + number) & (COUNTERS - 1);
    if (counts[pair]++ == 0) {
      touched.add(pair);
    }
    previous = number;
  }

  private void noteNumerals(Value value) {
    Occurrences.any(
        value,
        part -> {
          if (part instanceof Value.Natural numeral) {
            numerals.add(numeral.number());
          }
          return false;
        });
  }

  /** The numerals written in the statement and in the clauses that have been taken. */
  List<BigInteger> numerals() {
    return List.copyOf(numerals);
  }

  /** Ends a test that got past so many inputs, and gives a number for each thing that it did. */
  long[] features(int stage) {
    long[] features = new long[touched.size()];
    for (int index = 0; index < features.length; index++) {
      int pair = touched.get(index);
      int count = counts[pair];
      int kind =
          count < EXACT_COUNTS
              ? count
              : EXACT_COUNTS + Integer.SIZE - Integer.numberOfLeadingZeros(count);
      features[index] = ((long) stage * COUNTERS + pair) * CLASSES + kind;
      counts[pair] = 0;
    }
    touched.clear();
    previous = 0;
    return features;
  }
}

package ndprove.search.mutation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import ndprove.search.testing.Seed;
import org.jspecify.annotations.Nullable;

/** For each feature that a test has shown, the smallest inputs that show it. */
public final class Corpus {
  /** Inputs that are kept. */
  public static final class Member {
    private final List<Seed> inputs;
    private final int size;
    private final int stage;
    private int features;
    private long effort;

    private Member(List<Seed> inputs, int size, int stage) {
      this.inputs = inputs;
      this.size = size;
      this.stage = stage;
    }

    public List<Seed> inputs() {
      return inputs;
    }

    /** Counts steps that went into its mutants. */
    public void charge(long steps) {
      effort += steps;
    }
  }

  /** Inputs get this many times the effort of those that pass one premise fewer. */
  private static final int STAGE_FACTOR = 4;

  private final Coverage coverage;
  private final Map<Long, Member> smallest = new HashMap<>();
  private final List<Member> members = new ArrayList<>();

  public Corpus(Coverage coverage) {
    this.coverage = coverage;
  }

  /** Takes note of the test that has just ended, after {@code stage} of its inputs. */
  public void offer(Supplier<List<Seed>> inputs, int size, int stage, long steps) {
    Member offered = null;
    for (long feature : coverage.features(stage)) {
      Member known = smallest.get(feature);
      if (known == null || size < known.size) {
        if (offered == null) {
          offered = new Member(inputs.get(), size, stage);
          // A costly test would otherwise have its turn before it had paid for one mutant.
          offered.effort = steps;
          members.add(offered);
        }
        offered.features++;
        smallest.put(feature, offered);
        if (known != null && --known.features == 0) {
          members.remove(known);
        }
      }
    }
  }

  /** The member that has had least of its share, or null if there is none. */
  public @Nullable Member neediest() {
    return members.stream()
        .min(
            Comparator.comparingDouble(
                member -> member.effort / Math.pow(STAGE_FACTOR, member.stage)))
        .orElse(null);
  }

  /** The inputs of the members that got past most premises. */
  List<List<Seed>> furthest() {
    int stage = members.stream().mapToInt(member -> member.stage).max().orElse(0);
    return members.stream().filter(member -> member.stage == stage).map(Member::inputs).toList();
  }

  List<Seed> any(Random random) {
    return members.get(random.nextInt(members.size())).inputs;
  }

  List<BigInteger> numerals() {
    return coverage.numerals();
  }
}

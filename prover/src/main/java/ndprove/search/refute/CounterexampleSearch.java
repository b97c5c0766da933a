package ndprove.search.refute;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.search.chooser.Chooser;
import ndprove.search.chooser.Enumeration;
import ndprove.search.chooser.Replaying;
import ndprove.search.chooser.Sampling;
import ndprove.search.testing.Carrier;
import ndprove.search.testing.Decider;
import ndprove.search.testing.Doubt;
import ndprove.search.testing.LazyEvaluator;
import ndprove.search.testing.Readback;
import ndprove.search.testing.Trial;
import ndprove.search.testing.TrialEnd;
import org.jspecify.annotations.Nullable;

/** Tries inputs in order of size, then random ones, until one fails or the steps run out. */
final class CounterexampleSearch {

  /** Fixed, so that the answer is the same on every run. */
  private static final long SEED = 1;

  /** The part of the steps for trying all inputs in order of size; the rest is for random ones. */
  private static final double SYSTEMATIC_SHARE = 0.7;

  /** How deeply constructors of indexed families may nest in a random input. */
  private static final int DEEPEST_RANDOM_PROOF = 64;

  /** No single test may take more than one in this many of the steps. */
  private static final int TEST_SHARE = 4;

  /** What it costs to set a test up, in steps. */
  private static final int TEST_OVERHEAD = 10;

  /** Below this size every round is cheap, and the limit goes up by one. */
  private static final int FIRST_STRIDING_SIZE = 8;

  /** Inputs are few, and the stride doubles, if a round costs less than this times the last one. */
  private static final double SLOW_GROWTH = 1.25;

  /** The same once the limit goes up in strides, when even a single number costs that much more. */
  private static final double SLOW_GROWTH_IN_STRIDES = 6;

  /** The longest run of choices that shrinking drops at once: about one element of a list. */
  private static final int LONGEST_DROP = 8;

  /** The proofs about inputs of a size may be twice as deep as that, and this much more. */
  private static final int PROOF_MARGIN = 4;

  private final Value statement;
  private final List<Variable> context;
  private final long budget;
  private final Set<String> comparedTypes = new HashSet<>();
  private long spent;
  private long passed;
  private long undecided;
  private int sizeCovered = -1;
  private boolean cut;
  private boolean outOfSteps;
  private @Nullable Doubt doubt;
  private @Nullable FailedTrial best;

  /** The first arguments of the statement stand for the variables of the context. */
  CounterexampleSearch(Value statement, List<Variable> context, long budget) {
    this.context = context;
    this.statement = statement;
    this.budget = budget;
  }

  Refutation run() {
    while (true) {
      try {
        return search();
      } catch (Carrier.NotPlans compared) {
        comparedTypes.add(compared.typeName);
        passed = 0;
        undecided = 0;
        sizeCovered = -1;
      }
    }
  }

  private Refutation search() {
    boolean exhausted = enumerate();
    long systematic = passed;
    if (best == null && !exhausted) {
      sample();
    }
    if (best != null) {
      return best.report(context, undecided == 0 && sizeCovered >= best.size() - 1);
    }
    if (passed == 0 && doubt != null) {
      return new Refutation.NotTestable(doubt);
    }
    return new Refutation.NoneFound(
        passed, sizeCovered, passed - systematic, undecided, doubt, exhausted && undecided == 0);
  }

  /** Deepens the size limit, and tells whether no input is left. */
  private boolean enumerate() {
    int limit = 0;
    int stride = 1;
    long lastRound = 0;
    while (limit <= Chooser.LARGEST_SIZE) {
      long before = spent;
      Enumeration enumeration = new Enumeration(limit);
      cut = false;
      do {
        if (spent >= (best == null ? budget * SYSTEMATIC_SHARE : budget)) {
          return false;
        }
        if (test(enumeration, 2 * limit + PROOF_MARGIN, sizeCovered)) {
          enumeration.stayBelow(Objects.requireNonNull(best).size());
        }
      } while (enumeration.advance());
      sizeCovered = limit;
      if (best != null || (!cut && !enumeration.skippedAny())) {
        return best == null;
      }
      // Where inputs are few, as with one number, going up by one would mostly repeat old tests.
      long round = spent - before;
      double slow = stride == 1 ? SLOW_GROWTH : SLOW_GROWTH_IN_STRIDES;
      stride = limit >= FIRST_STRIDING_SIZE && round < lastRound * slow ? stride * 2 : 1;
      lastRound = round;
      limit = Math.max(limit + stride, cut ? 0 : enumeration.smallestSkipped());
    }
    return false;
  }

  private void sample() {
    Random random = new Random(SEED);
    while (spent < budget) {
      Sampling sampling = new Sampling(random);
      if (test(sampling, DEEPEST_RANDOM_PROOF, -1)) {
        shrink(sampling.script());
        return;
      }
    }
  }

  /** Drops runs of choices for as long as that gives a smaller counterexample. */
  private void shrink(List<Integer> found) {
    List<Integer> script = found;
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int length = Math.min(LONGEST_DROP, script.size()); length > 0; length--) {
        for (int start = script.size() - length; start >= 0 && spent < budget; start--) {
          List<Integer> shorter = new ArrayList<>(script);
          shorter.subList(start, Math.min(start + length, script.size())).clear();
          int limit = Objects.requireNonNull(best).size() - 1;
          if (test(new Replaying(shorter, limit), DEEPEST_RANDOM_PROOF, Integer.MAX_VALUE)) {
            script = shorter;
            start = Math.min(start, script.size());
            improved = true;
          }
        }
      }
    }
  }

  /**
   * Runs one trial and tells whether it gave the best counterexample so far.
   *
   * @param counted inputs up to this size have been counted in an earlier round
   */
  private boolean test(Chooser chooser, int deepestProof, int counted) {
    Interrupted.poll();
    LazyEvaluator evaluator = new LazyEvaluator(Math.max(1, budget / TEST_SHARE), comparedTypes);
    Trial trial = evaluator.begin(chooser, deepestProof);
    List<Decider.Input> inputs = new ArrayList<>();
    try {
      Value claim = Decider.falsify(trial, statement, inputs);
      Decider.complete(trial);
      if (best != null && best.size() <= trial.size()) {
        return false;
      }
      best = new FailedTrial(trial, inputs, claim);
      return true;
    } catch (TrialEnd stop) {
      cut |= stop.reason() == TrialEnd.Reason.TOO_LARGE;
      count(stop, inputs, trial.size() > counted);
    } catch (StackOverflowError tooDeep) {
      count(
          TrialEnd.undecided("evaluation recurses too deeply", null),
          inputs,
          trial.size() > counted);
    } finally {
      spent += evaluator.steps() + TEST_OVERHEAD;
    }
    return false;
  }

  private void count(TrialEnd stop, List<Decider.Input> inputs, boolean isNew) {
    // Running out of steps says least about the statement.
    Doubt raised = stop.doubt();
    if (raised != null && (doubt == null || outOfSteps)) {
      Value culprit = raised.culprit();
      Substitution renaming = Readback.renaming(inputs, context);
      doubt = new Doubt(raised.reason(), culprit == null ? null : renaming.apply(culprit));
      outOfSteps = stop.reason() == TrialEnd.Reason.OUT_OF_STEPS;
    }
    if (isNew && stop.reason() == TrialEnd.Reason.HOLDS) {
      passed++;
    } else if (isNew && raised != null) {
      undecided++;
    }
  }
}

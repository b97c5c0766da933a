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
import ndprove.search.chooser.Sampling;
import ndprove.search.chooser.Shuffled;
import ndprove.search.mutation.Corpus;
import ndprove.search.mutation.Coverage;
import ndprove.search.mutation.Mutator;
import ndprove.search.mutation.Saturator;
import ndprove.search.testing.Carrier;
import ndprove.search.testing.Decider;
import ndprove.search.testing.Doubt;
import ndprove.search.testing.LazyEvaluator;
import ndprove.search.testing.Readback;
import ndprove.search.testing.Seed;
import ndprove.search.testing.Trial;
import ndprove.search.testing.TrialEnd;
import org.jspecify.annotations.Nullable;

/**
 * Tries inputs in order of size, then random ones, mutants and saturated relations, until one
 * fails.
 */
final class CounterexampleSearch {

  /** Fixed, so that the answer is the same on every run. */
  private static final long SEED = 1;

  /**
   * The part of the blind steps for trying all inputs in order of size; the rest is for random
   * ones.
   */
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

  /** The proofs about inputs of a size may be twice as deep as that, and this much more. */
  private static final int PROOF_MARGIN = 4;

  /** After this many steps on inputs in order and at random, the rest go to mutation. */
  private static final long MOST_BLIND_STEPS = 3_000_000;

  /** What narrowing fills into a mutant has up to this size. */
  private static final int LARGEST_FILLING = 8;

  /** Narrowing gives a mutant up after this many trials that fail a premise. */
  private static final int MOST_FILLINGS = 12;

  /** A relation grows no further once a test takes one in this many of the blind steps. */
  private static final int COSTLY_TEST_SHARE = 64;

  private final Value statement;
  private final List<Variable> context;
  private final long budget;
  private final long blindBudget;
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
    this.blindBudget = Math.min(budget, MOST_BLIND_STEPS);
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
    if (best == null && !exhausted && spent < budget) {
      mutate();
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
        if (spent >= (best == null ? blindBudget * SYSTEMATIC_SHARE : budget)) {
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
    while (best == null && spent < blindBudget) {
      test(new Sampling(random), DEEPEST_RANDOM_PROOF, -1);
    }
    shrink();
  }

  /** Changes the inputs that have shown something new, for as long as the steps last. */
  private void mutate() {
    Random random = new Random(SEED);
    Coverage coverage = new Coverage(statement);
    Corpus corpus = new Corpus(coverage);
    mutate(random, coverage, corpus, budget / 2);
    if (Saturator.suits(corpus)) {
      while (best == null && spent < budget) {
        saturate(new Saturator(random, corpus));
      }
    }
    mutate(random, coverage, corpus, budget);
    shrink();
  }

  private void mutate(Random random, Coverage coverage, Corpus corpus, long end) {
    Mutator mutator = new Mutator(random, corpus);
    while (best == null && spent < end) {
      Corpus.Member parent = corpus.neediest();
      List<Seed> mutant = parent == null ? List.of() : mutator.mutate(parent.inputs());
      Enumeration fillings =
          new Enumeration(1 + random.nextInt(1 + random.nextInt(LARGEST_FILLING)));
      long order = random.nextLong();
      long before = spent;
      long passedBefore = passed;
      int tried = 0;
      do {
        long start = spent;
        Ended last =
            attempt(new Shuffled(fillings, order), mutant, coverage, DEEPEST_RANDOM_PROOF, -1);
        corpus.offer(last::seeds, last.trial().size(), last.inputs().size(), spent - start);
      } while (best == null
          && passed == passedBefore
          && ++tried < MOST_FILLINGS
          && spent < end
          && fillings.advance());
      if (parent != null) {
        parent.charge(spent - before);
      }
    }
  }

  /** Adds each tuple that the premises allow, until the tests get costly. */
  private void saturate(Saturator saturator) {
    long cost = 0;
    while (best == null
        && spent < budget
        && cost < blindBudget / COSTLY_TEST_SHARE
        && saturator.hasNext()) {
      long before = spent;
      long passedBefore = passed;
      attempt(new Enumeration(LARGEST_FILLING), saturator.next(), null, DEEPEST_RANDOM_PROOF, -1);
      cost = spent - before;
      if (passed > passedBefore) {
        saturator.keep();
      }
    }
  }

  /** Takes parts out of the counterexample for as long as it stays one. */
  private void shrink() {
    // A counterexample that comes late is shrunk all the same.
    long end = spent + blindBudget;
    if (best != null) {
      shrink(1, end);
      shrink(MOST_FILLINGS, end);
    }
  }

  /** What a reduction leaves open is filled in up to this many ways. */
  private void shrink(int fillings, long end) {
    FailedTrial reduced = null;
    while (best != reduced) {
      reduced = Objects.requireNonNull(best);
      List<List<Seed>> smaller = reductionsOfBest();
      int next = 0;
      while (next < smaller.size() && spent < end) {
        if (failsSmaller(smaller.get(next), fillings)) {
          smaller = reductionsOfBest();
        } else {
          next++;
        }
      }
    }
  }

  private List<List<Seed>> reductionsOfBest() {
    return Mutator.reductions(
        Objects.requireNonNull(best).inputs().stream().map(Seed::of).toList());
  }

  private boolean failsSmaller(List<Seed> inputs, int mostFillings) {
    FailedTrial before = best;
    Enumeration fillings = new Enumeration(LARGEST_FILLING);
    int tried = 0;
    do {
      attempt(fillings, inputs, null, DEEPEST_RANDOM_PROOF, Integer.MAX_VALUE);
    } while (best == before && ++tried < mostFillings && fillings.advance());
    return best != before;
  }

  /**
   * Runs one trial and tells whether it gave the best counterexample so far.
   *
   * @param counted inputs up to this size have been counted in an earlier round
   */
  private boolean test(Chooser chooser, int deepestProof, int counted) {
    FailedTrial before = best;
    attempt(chooser, List.of(), null, deepestProof, counted);
    return best != before;
  }

  /** A trial that has ended, with the inputs that it got past. */
  private record Ended(Trial trial, List<Decider.Input> inputs) {
    List<Seed> seeds() {
      return inputs.stream().map(Seed::of).toList();
    }
  }

  private Ended attempt(
      Chooser chooser,
      List<Seed> seeds,
      @Nullable Coverage coverage,
      int deepestProof,
      int counted) {
    Interrupted.poll();
    LazyEvaluator evaluator =
        new LazyEvaluator(Math.max(1, blindBudget / TEST_SHARE), comparedTypes);
    Trial trial = evaluator.begin(chooser, deepestProof);
    trial.startFrom(seeds);
    if (coverage != null) {
      evaluator.trace(coverage);
    }
    List<Decider.Input> inputs = new ArrayList<>();
    try {
      Value claim = Decider.falsify(trial, statement, inputs);
      Decider.complete(trial);
      if (best == null || trial.size() < best.size()) {
        best = new FailedTrial(trial, inputs, claim);
      }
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
    return new Ended(trial, inputs);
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

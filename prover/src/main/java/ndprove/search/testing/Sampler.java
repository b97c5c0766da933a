package ndprove.search.testing;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.search.chooser.Chooser;
import ndprove.search.chooser.Enumeration;
import ndprove.search.chooser.SizedSampling;
import org.jspecify.annotations.Nullable;

/**
 * Draws small values once, and runs many quick tests on them. Its answers only guide a search, so
 * it may guess where a search for a counterexample must be sure.
 */
public final class Sampler {
  /** The steps of one test. Small samples that need more are on a function that explodes. */
  private static final int STEPS_PER_TEST = 3000;

  /** The elements of a type variable: few, so that equal ones are met often. */
  private static final int ELEMENTS = 3;

  /** The sizes of successive samples. Their counts are coprime, so every pair of them occurs. */
  private static final int[] SIZES = {2, 3, 1, 4, 3, 5, 2};

  private static final int[] ELEMENT_SIZES = {2, 1, 3};

  /** The size of the results of a made-up function, and of a made-up postulate. */
  private static final int RESULT_SIZE = 2;

  /** How deeply constructors of indexed families may nest in a sample. */
  private static final int DEEPEST_PROOF = 16;

  private final IntConsumer meter;
  private final LazyEvaluator evaluator = new LazyEvaluator(STEPS_PER_TEST, Set.of(), this::madeUp);
  private final Map<Constant, Value> postulates = new HashMap<>();
  private final Value elementType;
  private final SampleDecider decider;

  /** The meter is told the steps of each test. */
  public Sampler(IntConsumer meter) {
    Trial outermost = evaluator.begin(new Enumeration(0), 0);
    this.meter = meter;
    this.elementType = ValueGenerator.finiteType(outermost, ELEMENTS);
    this.decider = new SampleDecider(outermost);
  }

  /** What stands for every type variable. */
  public Value elementType() {
    return elementType;
  }

  /** The next of a series of samples, or a variable on which tests get stuck if it has none. */
  public Value draw(Value type, int position, SplittableRandom random) {
    Chooser chooser =
        type instanceof Value.Pi
            ? new SizedSampling(random.split(), RESULT_SIZE, RESULT_SIZE)
            : new SizedSampling(
                random,
                SIZES[position % SIZES.length],
                ELEMENT_SIZES[position % ELEMENT_SIZES.length]);
    return Objects.requireNonNullElse(test(() -> draw(type, chooser)), new Variable("_", type));
  }

  private Value draw(Value type, Chooser chooser) {
    Trial trial = new Trial(evaluator, 0, chooser, DEEPEST_PROOF);
    LogicVariable unknown = trial.unknown("_", type, 0);
    unknown.plain = true;
    try {
      Value sample = GroundValues.key(evaluator, unknown.variable);
      evaluator.forget(trial);
      return sample;
    } catch (TrialEnd stop) {
      if (stop.isAimed()) {
        throw stop;
      }
      // It holds a function, whose results are chosen when tests call it.
      return unknown.variable;
    }
  }

  private @Nullable Value madeUp(Constant postulate) {
    if (postulate != Universes.LEVEL && !postulates.containsKey(postulate)) {
      SplittableRandom random = new SplittableRandom(postulates.size());
      Value value =
          Universes.isSort(Evaluator.whnf(postulate.type()))
              ? elementType
              : draw(postulate.type(), new SizedSampling(random, RESULT_SIZE, RESULT_SIZE));
      postulates.put(postulate, value);
    }
    return postulates.get(postulate);
  }

  /**
   * The result of a test, or null if it runs too long or gets stuck. Only such a test may call the
   * methods that follow.
   */
  public <T> @Nullable T test(Supplier<T> test) {
    evaluator.restart();
    try {
      return test.get();
    } catch (TrialEnd undecided) {
      return null;
    } finally {
      meter.accept((int) Math.min(evaluator.steps(), STEPS_PER_TEST));
    }
  }

  public boolean holds(Value proposition) {
    return decider.holds(proposition);
  }

  /** The value with its constructor showing. */
  public Global constructed(Value value) {
    evaluator.step();
    return evaluator.constructed(value);
  }

  /** The value, computed all the way down. */
  public Value computed(Value value) {
    return GroundValues.key(evaluator, value);
  }

  /** A number that is the same for equal computed values, and almost never for others. */
  public long fingerprint(Value computed) {
    return GroundValues.fingerprint(evaluator, computed);
  }
}

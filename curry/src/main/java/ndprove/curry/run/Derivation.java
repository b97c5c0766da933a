package ndprove.curry.run;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Supplier;
import ndprove.kernel.Interrupted;
import org.jspecify.annotations.Nullable;

/** The steps and choices of one run. It repeats some given choices, and notes those left open. */
final class Derivation {
  private static final int POLL_MASK = 0xFFF;

  /** A sequence of choices, last first. */
  record Choices(@Nullable Choices earlier, int last, int length) {
    static final Choices NONE = new Choices(null, 0, 0);

    Choices then(int alternative) {
      return new Choices(this, alternative, length + 1);
    }
  }

  private final int[] given;
  private final long limit;
  private final Consumer<Choices> untried;
  private Choices made;
  private int repeated;
  private int effectsBarred;
  private long steps;
  private boolean countable = true;

  Derivation(Choices start, long limit, Consumer<Choices> untried) {
    this.made = start;
    this.limit = limit;
    this.untried = untried;
    this.given = new int[start.length()];
    for (Choices rest = start; rest.length() > 0; rest = requireNonNull(rest.earlier())) {
      given[rest.length() - 1] = rest.last();
    }
  }

  void step() {
    if ((++steps & POLL_MASK) == 0) {
      Interrupted.poll();
    }
    if (steps > limit) {
      throw Stop.exhausted();
    }
  }

  /** Counts work that is not a single step, such as arithmetic on huge numbers. */
  void charge(long work) {
    steps += work;
    step();
  }

  long stepsLeft() {
    return limit - steps;
  }

  /** Runs something of which it is not settled whether it belongs to this derivation at all. */
  <T> T withoutEffects(Supplier<T> work) {
    effectsBarred++;
    try {
      return work.get();
    } catch (Stop stop) {
      throw stop.reason == Stop.Reason.FAILED ? Stop.undecided() : stop;
    } finally {
      effectsBarred--;
    }
  }

  /** Comes before a choice, or the binding of a free variable. */
  void allowEffect() {
    if (effectsBarred > 0) {
      throw Stop.undecided();
    }
  }

  int choose(int alternatives) {
    allowEffect();
    if (alternatives == 0) {
      throw Stop.failed();
    } else if (repeated < given.length) {
      return given[repeated++];
    }
    for (int alternative = 1; alternative < alternatives; alternative++) {
      untried.accept(made.then(alternative));
    }
    made = made.then(0);
    return 0;
  }

  /** Notes that Curry systems differ in how many results they make of this derivation. */
  void blurCount() {
    countable = false;
  }

  boolean isCountable() {
    return countable;
  }

  Choices made() {
    return made;
  }

  long steps() {
    return steps;
  }
}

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

  /** Takes the choices that are left open. */
  Consumer<Choices> untried;

  private int[] given = {};
  private long limit;
  private Choices made = Choices.NONE;
  private int repeated;
  private int effectsBarred;
  private long steps;

  /** How many reasons there are why Curry systems may count this derivation differently. */
  int doubts;

  Derivation(Choices start, long limit, Consumer<Choices> untried) {
    this.limit = limit;
    this.untried = untried;
    follow(start, 0);
  }

  /** Goes on along these choices, of which so many have been made. */
  void follow(Choices choices, int position) {
    made = choices;
    repeated = 0;
    given = new int[choices.length() - position];
    for (Choices rest = choices; rest.length() > position; rest = requireNonNull(rest.earlier())) {
      given[rest.length() - position - 1] = rest.last();
    }
  }

  /** How many choices it has made so far. */
  int position() {
    return made.length() - given.length + repeated;
  }

  boolean isRepeating() {
    return repeated < given.length;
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

  /** The result of work that takes no more steps, no choice and no binding; otherwise null. */
  <T> @Nullable T attempt(long mostSteps, Supplier<T> work) {
    long whole = limit;
    limit = Math.min(limit, steps + mostSteps);
    try {
      return withoutEffects(work);
    } catch (Stop stop) {
      return null;
    } finally {
      limit = whole;
    }
  }

  /** Comes before a choice, the binding of a free variable, or a doubt. */
  void allowEffect() {
    if (effectsBarred > 0) {
      throw Stop.undecided();
    }
  }

  int choose(int alternatives) {
    allowEffect();
    if (alternatives == 0) {
      throw Stop.failed();
    } else if (isRepeating()) {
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
    allowEffect();
    doubts++;
  }

  boolean isCountable() {
    return doubts == 0;
  }

  Choices made() {
    return made;
  }

  long steps() {
    return steps;
  }
}

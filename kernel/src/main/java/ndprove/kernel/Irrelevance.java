package ndprove.kernel;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds irrelevant arguments. What stands there only shows that its type has a value: it is never
 * compared, unified, measured or selected.
 */
public final class Irrelevance {
  private Irrelevance() {}

  /** The irrelevant arguments that a type shows without being computed. */
  static BitSet writtenIn(Term type) {
    BitSet irrelevant = new BitSet(0);
    Term rest = type;
    for (int index = 0; rest instanceof Term.Pi pi; index++) {
      irrelevant.set(index, pi.binder().irrelevant());
      rest = pi.codomain();
    }
    return irrelevant;
  }

  /** The irrelevant ones among the arguments that a type always takes. */
  static BitSet takenBy(Value type) {
    BitSet irrelevant = new BitSet(0);
    Value rest = type;
    for (int index = 0; Evaluator.whnf(rest) instanceof Value.Pi pi; index++) {
      irrelevant.set(index, pi.binder().irrelevant());
      rest = pi.instantiate(pi.fresh());
    }
    return irrelevant;
  }

  /** Whether the type of the function, where it can be told, makes this argument irrelevant. */
  public static boolean holdsAt(Value function, Value[] arguments, int index) {
    Value rest = Types.applied(Types.of(function), Arrays.copyOf(arguments, index));
    return rest != null && Evaluator.whnf(rest) instanceof Value.Pi pi && pi.binder().irrelevant();
  }
}

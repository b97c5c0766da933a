package ndprove.proof;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import ndprove.kernel.Value;

/**
 * An open goal: the number of its hole in the text, and how to show it.
 *
 * @param retired names that are still in scope, but stand for what a split has replaced
 */
record Pending(int number, Set<String> retired, UnaryOperator<Value> view) {
  /** The view unless the user has asked for another. */
  static final UnaryOperator<Value> TIDY = Unfolding::tidy;

  static Pending first() {
    return new Pending(0, Set.of(), TIDY);
  }

  /** The text that stands for the goal. */
  String hole() {
    return "{! " + number + " !}";
  }

  Pending retiring(Collection<String> names) {
    Set<String> more = new HashSet<>(retired);
    more.addAll(names);
    return new Pending(number, more, view);
  }

  Pending binding(Collection<String> names) {
    Set<String> fewer = new HashSet<>(retired);
    fewer.removeAll(names);
    return new Pending(number, fewer, view);
  }
}

package ndprove.curry.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.curry.run.Node.Logical;
import ndprove.curry.run.Node.Thunk;

/** Lets changes to the graph be undone. It notes them only between {@link #open} and its close. */
final class Trail {
  private final List<Runnable> undoings = new ArrayList<>();
  private int users;

  void open() {
    users++;
  }

  void close() {
    if (--users == 0) {
      undoings.clear();
    }
  }

  int mark() {
    return undoings.size();
  }

  void undoTo(int mark) {
    while (undoings.size() > mark) {
      undoings.remove(undoings.size() - 1).run();
    }
  }

  /** Comes before the thunk gets its value. */
  void save(Thunk thunk) {
    if (users > 0) {
      Node.Environment environment = thunk.environment;
      undoings.add(
          () -> {
            thunk.value = null;
            thunk.environment = environment;
          });
    }
  }

  /** Comes before any change to the variable. */
  void save(Logical variable) {
    if (users > 0) {
      Node binding = variable.binding;
      Set<BigInteger> excluded = Set.copyOf(variable.excluded);
      boolean isCode = variable.isCode;
      int pattern = variable.pattern;
      undoings.add(
          () -> {
            variable.binding = binding;
            variable.excluded.retainAll(excluded);
            variable.isCode = isCode;
            variable.pattern = pattern;
          });
    }
  }
}

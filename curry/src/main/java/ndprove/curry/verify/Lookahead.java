package ndprove.curry.verify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import ndprove.limit.IdleCores;

/**
 * Has idle cores prepare a module's properties, from the last one back, until the verdicts come.
 */
final class Lookahead {
  private final Supplier<Verification> copies;
  private final Queue<Verification> unused = new ConcurrentLinkedQueue<>();

  Lookahead(Supplier<Verification> copies) {
    this.copies = copies;
  }

  IdleCores start(int properties) {
    List<Runnable> jobs = new ArrayList<>();
    for (int index = properties - 1; index > 0; index--) {
      int property = index;
      jobs.add(() -> prepare(property));
    }
    return new IdleCores(jobs);
  }

  private void prepare(int property) {
    Verification copy = Objects.requireNonNullElseGet(unused.poll(), copies);
    try {
      copy.prepare(property);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    // A copy whose work was cut short is not used again.
    unused.add(copy);
  }
}

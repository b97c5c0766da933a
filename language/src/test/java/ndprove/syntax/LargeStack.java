package ndprove.syntax;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs test code on a thread with as large a stack as the product gives its own. */
public final class LargeStack {
  private LargeStack() {}

  public static <T> T call(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "large-stack", 1L << 29).start();
    try {
      return task.get();
    } catch (ExecutionException | InterruptedException failure) {
      throw new AssertionError(failure);
    }
  }
}

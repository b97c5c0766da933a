package ndprove.load;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import ndprove.kernel.Interrupted;
import ndprove.limit.Worker;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Loads each module once, however many threads ask for it, and notices imports in a circle. */
final class Jobs {
  /** The loading of one module. */
  static final class Job {
    private final String module;
    private volatile @Nullable Job awaited;
    private @Nullable Unit result;

    private Job(String module) {
      this.module = module;
    }
  }

  private final Map<String, Job> jobs = new HashMap<>();

  /**
   * The module under this key: already loaded, loaded by another thread, or loaded now.
   *
   * @param asker the job that imports it, at {@code place}
   * @throws DiagnosticException if the module is itself waiting for the asker
   */
  Unit obtain(
      String key, String module, @Nullable Job asker, Span place, Function<Job, Unit> load) {
    Job own = new Job(module);
    try {
      Unit known = awaitOrClaim(key, own, asker, place);
      return known != null ? known : run(key, own, load);
    } finally {
      if (asker != null) {
        asker.awaited = null;
      }
    }
  }

  private synchronized @Nullable Unit awaitOrClaim(
      String key, Job own, @Nullable Job asker, Span place) {
    while (true) {
      Job job = jobs.putIfAbsent(key, own);
      if (job != null && job.result != null) {
        return job.result;
      }
      if (asker != null) {
        refuseCycle(asker, job, place);
        asker.awaited = job == null ? own : job;
      }
      if (job == null) {
        return null;
      }
      Worker.pause();
      try {
        wait();
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
        Interrupted.poll();
      }
      Worker.watch().begin();
    }
  }

  private static void refuseCycle(Job asker, @Nullable Job wanted, Span place) {
    StringBuilder chain = new StringBuilder(asker.module);
    for (Job job = wanted; job != null; job = job.awaited) {
      chain.append(" → ").append(job.module);
      if (job == asker) {
        throw new DiagnosticException(
            ErrorKind.SCOPE,
            place,
            "these modules import each other in a cycle: " + chain,
            "Move what they share into a module of its own.");
      }
    }
  }

  // A job that ends without a result is forgotten, so whoever waits for it tries for itself.
  private Unit run(String key, Job job, Function<Job, Unit> load) {
    Unit result = null;
    try {
      result = load.apply(job);
      return result;
    } finally {
      synchronized (this) {
        job.result = result;
        if (result == null) {
          jobs.remove(key);
        }
        notifyAll();
      }
    }
  }
}

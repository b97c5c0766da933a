package ndprove.limit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs jobs ahead of need on cores that have nothing else to do. A job only fills a {@link
 * SharedResults}, so whether it runs changes the time and nothing else.
 */
public final class IdleCores implements AutoCloseable {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final AtomicInteger BUSY = new AtomicInteger();

  // Also the time before the first job, so that a quick file starts none.
  private static final long POLL_MILLISECONDS = 300;

  private final Queue<Runnable> jobs;
  private final Duration limit = Worker.limit();
  private final List<Thread> threads = new ArrayList<>();

  /** Each job gets the time limit of the calling thread's worker. */
  public IdleCores(List<Runnable> jobs) {
    this.jobs = new ConcurrentLinkedQueue<>(jobs);
    while (CORES > 1 && threads.size() < Math.min(CORES, jobs.size())) {
      Thread thread = new Thread(this::work, "ndprove-ahead");
      thread.setDaemon(true);
      threads.add(thread);
    }
    threads.forEach(Thread::start);
  }

  /** Says that the calling thread starts to keep a core busy, or with -1 that it stops. */
  public static void occupy(int change) {
    BUSY.addAndGet(change);
  }

  private void work() {
    try {
      boolean goesOn = false;
      while (!jobs.isEmpty()) {
        Thread.sleep(goesOn ? 0 : POLL_MILLISECONDS);
        try {
          Runnable job = BUSY.incrementAndGet() <= CORES ? jobs.poll() : null;
          goesOn = job != null;
          if (job != null) {
            run(job);
          }
        } finally {
          BUSY.decrementAndGet();
        }
      }
    } catch (InterruptedException closed) {
      // Nobody needs the remaining jobs.
    }
  }

  private void run(Runnable job) {
    try {
      new Worker(limit)
          .run(
              () -> {
                job.run();
                return job;
              });
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      // Whoever needs the result meets the same failure, and reports it.
    }
  }

  @Override
  public void close() {
    jobs.clear();
    threads.forEach(Thread::interrupt);
  }
}

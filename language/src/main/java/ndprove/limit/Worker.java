package ndprove.limit;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import ndprove.elab.state.Watch;
import ndprove.kernel.Interrupted;
import org.jspecify.annotations.Nullable;

/**
 * Runs a computation on a large stack, and interrupts it when a definition's time is up or when the
 * calling thread is interrupted.
 */
public final class Worker implements Watch {
  /** The limit for one definition unless the user sets another. */
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

  private static final long STACK_BYTES = Long.getLong("ndprove.stack.megabytes", 1024) << 20;
  private static final long POLL_MILLISECONDS = 50;
  private static final ThreadLocal<Worker> CURRENT = new ThreadLocal<>();

  private final Duration limit;
  private final Consumer<String> progress;
  private long started = System.nanoTime();
  private boolean paused;
  private boolean expired;
  private boolean cancelled;

  public Worker(Duration limit) {
    this(limit, activity -> {});
  }

  /** {@code progress} hears what the computation {@link #announce}s. */
  public Worker(Duration limit, Consumer<String> progress) {
    this.limit = limit;
    this.progress = progress;
  }

  /** Says what this thread is starting to work on, as in "testing sorted", for a user who waits. */
  public static void announce(String activity) {
    Worker worker = CURRENT.get();
    if (worker != null) {
      worker.progress.accept(activity);
    }
  }

  /** The watch of the worker that runs this thread, or one without a limit. */
  public static Watch watch() {
    Worker worker = CURRENT.get();
    return worker == null ? Watch.NONE : worker;
  }

  /**
   * The time limit that has caused an interruption of this thread, as in "60 s".
   *
   * @throws Interrupted the same one, if it was the user who stopped the work
   */
  public static String limitBehind(Interrupted interrupted) {
    String limit = watch().expired();
    if (limit == null) {
      throw interrupted;
    }
    return limit;
  }

  /** The time limit of the worker that runs this thread. */
  static Duration limit() {
    Worker worker = CURRENT.get();
    return worker == null ? DEFAULT_TIMEOUT : worker.limit;
  }

  /** Stops this thread's clock until the next {@link #begin}, as while it waits for another. */
  public static void pause() {
    Worker worker = CURRENT.get();
    if (worker != null) {
      synchronized (worker) {
        worker.begin();
        worker.paused = true;
      }
    }
  }

  @Override
  public synchronized void begin() {
    if (expired && !cancelled) {
      // The definition that this was meant for has ended anyway.
      Thread.interrupted();
    }
    expired = false;
    paused = false;
    started = System.nanoTime();
  }

  @Override
  public synchronized @Nullable String expired() {
    if (!expired || cancelled) {
      return null;
    }
    return BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  /** Gives what the computation gives, and throws what it throws. */
  public <T> T run(Supplier<T> computation) {
    Run<T> run = new Run<>(computation);
    Thread thread = new Thread(null, run, "ndprove-worker", STACK_BYTES);
    thread.setDaemon(true);
    synchronized (this) {
      cancelled = false;
      expired = false;
      begin();
    }
    thread.start();
    while (thread.isAlive()) {
      try {
        thread.join(POLL_MILLISECONDS);
        interruptIfLate(thread);
      } catch (InterruptedException stopped) {
        cancel(thread);
      }
    }
    return run.result();
  }

  // What goes on after one interruption without a new definition gets the same time once more.
  private synchronized void interruptIfLate(Thread thread) {
    long now = System.nanoTime();
    if (cancelled || (!paused && now - started > limit.toNanos())) {
      expired = true;
      started = now;
      thread.interrupt();
    }
  }

  private synchronized void cancel(Thread thread) {
    cancelled = true;
    thread.interrupt();
  }

  private final class Run<T> implements Runnable {
    private final Supplier<T> computation;
    private @Nullable T value;
    private @Nullable Throwable failure;

    Run(Supplier<T> computation) {
      this.computation = computation;
    }

    @Override
    public void run() {
      try {
        CURRENT.set(Worker.this);
        value = computation.get();
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      }
    }

    T result() {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      return Objects.requireNonNull(value);
    }
  }
}

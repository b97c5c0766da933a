package ndprove.check;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import ndprove.limit.Failures;
import ndprove.limit.IdleCores;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.load.image.DamagedImage;
import org.jspecify.annotations.Nullable;

/** Checks files on all cores, each within the limits and whatever becomes of the others. */
public final class Checker {
  /** Hears of the reports in the order of the files, on the thread that called {@link #check}. */
  public interface Listener {
    /** The report on this file, the {@code position}th of {@code total}, comes next. */
    default void awaiting(Path file, int position, int total) {}

    /** Something in a folder is not checked, although its name suggests that it would be. */
    default void passedOver(Path path) {}

    /** A verdict ahead of its report, if there is only one file. It comes on another thread. */
    default void decided(Verdict verdict) {}

    /** What is being worked on, if there is only one file. It comes on another thread. */
    default void workingOn(String activity) {}

    void checked(FileReport report);
  }

  private final Map<String, FileCheck> checks;
  private final Loader loader;
  private final Duration timeout;

  /** {@code checks} has what to do for each extension, such as {@code .agda}. */
  public Checker(Map<String, FileCheck> checks, Loader loader, Duration timeout) {
    this.checks = Map.copyOf(checks);
    this.loader = loader;
    this.timeout = timeout;
  }

  /** Gives a report for each file under the paths, and for each path that has none. */
  public List<FileReport> check(List<Path> paths, Listener listener) throws InterruptedException {
    Targets found = new Targets(paths, checks.keySet());
    found.passedOver().forEach(listener::passedOver);
    List<Targets.Target> targets = found.all();
    for (Targets.Target target : targets) {
      loader.expect(target.path());
    }
    Batch batch = new Batch(targets, targets.size() == 1 ? listener : report -> {});
    int lanes = Math.min(targets.size(), Runtime.getRuntime().availableProcessors());
    List<Thread> threads = new ArrayList<>();
    List<FileReport> reports = new ArrayList<>();
    try {
      for (int lane = 0; lane < lanes; lane++) {
        Thread thread = new Thread(batch, "ndprove-lane");
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
      }
      for (int index = 0; index < targets.size(); index++) {
        listener.awaiting(targets.get(index).path(), index + 1, targets.size());
        reports.add(batch.await(index));
        listener.checked(reports.get(index));
      }
    } finally {
      batch.abandon();
      for (Thread thread : threads) {
        thread.interrupt();
      }
    }
    return reports;
  }

  private FileReport check(
      Targets.Target target, Consumer<Verdict> decided, Consumer<String> progress) {
    Path file = target.path();
    if (target.problem() != null) {
      return FileReport.unusable(file, target.problem());
    }
    // A failed save leaves such a file. A transcript without an entry has an error of its own.
    if (!Targets.extensionOf(file).equals(".ndt")
        && file.toFile().isFile()
        && file.toFile().length() == 0) {
      return FileReport.unusable(file, "there is nothing to check: the file is empty");
    }
    Worker worker = new Worker(timeout, progress);
    try {
      return worker.run(
          new Attempt(
              Objects.requireNonNull(checks.get(Targets.extensionOf(file))),
              file,
              loader,
              decided));
    } catch (RuntimeException | Error failure) {
      return FileReport.of(
          file, List.of(Failures.explain(failure, "this file", SourceFiles.startOf(file), worker)));
    }
  }

  private record Attempt(FileCheck check, Path file, Loader loader, Consumer<Verdict> decided)
      implements Supplier<FileReport> {
    @Override
    public FileReport get() {
      try {
        try {
          return check.check(file, loader, decided);
        } catch (DamagedImage damaged) {
          return check.check(file, loader.withoutCache(), decided);
        }
      } catch (IOException unreadable) {
        return FileReport.unusable(file, SourceFiles.reason(unreadable));
      }
    }
  }

  /** The files of one run; each thread takes the next that nobody has. */
  private final class Batch implements Runnable {
    private final List<Targets.Target> targets;
    private final @Nullable FileReport[] reports;
    private final Listener listener;
    private final AtomicInteger next = new AtomicInteger();

    Batch(List<Targets.Target> targets, Listener listener) {
      this.listener = listener;
      this.targets = targets;
      this.reports = new FileReport[targets.size()];
    }

    @Override
    public void run() {
      for (int index = next.getAndIncrement();
          index < reports.length;
          index = next.getAndIncrement()) {
        Targets.Target target = targets.get(index);
        // Made beforehand, as another file may have used up the heap by the time it is needed.
        FileReport report =
            FileReport.of(
                target.path(),
                List.of(Failures.outOfMemory("this file", SourceFiles.startOf(target.path()))));
        IdleCores.occupy(1);
        try {
          Stopwatch watch = new Stopwatch();
          Consumer<Verdict> decided = listener::decided;
          report = watch.stop(check(target, decided.andThen(watch::lap), listener::workingOn));
        } finally {
          IdleCores.occupy(-1);
          finish(index, report);
        }
      }
    }

    private synchronized void finish(int index, FileReport report) {
      reports[index] = report;
      notifyAll();
    }

    synchronized FileReport await(int index) throws InterruptedException {
      FileReport report = reports[index];
      while (report == null) {
        wait();
        report = reports[index];
      }
      return report;
    }

    void abandon() {
      next.set(reports.length);
    }
  }
}

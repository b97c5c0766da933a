package ndprove.check;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Times the check of one file. A verdict takes the time since the one before it. */
public final class Stopwatch {
  private final long started = System.nanoTime();
  private final Map<String, Duration> verdicts = new HashMap<>();
  private long latest = started;

  synchronized void lap(Verdict verdict) {
    long now = System.nanoTime();
    verdicts.put(verdict.name(), Duration.ofNanos(now - latest));
    latest = now;
  }

  public synchronized FileReport stop(FileReport report) {
    return new FileReport(
        report.path(),
        report.diagnostics(),
        report.verdicts(),
        report.reliances(),
        report.unusable(),
        new FileReport.Times(Duration.ofNanos(System.nanoTime() - started), Map.copyOf(verdicts)));
  }
}

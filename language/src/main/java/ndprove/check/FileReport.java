package ndprove.check;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import ndprove.syntax.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * All that was found in one file.
 *
 * @param reliances filled only when postulates are allowed
 * @param unusable why the path gave nothing to check, if so
 */
public record FileReport(
    String path,
    List<Diagnostic> diagnostics,
    List<Verdict> verdicts,
    List<Reliance> reliances,
    @Nullable String unusable,
    Times times) {
  /** How long the file took, and how much of that each verdict did, by its name. */
  public record Times(Duration whole, Map<String, Duration> verdicts) {}

  public FileReport(
      String path,
      List<Diagnostic> diagnostics,
      List<Verdict> verdicts,
      List<Reliance> reliances,
      @Nullable String unusable) {
    this(path, diagnostics, verdicts, reliances, unusable, new Times(Duration.ZERO, Map.of()));
  }

  public FileReport {
    diagnostics = List.copyOf(diagnostics);
    verdicts = List.copyOf(verdicts);
    reliances = List.copyOf(reliances);
  }

  public static FileReport of(Path file, List<Diagnostic> diagnostics) {
    return of(file, diagnostics, List.of());
  }

  public static FileReport of(Path file, List<Diagnostic> diagnostics, List<Verdict> verdicts) {
    return new FileReport(file.toString(), diagnostics, verdicts, List.of(), null);
  }

  public static FileReport unusable(Path path, String reason) {
    return new FileReport(path.toString(), List.of(), List.of(), List.of(), reason);
  }

  public Status status() {
    Status status = unusable == null ? Status.of(diagnostics) : Status.UNUSABLE;
    for (Verdict verdict : verdicts) {
      status = status.and(verdict.holds() ? Status.PASSED : Status.FAILED);
    }
    return status;
  }

  public static Status statusOf(List<FileReport> reports) {
    Status status = Status.PASSED;
    for (FileReport report : reports) {
      status = status.and(report.status());
    }
    return status;
  }
}

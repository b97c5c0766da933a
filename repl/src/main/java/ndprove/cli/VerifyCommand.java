package ndprove.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import ndprove.check.FileCheck;
import ndprove.check.FileReport;
import ndprove.check.Status;
import ndprove.curry.translate.Scheme;
import ndprove.curry.verify.CurryCheck;
import ndprove.curry.verify.Equivalence;
import ndprove.load.SourceFiles;
import ndprove.verify.HoleCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Try each property of a Curry file, or each hole of an Agda file.")
final class VerifyCommand extends Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A .curry or .agda file, or a folder.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Write the results there as Agda.")
  @Nullable Path out;

  @Option(
      names = "--scheme",
      paramLabel = "SCHEME",
      description = "For Curry, only this translation: nondet or choice.")
  @Nullable Scheme scheme;

  @Option(
      names = "--equivalence",
      paramLabel = "KIND",
      description = "For <=> and 'spec: partial (the default), or ground for total values only.")
  Equivalence equivalence = Equivalence.PARTIAL;

  @Override
  boolean takePaths(List<Path> given) {
    paths = given;
    return !given.isEmpty();
  }

  @Override
  Status run(Streams streams) throws InterruptedException {
    if (out != null) {
      requireWritable(out);
    }
    List<Scheme> schemes = scheme == null ? CurryCheck.SCHEMES : List.of(scheme);
    Map<String, FileCheck> checks = new HashMap<>();
    checks.put(".curry", new CurryCheck(options.includes, schemes, equivalence, out, true));
    checks.put(".agda", new HoleCheck(options.allowPostulates, out));
    AtomicBoolean foundWork = new AtomicBoolean();
    checks.replaceAll((extension, check) -> passingOver(check, foundWork));
    Status status = report(paths, checks, options.settings().newLoader(), streams);
    if (status == Status.PASSED && !foundWork.get()) {
      throw new UsageException("there is nothing to verify: no file has a property or a hole");
    }
    return status;
  }

  /** A file without properties or holes is a mistake only if the user has named it. */
  private FileCheck passingOver(FileCheck check, AtomicBoolean foundWork) {
    return (file, loader, decided) -> {
      FileReport report = check.check(file, loader, decided);
      if (report.unusable() == null) {
        foundWork.set(true);
      }
      return report.unusable() == null || paths.contains(file)
          ? report
          : FileReport.of(file, List.of());
    };
  }

  // Found out now, so that no search is wasted.
  private static void requireWritable(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UsageException("--out " + folder + ": this is a file, not a folder");
    }
    try {
      Files.delete(Files.createTempFile(Files.createDirectories(folder), ".ndprove", null));
    } catch (IOException failure) {
      throw new UsageException(
          "--out " + folder + " cannot be written: " + SourceFiles.reason(failure));
    }
  }
}

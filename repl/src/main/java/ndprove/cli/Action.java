package ndprove.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import ndprove.check.Checker;
import ndprove.check.FileCheck;
import ndprove.check.FileReport;
import ndprove.check.Status;
import ndprove.load.Loader;
import ndprove.session.report.Reporter;
import picocli.CommandLine.Mixin;

/** A command, whose options picocli fills in. */
abstract class Action {
  @Mixin final CommonOptions options = new CommonOptions();

  /**
   * @throws UsageException if the arguments make no sense
   */
  abstract Status run(Streams streams) throws IOException, InterruptedException;

  /**
   * Takes the arguments of a command line with no option of its own; false leaves it to picocli.
   */
  boolean takePaths(List<Path> given) {
    return false;
  }

  /** Runs a check, chosen by extension, on each file under the paths, and reports in --format. */
  final Status report(
      List<Path> paths, Map<String, FileCheck> checks, Loader loader, Streams streams)
      throws InterruptedException {
    Reporter reporter = options.reporter(streams);
    List<FileReport> reports =
        new Checker(checks, loader, options.timeout()).check(paths, reporter);
    reporter.finish(reports);
    return FileReport.statusOf(reports);
  }
}

package ndprove.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.check.AgdaCheck;
import ndprove.check.Changes;
import ndprove.check.FileCheck;
import ndprove.check.Status;
import ndprove.curry.verify.CurryCheck;
import ndprove.load.Loader;
import ndprove.session.Replay;
import ndprove.session.TranscriptCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Check files, and folders of them.")
final class CheckCommand extends Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .agda, .ndt or .curry file, or a folder.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Fail if a transcript's output differs from the recorded one.")
  boolean strict;

  @Option(names = "--watch", description = "Check again whenever a file changes, until Ctrl-C.")
  boolean watch;

  @Override
  boolean takePaths(List<Path> given) {
    paths = given;
    return !given.isEmpty();
  }

  @Override
  Status run(Streams streams) throws InterruptedException {
    Map<String, FileCheck> checks = checks();
    if (!watch) {
      return report(paths, checks, options.settings().newLoader(), streams);
    }
    while (true) {
      Changes changes = new Changes(paths, checks.keySet());
      Loader loader = options.settings().newLoader();
      Status status = report(paths, checks, loader, streams);
      streams.error().println("Watching for changes; Ctrl-C stops.");
      try {
        changes.await(loader.pathsSearched());
      } catch (InterruptedException stopped) {
        return status;
      }
      streams.error().println();
    }
  }

  private Map<String, FileCheck> checks() {
    Map<String, FileCheck> checks = new HashMap<>();
    checks.put(".agda", new AgdaCheck(options.allowPostulates));
    checks.put(
        ".ndt",
        new TranscriptCheck(options.settings(), strict ? Replay.Mode.STRICT : Replay.Mode.LENIENT));
    checks.put(".curry", new CurryCheck(options.includes, CurryCheck.SCHEMES, null, false));
    return checks;
  }
}

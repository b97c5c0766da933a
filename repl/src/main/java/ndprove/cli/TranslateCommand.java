package ndprove.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import ndprove.check.Checker;
import ndprove.check.FileCheck;
import ndprove.check.FileReport;
import ndprove.check.Status;
import ndprove.curry.translate.Scheme;
import ndprove.curry.verify.TranslatedModule;
import ndprove.load.SourceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Print a Curry module as Agda, properties as holes.")
final class TranslateCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "A .curry file.")
  Path file = Path.of("");

  @Option(
      names = "--scheme",
      paramLabel = "SCHEME",
      description = "nondet (sets of values; the default) or choice (planned choices).")
  Scheme scheme = Scheme.NONDET;

  @Override
  Status run(Streams streams) throws InterruptedException {
    if (Files.isDirectory(file)) {
      throw new UsageException(file + " is a folder; translate takes one .curry file");
    }
    FileCheck printing =
        (path, loader, decided) -> {
          TranslatedModule module =
              TranslatedModule.of(SourceFiles.read(path), options.includes, scheme);
          streams.out().print(module.text());
          return FileReport.of(path, module.warnings());
        };
    // The reporter is not finished, so that no summary follows the module.
    return FileReport.statusOf(
        new Checker(Map.of(".curry", printing), options.settings().newLoader(), options.timeout())
            .check(List.of(file), options.reporter(streams)));
  }
}

package ndprove.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ndprove.check.FileReport;
import ndprove.check.Verdict;
import ndprove.curry.CurryLoader;
import ndprove.curry.core.Type;
import ndprove.curry.verify.CurryCheck;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.session.Settings;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;

/** A Curry module: its errors at once, and then each verdict as it is found. */
record CurryAnalysis(Path file, Settings settings, Loader loader) implements Analysis {
  @Override
  public Findings update(SourceFile source, Consumer<Findings> meanwhile) {
    List<Diagnostic> early =
        CurryLoader.loadDespiteErrors(source, settings.includes(), Type.ORDERING).warnings();
    meanwhile.accept(Findings.of(early));
    List<Verdict> verdicts = new ArrayList<>();
    Consumer<Verdict> decided =
        verdict -> {
          verdicts.add(verdict);
          meanwhile.accept(new Findings(early, List.copyOf(verdicts)));
        };
    CurryCheck check = new CurryCheck(settings.includes(), CurryCheck.SCHEMES, null, false);
    try {
      FileReport report = check.check(file, source, loader, decided);
      return new Findings(report.diagnostics(), report.verdicts());
    } catch (IOException failure) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, source.span(0, 0), SourceFiles.reason(failure));
    }
  }
}

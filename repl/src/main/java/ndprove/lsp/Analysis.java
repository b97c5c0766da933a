package ndprove.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import ndprove.check.Verdict;
import ndprove.curry.verify.CurryCheck;
import ndprove.editing.EditedFile;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.session.Settings;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import org.eclipse.lsp4j.Position;

/** What is known about a document of one kind. All its methods run on the document's own thread. */
interface Analysis {
  /** Checks a new version, and gives its diagnostics. What it kept stays if it is interrupted. */
  List<Diagnostic> update(SourceFile source, Consumer<Verdict> decided);

  default Optional<String> hover(Position position) {
    return Optional.empty();
  }

  /** The latest version, if the document is Agda. */
  default Optional<EditedFile> agda() {
    return Optional.empty();
  }

  static boolean isCurry(Path file) {
    return file.toString().endsWith("curry");
  }

  static Analysis of(Path file, Settings settings, Loader loader) {
    if (file.toString().endsWith(".ndt")) {
      return new TranscriptAnalysis(settings.beside(file));
    }
    if (!isCurry(file)) {
      return new AgdaAnalysis(file, settings, loader);
    }
    CurryCheck check = new CurryCheck(settings.includes(), CurryCheck.SCHEMES, null, false);
    return (source, decided) -> {
      try {
        return check.check(file, source, loader, decided).diagnostics();
      } catch (IOException failure) {
        throw new DiagnosticException(
            ErrorKind.SCOPE, source.span(0, 0), SourceFiles.reason(failure));
      }
    };
  }
}

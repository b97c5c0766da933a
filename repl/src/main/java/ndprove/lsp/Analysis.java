package ndprove.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import ndprove.check.Verdict;
import ndprove.editing.EditedFile;
import ndprove.load.Loader;
import ndprove.session.Settings;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import org.eclipse.lsp4j.Position;

/** What is known about a document of one kind. All its methods run on the document's own thread. */
interface Analysis {
  /** What is known of a version so far. */
  record Findings(List<Diagnostic> diagnostics, List<Verdict> verdicts) {
    static Findings of(List<Diagnostic> diagnostics) {
      return new Findings(diagnostics, List.of());
    }
  }

  /** Checks a new version. What it kept stays if it is interrupted. */
  Findings update(SourceFile source, Consumer<Findings> meanwhile);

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
    return isCurry(file)
        ? new CurryAnalysis(file, settings, loader)
        : new AgdaAnalysis(file, settings, loader);
  }
}

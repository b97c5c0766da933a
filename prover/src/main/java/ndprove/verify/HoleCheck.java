package ndprove.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ndprove.check.Assumptions;
import ndprove.check.FileCheck;
import ndprove.check.FileReport;
import ndprove.check.Verdict;
import ndprove.elab.Outcome;
import ndprove.files.AtomicFile;
import ndprove.limit.Worker;
import ndprove.load.Checked;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * What {@code verify} does with an Agda file.
 *
 * @param out the folder for the completed file, if it is wanted
 */
public record HoleCheck(boolean allowPostulates, @Nullable Path out) implements FileCheck {
  @Override
  public FileReport check(Path file, Loader loader, Consumer<Verdict> decided) throws IOException {
    Checked given = loader.check(file);
    List<Diagnostic> diagnostics = new ArrayList<>(given.causes());
    diagnostics.addAll(given.diagnostics());
    given.outcome().holes().forEach(hole -> diagnostics.remove(hole.diagnostic()));
    diagnostics.addAll(Assumptions.of(given.outcome(), allowPostulates).errors());
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      return FileReport.of(file, diagnostics);
    }
    if (given.outcome().holes().isEmpty()) {
      return FileReport.unusable(
          file, "it has no hole; write ? where a proof is wanted, or use ndprove check");
    }
    Verifier.Plan plan = Verifier.Plan.thorough(allowPostulates);
    FilledFile filled =
        Verifier.fill(
            given.source(), given.outcome(), loader.importer(given.module().root()), plan, decided);
    diagnostics.addAll(filled.problems());
    // The proofs are saved before anything else can run out of time.
    Worker.pause();
    String failure = out == null ? null : write(out, given, file, filled.text());
    Outcome whole = given.outcome();
    if (!filled.text().equals(given.source().text())) {
      // Each definition was checked without those below it, which its proof might have broken.
      whole = loader.check(file, new SourceFile(given.source().path(), filled.text())).outcome();
      whole.diagnostics().stream().filter(Diagnostic::isError).forEach(diagnostics::add);
    }
    Assumptions assumed = Assumptions.of(whole, allowPostulates);
    diagnostics.addAll(assumed.errors());
    return new FileReport(
        file.toString(), diagnostics, filled.verdicts(), assumed.reliances(), failure);
  }

  // Gives why the file could not be written, or null.
  private static @Nullable String write(Path folder, Checked given, Path file, String text) {
    Path root = given.module().root().toAbsolutePath().normalize();
    Path source = file.toAbsolutePath().normalize();
    Path target =
        folder.resolve(source.startsWith(root) ? root.relativize(source) : source.getFileName());
    try {
      Files.createDirectories(target.toAbsolutePath().getParent());
      if (Files.exists(target) && Files.isSameFile(target, file)) {
        if (!SourceFiles.read(file).text().equals(given.source().text())) {
          return "it changed during the search, so the proofs were not written into it";
        }
        AtomicFile.edit(target, text);
      } else {
        AtomicFile.replace(target, text);
      }
      return null;
    } catch (IOException failure) {
      return target + " cannot be written: " + SourceFiles.reason(failure);
    }
  }
}

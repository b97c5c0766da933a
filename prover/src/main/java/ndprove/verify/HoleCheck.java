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
import ndprove.files.AtomicFile;
import ndprove.limit.Worker;
import ndprove.load.Checked;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.search.auto.Auto;
import ndprove.syntax.source.Diagnostic;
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
    FilledFile completion =
        Verifier.complete(
            given.source(),
            text -> loader.check(file, text).outcome(),
            Auto.STEPS,
            Worker.watch(),
            decided);
    // A proof may have brought in a lemma that rests on an imported postulate.
    Assumptions assumed = Assumptions.of(completion.outcome(), allowPostulates);
    diagnostics.addAll(assumed.errors());
    String failure = out == null ? null : write(out, given, file, completion.text());
    return new FileReport(
        file.toString(), diagnostics, completion.verdicts(), assumed.reliances(), failure);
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

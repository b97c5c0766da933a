package ndprove.lsp;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import ndprove.editing.EditedFile;
import ndprove.editing.NameQueries;
import ndprove.load.Loader;
import ndprove.session.Settings;
import ndprove.syntax.source.SourceFile;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** An Agda file, checked again from the changed declaration on. */
final class AgdaAnalysis implements Analysis {
  private final Path file;
  private final Settings settings;
  private final Loader loader;
  private @Nullable EditedFile latest;

  AgdaAnalysis(Path file, Settings settings, Loader loader) {
    this.file = file;
    this.settings = settings;
    this.loader = loader;
  }

  @Override
  public Findings update(SourceFile source, Consumer<Findings> meanwhile) {
    latest = latest == null ? EditedFile.of(file, source, loader) : latest.changedTo(source);
    return Findings.of(latest.diagnostics(settings.allowPostulates()));
  }

  @Override
  public Optional<String> hover(Position position) {
    return agda()
        .flatMap(
            checked ->
                new NameQueries(checked)
                    .description(Positions.offsetIn(checked.source().text(), position)));
  }

  @Override
  public Optional<EditedFile> agda() {
    return Optional.ofNullable(latest);
  }
}

package ndprove.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ndprove.load.Checked;
import ndprove.load.Loader;
import ndprove.syntax.source.Diagnostic;

/** Checks an Agda module. */
public record AgdaCheck(boolean allowPostulates) implements FileCheck {
  @Override
  public FileReport check(Path file, Loader loader, Consumer<Verdict> decided) throws IOException {
    Checked checked = loader.check(file);
    List<Diagnostic> diagnostics = new ArrayList<>(checked.causes());
    diagnostics.addAll(checked.diagnostics());
    if (!allowPostulates) {
      diagnostics.addAll(Postulates.errors(checked.outcome()));
    }
    List<Reliance> reliances =
        allowPostulates ? Postulates.reliances(checked.outcome().defined()) : List.of();
    return new FileReport(file.toString(), diagnostics, List.of(), reliances, null);
  }
}

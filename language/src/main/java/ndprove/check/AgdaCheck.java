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
    Assumptions assumed = Assumptions.of(checked.outcome(), allowPostulates);
    diagnostics.addAll(assumed.errors());
    return new FileReport(file.toString(), diagnostics, List.of(), assumed.reliances(), null);
  }
}

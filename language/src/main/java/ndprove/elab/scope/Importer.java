package ndprove.elab.scope;

import java.util.List;
import ndprove.syntax.source.Span;

/** Finds and checks the modules that a text imports. */
public interface Importer {
  /** The module, or a {@link DiagnosticException} at {@code place} that says why not. */
  ModuleInterface load(String module, Span place);

  /** Modules that would bring this name into scope, to suggest when it is not. */
  default List<String> modulesExporting(String name) {
    return List.of();
  }
}

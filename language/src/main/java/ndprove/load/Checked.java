package ndprove.load;

import java.util.List;
import ndprove.elab.Outcome;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;

/**
 * A file that has been checked from its source.
 *
 * @param diagnostics the outcome's problems, and any with the module's name
 * @param causes the errors inside other files that made imports fail
 */
public record Checked(
    ModuleName module,
    SourceFile source,
    Outcome outcome,
    List<Diagnostic> diagnostics,
    List<Diagnostic> causes) {}

package ndprove.syntax.tree;

import java.util.List;
import ndprove.syntax.source.Diagnostic;

/**
 * A parsed module file. {@code preamble} is what stands above the module's header: options, imports
 * and opens. A file with no header gives a module named {@code _}.
 */
public record ParsedFile(
    List<Declaration> preamble,
    Declaration.ModuleDefinition module,
    List<Diagnostic> diagnostics) {}

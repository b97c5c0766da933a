package ndprove.syntax.tree;

import java.util.List;
import ndprove.syntax.source.Diagnostic;

/** Declarations outside any module, as at the prompt, and the errors found in them. */
public record ParsedDeclarations(List<Declaration> declarations, List<Diagnostic> diagnostics) {}

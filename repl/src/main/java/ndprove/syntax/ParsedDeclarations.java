package ndprove.syntax;

import java.util.List;

/** Declarations outside any module, as at the prompt, and the errors found in them. */
public record ParsedDeclarations(List<Declaration> declarations, List<Diagnostic> diagnostics) {}

package ndprove.curry.tree;

import java.util.List;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** A module as written. {@code exports} is null if it has no export list. */
public record ParsedModule(
    String name,
    SourceFile source,
    @Nullable List<Import.Item> exports,
    List<Import> imports,
    List<CurryDeclaration> declarations) {}

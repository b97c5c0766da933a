package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.AgdaFormat;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Declaration.ModuleDefinition;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;
import ndprove.syntax.tree.ParsedFile;

/** Finds the top-level module among a file's declarations, and refuses those out of place. */
final class FileShape {
  private final List<Diagnostic> diagnostics;

  private FileShape(List<Diagnostic> found) {
    diagnostics = new ArrayList<>(found);
  }

  static ParsedFile of(SourceFile source, ParsedDeclarations parsed) {
    FileShape shape = new FileShape(parsed.diagnostics());
    List<Declaration> all = parsed.declarations();
    if (source.code().isBlank() && !source.text().isBlank()) {
      shape.report(
          source.span(0, 0),
          "this literate file has no code, so there is nothing to check",
          "Code stands after ```agda in Markdown, \\begin{code} in TeX, :: in reStructuredText, and #+begin_src agda2 in Org.");
    }
    int header = 0;
    while (header < all.size() && mayPrecedeHeader(all.get(header))) {
      header++;
    }
    ModuleDefinition module;
    if (header < all.size() && all.get(header) instanceof ModuleDefinition written) {
      module = shape.withBody(written, all.subList(header + 1, all.size()));
    } else {
      header = 0;
      while (header < all.size() && all.get(header) instanceof Declaration.Options) {
        header++;
      }
      module = shape.withoutHeader(source, List.copyOf(all.subList(header, all.size())));
    }
    shape.checkPlaces(module.declarations(), false);
    return new ParsedFile(
        List.copyOf(all.subList(0, header)), module, List.copyOf(shape.diagnostics));
  }

  private static boolean mayPrecedeHeader(Declaration declaration) {
    if (declaration instanceof Declaration.Modified block) {
      return block.declarations().stream().allMatch(FileShape::mayPrecedeHeader);
    }
    return declaration instanceof Declaration.Options
        || declaration instanceof Declaration.Builtin
        || declaration instanceof Declaration.ModuleStatement
        || (declaration instanceof Declaration.Broken broken && broken.names().isEmpty());
  }

  // The declarations of a file's module need not be indented, but then none of them may be.
  private ModuleDefinition withBody(ModuleDefinition header, List<Declaration> rest) {
    if (rest.isEmpty()) {
      return header;
    }
    if (!header.declarations().isEmpty() && diagnostics.isEmpty()) {
      report(
          rest.get(0).span(),
          "this is outside the file's module, whose declarations above are indented",
          "Indent all of them alike, or start the file with `module FILE-NAME where`.");
    }
    List<Declaration> body = new ArrayList<>(header.declarations());
    body.addAll(rest);
    Span span = header.span().to(rest.get(rest.size() - 1).span());
    return new ModuleDefinition(span, header.name(), header.parameters(), body);
  }

  private ModuleDefinition withoutHeader(SourceFile source, List<Declaration> body) {
    String path = "/" + source.path().replace('\\', '/');
    for (Declaration declaration : body) {
      if (declaration instanceof ModuleDefinition late && diagnostics.isEmpty()) {
        if (AgdaFormat.stemOf(path).endsWith("/" + late.name().base())) {
          report(late.name().span(), "only imports and options may stand above the file's module");
        }
        break;
      }
    }
    Expression.Name anonymous = new Expression.Name(source.span(0, 0), "_");
    return new ModuleDefinition(source.whole(), anonymous, List.of(), body);
  }

  private void checkPlaces(List<Declaration> declarations, boolean inMutual) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Options) {
        report(declaration.span(), "an OPTIONS pragma has to stand above the file's module");
      } else if (declaration instanceof Declaration.Builtin && inMutual) {
        report(declaration.span(), "a BUILTIN pragma cannot stand in a mutual block");
      } else if (declaration instanceof Declaration.Mutual block) {
        checkPlaces(block.declarations(), true);
      } else if (declaration instanceof Declaration.Modified block) {
        checkPlaces(block.declarations(), inMutual);
      } else if (declaration instanceof ModuleDefinition inner) {
        if (inner.name().isQualified()) {
          report(inner.name().span(), "only the file's own module may have a dot in its name");
        }
        checkPlaces(inner.declarations(), false);
      }
    }
  }

  private void report(Span span, String message, String... details) {
    diagnostics.add(Diagnostic.error(ErrorKind.PARSE, span, message, details));
  }
}

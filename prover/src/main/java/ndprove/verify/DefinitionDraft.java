package ndprove.verify;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.Outcome;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedDeclarations;

/**
 * The text of one definition, or of some that refer to each other, checked without the rest of its
 * file.
 *
 * @param original the declarations as the user wrote them
 * @param text their place in the file as it is now, with the lemmas that have come in
 */
record DefinitionDraft(
    Prefix prefix,
    List<Declaration> original,
    Span text,
    List<Declaration> declarations,
    Outcome outcome) {
  static DefinitionDraft of(Prefix prefix, List<Declaration> original, Span text) {
    ParsedDeclarations parsed = Parser.declarations(text);
    return new DefinitionDraft(
        prefix, original, text, parsed.declarations(), prefix.check(parsed, original));
  }

  /** The same definition in a version of the file that differs in nothing else. */
  DefinitionDraft in(String file) {
    SourceFile source = text.source();
    int end = text.end() + file.length() - source.text().length();
    return of(prefix, original, new SourceFile(source.path(), file).span(text.start(), end));
  }

  /** Why this is not the earlier draft with one hole filled; nothing if it is. */
  List<Diagnostic> problemsSince(DefinitionDraft earlier) {
    List<Diagnostic> problems = new ArrayList<>();
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      if (diagnostic.isError() || isNew(diagnostic, earlier.outcome.diagnostics())) {
        problems.add(diagnostic);
      }
    }
    // Next to another hole, what could not be inferred is no error, but it is no proof either.
    outcome.undetermined().stream()
        .filter(each -> isNew(each, earlier.outcome.undetermined()))
        .forEach(problems::add);
    if (problems.isEmpty() && outcome.holes().size() != earlier.outcome.holes().size() - 1) {
      problems.add(
          Diagnostic.error(ErrorKind.UNSOLVED, text, "the proof does not fill exactly one hole"));
    }
    return problems;
  }

  private static boolean isNew(Diagnostic diagnostic, List<Diagnostic> earlier) {
    return earlier.stream()
        .noneMatch(
            known ->
                known.kind() == diagnostic.kind()
                    && known.span().text().equals(diagnostic.span().text()));
  }
}

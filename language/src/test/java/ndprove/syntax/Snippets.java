package ndprove.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;

/** Parses small texts for tests. */
final class Snippets {
  private Snippets() {}

  static Expression expression(String text) {
    return Parser.expression(new SourceFile("test", text).whole());
  }

  static ParsedDeclarations declarations(String text) {
    return Parser.declarations(new SourceFile("test", text).whole());
  }

  /** The declarations as they print, which shows how they were read. */
  static String reprint(String text) {
    ParsedDeclarations parsed = declarations(text);
    assertThat(parsed.diagnostics()).isEmpty();
    return String.join("\n", parsed.declarations().stream().map(SourcePrinter::print).toList());
  }

  /** Each error of a file as {@code test:LINE:COLUMN: error[KIND]: …}, with its details. */
  static List<String> errors(String text) {
    return Parser.file(new SourceFile("test", text)).diagnostics().stream()
        .map(Snippets::describe)
        .toList();
  }

  static String describe(Diagnostic diagnostic) {
    return (diagnostic + "\n" + String.join("\n", diagnostic.details())).strip();
  }
}

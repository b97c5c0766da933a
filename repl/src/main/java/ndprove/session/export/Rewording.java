package ndprove.session.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.Margins;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Small changes to the outermost declarations of a text that is known to parse. */
final class Rewording {
  private Rewording() {}

  /** With all that it has in scope visible from outside: no {@code private}, each open public. */
  static String exported(String text) {
    StringBuilder result = new StringBuilder(text);
    List<Declaration> declarations = declarationsOf(text);
    for (int index = declarations.size() - 1; index >= 0; index--) {
      Declaration declaration = declarations.get(index);
      Span span = declaration.span();
      if (declaration instanceof Declaration.Modified block
          && block.modifier() == Declaration.Modifier.PRIVATE) {
        Span inside = span.source().span(span.start() + "private".length(), span.end());
        String contents = block.declarations().isEmpty() ? "" : exported(Margins.block(inside));
        result.replace(span.start(), span.end(), contents);
      } else if (opensPrivately(declaration)) {
        result.insert(span.end(), " public");
      }
    }
    return result.toString();
  }

  private static boolean opensPrivately(Declaration declaration) {
    if (declaration instanceof Declaration.Import imported) {
      return imported.open() && !imported.directives().isPublic();
    }
    if (declaration instanceof Declaration.ModuleApplication applied) {
      return applied.open() && !applied.directives().isPublic();
    }
    return declaration instanceof Declaration.Open open && !open.directives().isPublic();
  }

  /** An {@code import} line for each module that the text imports. */
  static List<String> importsOf(String text) {
    List<String> lines = new ArrayList<>();
    for (Declaration declaration : declarationsOf(text)) {
      if (declaration instanceof Declaration.Import imported && imported.arguments().isEmpty()) {
        Expression.Name alias = imported.alias();
        lines.add(
            "import " + imported.module().text() + (alias == null ? "" : " as " + alias.text()));
      }
    }
    return lines;
  }

  /** Moves the {@code OPTIONS} pragmas, which must head a file, into {@code options}. */
  static String withoutOptions(String text, Set<String> options) {
    String rest = text;
    for (Declaration declaration : declarationsOf(text)) {
      if (declaration instanceof Declaration.Options) {
        options.add(declaration.span().text());
        rest = rest.replace(declaration.span().text(), "");
      }
    }
    return rest.strip();
  }

  /**
   * A name is not in scope in its own type, nor in its right side if it has no signature. There it
   * means the one that it shadows, which the module has hidden and so has to be qualified.
   */
  static String qualifyingShadowed(String text, Set<String> shadowed, String module) {
    Declaration first = declarationsOf(text).stream().findFirst().orElse(null);
    Expression own =
        first instanceof Declaration.Signature signature
            ? signature.name()
            : first instanceof Declaration.Clause clause ? clause.left() : null;
    if (first == null
        || !(own instanceof Expression.Name name)
        || !shadowed.contains(name.text())) {
      return text;
    }
    StringBuilder result = new StringBuilder(text);
    for (Token token : Lexer.tokens(text.substring(0, first.span().end()))) {
      if (token.start() > name.span().start() && token.text().equals(name.text())) {
        result.insert(token.start() + result.length() - text.length(), module + ".");
      }
    }
    return result.toString();
  }

  static List<Declaration> declarationsOf(String text) {
    return Parser.declarations(new SourceFile("<export>", text).whole()).declarations();
  }
}

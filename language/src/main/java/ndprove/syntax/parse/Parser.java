package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;
import ndprove.syntax.tree.ParsedFile;

/** Reads files, declarations and expressions. Deep nesting needs a thread with a large stack. */
public final class Parser {
  private Parser() {}

  /** Reads a module file, going on after each declaration that has an error. */
  public static ParsedFile file(SourceFile source) {
    return FileShape.of(source, declarations(source.whole()));
  }

  /**
   * Reads options that stand outside a pragma, as the flags of a library do.
   *
   * @throws DiagnosticException at one that is not acceptable
   */
  public static Declaration options(List<Span> words) {
    return Options.read(words.get(0).to(words.get(words.size() - 1)), words);
  }

  /** Reads the declarations in a stretch of a source, going on after each that has an error. */
  public static ParsedDeclarations declarations(Span span) {
    TokenCursor cursor = new TokenCursor(span);
    LayoutBlocks layout = new LayoutBlocks(cursor);
    DeclarationParser parser = new DeclarationParser(cursor, layout);
    List<Declaration> declarations = new ArrayList<>(parser.block());
    while (cursor.token().kind() != TokenKind.END) {
      cursor.report(layout.misaligned(cursor.token()).diagnostic());
      declarations.addAll(parser.block());
    }
    return new ParsedDeclarations(declarations, cursor.diagnostics());
  }

  /**
   * Reads a stretch of a source that is one expression.
   *
   * @throws DiagnosticException if it is not
   */
  public static Expression expression(Span span) {
    TokenCursor cursor = new TokenCursor(span);
    Expression expression;
    try {
      expression = new DeclarationParser(cursor, new LayoutBlocks(cursor)).expression();
    } catch (StackOverflowError overflow) {
      throw new DiagnosticException(ErrorKind.LIMIT, span, "this is nested too deeply");
    }
    if (!cursor.at(TokenKind.END)) {
      throw cursor.unexpected("the end of the expression");
    }
    if (!cursor.diagnostics().isEmpty()) {
      throw new DiagnosticException(cursor.diagnostics().get(0));
    }
    return expression;
  }
}

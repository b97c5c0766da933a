package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/**
 * The parser's place in the tokens. It applies the layout rule: a token that starts a line at or
 * left of the current block's column ends the current item, and reads as {@link TokenKind#END}.
 */
public final class TokenCursor {
  /** A token and, once it has been read, the next one. Passed tokens can be collected. */
  final class Link {
    final Token token;
    private @Nullable Link following;

    private Link() {
      Token read = lexer.next();
      while (read.kind() == TokenKind.COMMENT) {
        read = lexer.next();
      }
      token = read;
    }

    Link next() {
      if (following == null) {
        following = new Link();
      }
      return following;
    }
  }

  /** A layout block: the column of its items, and its first token's line. */
  record Block(int column, int line, boolean startsLine, @Nullable Block outer) {}

  private final SourceFile source;
  private final Lexer lexer;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private Link link;
  private Token previous;
  private Token itemStart;
  private Token lineStart;
  private Block block = new Block(0, 0, true, null);
  private boolean tabReported;
  private int absurdPatterns;

  TokenCursor(Span span) {
    source = span.source();
    lexer = new Lexer(source.code(), span.start(), span.end());
    link = new Link();
    previous = new Token(TokenKind.END, span.start(), span.start(), "", 0, 0, true, false);
    itemStart = link.token;
    lineStart = link.token;
  }

  TokenKind kind() {
    return link.token.start() != itemStart.start() && isOffside(link.token)
        ? TokenKind.END
        : link.token.kind();
  }

  boolean isOffside(Token token) {
    return token.startsLine() && token.column() <= block.column();
  }

  boolean at(TokenKind kind) {
    return kind() == kind;
  }

  boolean atWord(String word) {
    return at(TokenKind.NAME) && link.token.text().equals(word);
  }

  /** The next token, whatever layout makes of it. */
  Token token() {
    return link.token;
  }

  /** The token after the next one. */
  Token peek() {
    return link.next().token;
  }

  Token previous() {
    return previous;
  }

  Link link() {
    return link;
  }

  Token advance() {
    previous = link.token;
    if (previous.startsLine()) {
      lineStart = previous;
      refuseTabBefore(previous);
    }
    link = link.next();
    return previous;
  }

  boolean accept(TokenKind kind) {
    if (!at(kind)) {
      return false;
    }
    advance();
    return true;
  }

  void expect(TokenKind kind, String expected) {
    if (!accept(kind)) {
      throw unexpected(expected);
    }
  }

  /** Reads the bracket that closes {@code open}. */
  void close(Token open) {
    boolean round = open.kind() == TokenKind.OPEN_PARENTHESIS;
    if (at(TokenKind.END)) {
      throw error(span(open), "this " + open.text() + " is never closed");
    }
    String closer = round ? "`)`" : open.isDoubleBrace() ? "`}}` or `⦄`" : "`}`";
    if (token().isDoubleBrace() != open.isDoubleBrace()) {
      throw unexpected(closer);
    }
    expect(round ? TokenKind.CLOSE_PARENTHESIS : TokenKind.CLOSE_BRACE, closer);
  }

  /** The visibility of what stands in the bracket that this token opens. */
  static Visibility visibilityOf(Token open) {
    return open.isDoubleBrace()
        ? Visibility.INSTANCE
        : Visibility.of(open.kind() == TokenKind.OPEN_BRACE);
  }

  /** One or more items with semicolons between them. */
  <T> List<T> separated(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(TokenKind.SEMICOLON));
    return items;
  }

  Name qualifiedName(String expected) {
    expect(TokenKind.NAME, expected);
    return new Name(span(previous), previous.text());
  }

  Name name(String expected) {
    return unqualified(qualifiedName(expected));
  }

  Name nameOrUnderscore(String expected) {
    return accept(TokenKind.UNDERSCORE) ? new Name(span(previous), "_") : name(expected);
  }

  static Name unqualified(Name name) {
    if (name.isQualified()) {
      throw error(name.span(), "a name without a dot is needed here, not " + name.text());
    }
    return name;
  }

  Span span(Token token) {
    return source.span(token.start(), token.end());
  }

  /** From {@code first} to the last token read. */
  Span since(Token first) {
    return source.span(first.start(), Math.max(first.start(), previous.end()));
  }

  Block block() {
    return block;
  }

  void setBlock(Block current) {
    block = current;
  }

  /** Makes the next token the first of an item of the current block. */
  void startItem() {
    itemStart = link.token;
    refuseTabBefore(itemStart);
  }

  Expression absurd(Token open) {
    absurdPatterns++;
    return new Expression.Absurd(since(open));
  }

  /** How many absurd patterns have been read so far. */
  int absurdPatterns() {
    return absurdPatterns;
  }

  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  public static DiagnosticException error(Span span, String message, String... details) {
    return new DiagnosticException(ErrorKind.PARSE, span, message, details);
  }

  DiagnosticException unexpected(String expected) {
    if (at(TokenKind.END)) {
      return UnexpectedToken.missing(span(previous), expected);
    }
    Token first = link.token.startsLine() ? link.token : lineStart;
    boolean continuation = first.start() > itemStart.start() && first.column() > block.column();
    return UnexpectedToken.found(link.token, span(link.token), previous, expected, continuation);
  }

  // One report is enough: an editor that wrote one tab wrote them all.
  private void refuseTabBefore(Token token) {
    if (token.afterTab() && !tabReported) {
      tabReported = true;
      int tab = source.text().lastIndexOf('\t', token.start());
      report(
          Diagnostic.error(
              ErrorKind.PARSE,
              source.span(tab, tab + 1),
              "a tab is used for layout, and its width is not known",
              "Replace the tabs in this file with spaces."));
    }
  }
}

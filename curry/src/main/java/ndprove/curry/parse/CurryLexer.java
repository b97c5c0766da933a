package ndprove.curry.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.curry.parse.CurryToken.Kind;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Numerals;
import ndprove.syntax.token.Quotations;

/** Cuts Curry source text into tokens. */
final class CurryLexer {
  private static final Set<String> RESERVED =
      Set.of(
          "case",
          "class",
          "data",
          "default",
          "deriving",
          "do",
          "else",
          "external",
          "fcase",
          "free",
          "if",
          "import",
          "in",
          "infix",
          "infixl",
          "infixr",
          "instance",
          "let",
          "module",
          "newtype",
          "of",
          "then",
          "type",
          "where",
          "_",
          "..",
          "::",
          "=",
          "\\",
          "|",
          "<-",
          "->",
          "@",
          "~",
          "=>");
  private static final String SYMBOLS = "~!@#$%^&*+-=<>?./|\\:";
  private static final int TAB_STOP = 8;

  /** What an escaped surrogate code is read as, which is not what it means in Curry. */
  private static final String REPLACEMENT = "\uFFFD";

  private final SourceFile source;
  private final String text;
  private final List<CurryToken> tokens = new ArrayList<>();
  private final List<Span> pragmas = new ArrayList<>();
  private int position;
  private int lastLine;

  private CurryLexer(SourceFile source, String text) {
    this.source = source;
    this.text = text;
  }

  /** The tokens, of which the last is the end of the file. */
  static List<CurryToken> tokens(SourceFile source) {
    CurryLexer lexer = new CurryLexer(source, Preprocessors.code(source));
    for (lexer.skipBlanks(); lexer.position < lexer.text.length(); lexer.skipBlanks()) {
      lexer.tokenOrError();
    }
    int end = lexer.text.stripTrailing().length();
    lexer.tokens.add(new CurryToken(Kind.END, "", "", source.span(end, end), 0, true));
    return lexer.tokens;
  }

  /** The pragmas before the first token, which is where Curry reads options. */
  static List<Span> leadingPragmas(SourceFile source) {
    CurryLexer lexer = new CurryLexer(source, Literate.code(source));
    lexer.skipBlanks();
    return lexer.pragmas;
  }

  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }

  private void skipBlanks() {
    while (position < text.length()) {
      if (Character.isWhitespace(at(position))) {
        position++;
      } else if (text.startsWith("{-", position)) {
        skipBlockComment();
      } else if (startsLineComment()) {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else {
        return;
      }
    }
  }

  private boolean startsLineComment() {
    return text.startsWith("--", position);
  }

  private void skipBlockComment() {
    int start = position;
    int depth = 0;
    do {
      if (position >= text.length()) {
        throw error(start, start + 2, "this comment is never closed with `-}`");
      } else if (text.startsWith("{-", position)) {
        depth++;
        position += 2;
      } else if (text.startsWith("-}", position)) {
        depth--;
        position += 2;
      } else {
        position++;
      }
    } while (depth > 0);
    if (text.startsWith("{-#", start)) {
      pragmas.add(source.span(start, position));
    }
  }

  private void tokenOrError() {
    int start = position;
    try {
      token();
    } catch (DiagnosticException problem) {
      int end = text.indexOf('\n', Math.max(start, position - 1));
      position = end < 0 ? text.length() : end;
      add(Kind.INVALID, start, "", problem.diagnostic().message(), problem.diagnostic().span());
    }
  }

  private void token() {
    int start = position;
    char first = at(start);
    if (Character.isLetter(first) || first == '_' || isSymbol(first)) {
      name(start);
    } else if (isDigit(first, 10)) {
      add(number(), start, start);
    } else if (first == '"' || first == '\'') {
      String value = quoted(first);
      add(
          first == '"' ? Kind.STRING : Kind.CHARACTER,
          start,
          "",
          value,
          source.span(start, position));
    } else if ("()[]{},;`".indexOf(first) >= 0) {
      position++;
      add(Kind.RESERVED, start, start);
    } else {
      int end = text.offsetByCodePoints(start, 1);
      throw error(
          start,
          end,
          Character.getType(text.codePointAt(start)) == Character.NON_SPACING_MARK
              ? "this accent is a combining mark after its letter; type the two as one character"
              : "the character `" + text.substring(start, end) + "` is not Curry");
    }
  }

  private void name(int start) {
    int last = position;
    boolean symbolic = isSymbol(at(last));
    while (symbolic ? isSymbol(at(position)) : isNamePart(at(position))) {
      position++;
    }
    boolean capital = Character.isUpperCase(at(last));
    char next = at(position + 1);
    if (capital && at(position) == '.' && (Character.isLetter(next) || isSymbol(next))) {
      position++;
      name(start);
    } else if (last == start && RESERVED.contains(text.substring(start, position))) {
      add(Kind.RESERVED, start, last);
    } else {
      add(symbolic ? Kind.OPERATOR : capital ? Kind.CONSTRUCTOR : Kind.VARIABLE, start, last);
    }
  }

  private Kind number() {
    int radix = at(position) == '0' ? radixOf(at(position + 1)) : 10;
    if (radix != 10 && isDigit(at(position + 2), radix)) {
      position += 2;
      skipDigits(radix);
      return Kind.INTEGER;
    }
    skipDigits(10);
    int integerEnd = position;
    if (at(position) == '.' && isDigit(at(position + 1), 10)) {
      position++;
      skipDigits(10);
    }
    int exponent = position + (at(position + 1) == '-' || at(position + 1) == '+' ? 2 : 1);
    if (Character.toLowerCase(at(position)) == 'e' && isDigit(at(exponent), 10)) {
      position = exponent;
      skipDigits(10);
    }
    return position == integerEnd ? Kind.INTEGER : Kind.FLOAT;
  }

  /** The value of an integer token. */
  static BigInteger valueOf(String literal, Span place) {
    int radix = literal.length() > 2 ? radixOf(literal.charAt(1)) : 10;
    return Numerals.read(radix == 10 ? literal : literal.substring(2), radix, place);
  }

  private static int radixOf(char mark) {
    return switch (Character.toLowerCase(mark)) {
      case 'x' -> 16;
      case 'o' -> 8;
      case 'b' -> 2;
      default -> 10;
    };
  }

  private void skipDigits(int radix) {
    while (isDigit(at(position), radix)) {
      position++;
    }
  }

  /** Curry has Agda's escapes, and also reads three quotation marks as a character. */
  private String quoted(char quote) {
    int start = position++;
    while (at(position) != quote || (text.startsWith("'''", start) && position == start + 1)) {
      if (position >= text.length() || at(position) == '\n') {
        throw error(start, start + 1, "this quotation mark is not closed on its line");
      }
      if (at(position++) == '\\') {
        while (Character.isWhitespace(at(position))) {
          position++;
        }
        position += at(position) == '^' ? 2 : 1;
      }
    }
    Span literal = source.span(start, ++position);
    String value = Quotations.read(literal).text();
    if (value.contains(REPLACEMENT) && !literal.text().contains(REPLACEMENT)) {
      throw error(
          start, position, "write a surrogate code, or the one that replaces it, with `chr`");
    }
    return value;
  }

  private void add(Kind kind, int start, int unqualified) {
    String qualifier = unqualified == start ? "" : text.substring(start, unqualified - 1);
    add(
        kind,
        start,
        qualifier,
        text.substring(unqualified, position),
        source.span(start, position));
  }

  private void add(Kind kind, int start, String qualifier, String spelling, Span span) {
    int column = 0;
    int line = source.lineOf(start);
    for (int offset = source.startOfLine(start); offset < start; offset++) {
      column = at(offset) == '\t' ? (column / TAB_STOP + 1) * TAB_STOP : column + 1;
    }
    tokens.add(new CurryToken(kind, qualifier, spelling, span, column + 1, line != lastLine));
    lastLine = source.lineOf(position - 1);
  }

  private static boolean isDigit(char character, int radix) {
    return character < 128 && Character.digit(character, radix) >= 0;
  }

  private static boolean isSymbol(char character) {
    return SYMBOLS.indexOf(character) >= 0;
  }

  private static boolean isNamePart(char character) {
    return Character.isLetterOrDigit(character) || character == '_' || character == '\'';
  }

  private DiagnosticException error(int start, int end, String message) {
    return new DiagnosticException(ErrorKind.PARSE, source.span(start, end), message);
  }
}

package ndprove.syntax.token;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Cuts text into tokens. It never fails: what is no token comes out as an invalid one. */
public final class Lexer {
  private static final int TAB_WIDTH = 8;

  private record Word(TokenKind kind, String text) {}

  private final String text;
  private final int limit;
  // Each distinct word is classified once, and its text is shared.
  private final Map<String, Word> words = new HashMap<>();
  // For each brace that is still open, whether it is doubled: only then is `}}` one token.
  private final Deque<Boolean> openBraces = new ArrayDeque<>();
  private int openIdioms;
  private int position;
  private int line = 1;
  private int column = 1;
  private boolean startsLine = true;
  private boolean afterTab;

  public Lexer(String text, int start, int end) {
    this.text = end == text.length() ? text : text.substring(0, end);
    this.limit = end;
    this.position = text.lastIndexOf('\n', start - 1) + 1;
    moveTo(start);
  }

  /** All the tokens of a text, comments included, without a final {@link TokenKind#END}. */
  public static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text, 0, text.length());
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.next(); token.kind() != TokenKind.END; token = lexer.next()) {
      tokens.add(token);
    }
    return tokens;
  }

  public Token next() {
    int start = position;
    while (start < limit && Words.isBlank(text.charAt(start))) {
      start++;
    }
    moveTo(start);
    if (start == limit) {
      return new Token(TokenKind.END, limit, limit, "", line, 0, true, false);
    }
    return switch (text.charAt(start)) {
      case '(' -> parenthesis();
      case ')' -> symbol(TokenKind.CLOSE_PARENTHESIS, ")");
      case '{' -> brace();
      case '}' -> closingBrace();
      case ';' -> symbol(TokenKind.SEMICOLON, ";");
      case '@' -> symbol(TokenKind.AT, "@");
      case '.' -> sees("...") ? symbol(TokenKind.ELLIPSIS, "...") : symbol(TokenKind.DOT, ".");
      case '"' -> quoted(TokenKind.STRING, '"');
      case '\'' -> quoted(TokenKind.CHARACTER, '\'');
      default -> Words.startsWord(text, start) ? word() : other();
    };
  }

  private Token other() {
    if (sees("--")) {
      return slice(TokenKind.COMMENT, endOfLine());
    }
    if (sees("\\")) {
      return symbol(TokenKind.LAMBDA, "\\");
    }
    String code = Integer.toHexString(0x10000 | text.charAt(position)).substring(1);
    return emit(
        TokenKind.INVALID,
        position + 1,
        "there is an invisible character here (U+"
            + code.toUpperCase(Locale.ROOT)
            + "); delete it");
  }

  private Token parenthesis() {
    if (sees("(|)")) {
      return symbol(TokenKind.EMPTY_IDIOM, "(|)");
    }
    return sees("(|") && position + 2 < limit && Words.isBlank(text.charAt(position + 2))
        ? openIdiom()
        : symbol(TokenKind.OPEN_PARENTHESIS, "(");
  }

  private Token openIdiom() {
    openIdioms++;
    return symbol(TokenKind.OPEN_IDIOM, "(|");
  }

  private Token brace() {
    if (sees(PragmaScanner.OPEN)) {
      int end = new PragmaScanner(text, limit).endOf(position);
      return end < 0
          ? unclosed("pragma", PragmaScanner.CLOSE + ", with a space on each side")
          : slice(TokenKind.PRAGMA, end);
    }
    if (sees("{-")) {
      int end = endOfNested("{-", "-}");
      return end < 0 ? unclosed("comment", "-}") : slice(TokenKind.COMMENT, end);
    }
    if (sees("{!")) {
      int end = endOfNested("{!", "!}");
      return end < 0 ? unclosed("hole", "!}") : slice(TokenKind.HOLE, end);
    }
    boolean doubled = sees("{{") && !sees("{{!") && !sees("{{-");
    openBraces.push(doubled);
    return symbol(TokenKind.OPEN_BRACE, doubled ? "{{" : "{");
  }

  private Token closingBrace() {
    boolean doubled = !openBraces.isEmpty() && openBraces.pop();
    return symbol(TokenKind.CLOSE_BRACE, doubled && sees("}}") ? "}}" : "}");
  }

  private int endOfNested(String open, String close) {
    int depth = 0;
    int at = position;
    while (at < limit) {
      if (text.startsWith(open, at)) {
        depth++;
        at += open.length();
      } else if (text.startsWith(close, at)) {
        at += close.length();
        if (--depth == 0) {
          return at;
        }
      } else {
        at++;
      }
    }
    return -1;
  }

  private Token unclosed(String what, String close) {
    return emit(TokenKind.INVALID, limit, "this " + what + " is never closed by " + close);
  }

  private Token quoted(TokenKind kind, char quote) {
    int at = position + 1;
    while (at < limit && !Words.endsLine(text.charAt(at))) {
      if (text.charAt(at) == quote) {
        return slice(kind, at + 1);
      }
      at = text.charAt(at) == '\\' ? endOfEscape(at) : at + 1;
    }
    return emit(TokenKind.INVALID, endOfLine(), "this " + quote + " is never closed");
  }

  // A gap, which is blanks between two backslashes, may run over several lines.
  private int endOfEscape(int backslash) {
    int at = backslash + 1;
    while (at < limit && Words.isBlank(text.charAt(at))) {
      at++;
    }
    return at + (text.startsWith("^\\", at) ? 2 : 1);
  }

  private Token word() {
    if (openIdioms > 0 && sees("|)")) {
      openIdioms--;
      return symbol(TokenKind.CLOSE_IDIOM, "|)");
    }
    int end = endOfWord(position);
    if (continuesAfterDot(end) && Words.isDigits(text.substring(end + 1, end + 2), 10)) {
      String whole = text.substring(sees("-") ? position + 1 : position, end);
      if (Words.isDigits(whole, 10)) {
        return slice(TokenKind.SIGNED_OR_FRACTION, endOfWord(end + 1));
      }
    }
    while (continuesAfterDot(end)) {
      end = endOfWord(end + 1);
    }
    String spelling = text.substring(position, end);
    Word word = words.get(spelling);
    if (word == null) {
      TokenKind kind = Words.kindOf(spelling);
      String fault = kind == TokenKind.NAME ? Words.faultOf(spelling) : null;
      word = fault == null ? new Word(kind, spelling) : new Word(TokenKind.INVALID, fault);
      words.put(spelling, word);
    }
    return emit(word.kind(), end, word.text());
  }

  private boolean continuesAfterDot(int at) {
    // After a dot, `--` is a faulty part of the name and starts no comment.
    return at + 1 < limit
        && text.charAt(at) == '.'
        && (Words.startsWord(text, at + 1) || text.startsWith("--", at + 1));
  }

  private int endOfWord(int start) {
    int end = start + 1;
    while (end < limit && Words.continuesWord(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int endOfLine() {
    int end = position;
    while (end < limit && !Words.endsLine(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private boolean sees(String prefix) {
    return text.startsWith(prefix, position);
  }

  private Token symbol(TokenKind kind, String spelling) {
    return emit(kind, position + spelling.length(), spelling);
  }

  private Token slice(TokenKind kind, int end) {
    return emit(kind, end, text.substring(position, end));
  }

  private Token emit(TokenKind kind, int end, String spelling) {
    Token token = new Token(kind, position, end, spelling, line, column, startsLine, afterTab);
    moveTo(end);
    if (kind != TokenKind.COMMENT) {
      startsLine = false;
    } else if (line != token.line()) {
      // A line break inside a comment is not one that layout sees.
      startsLine = token.startsLine();
    }
    return token;
  }

  private void moveTo(int end) {
    for (; position < end; position++) {
      char letter = text.charAt(position);
      if (Words.endsLine(letter)) {
        line++;
        column = 1;
        startsLine = true;
        afterTab = false;
      } else if (letter == '\t') {
        column += TAB_WIDTH - (column - 1) % TAB_WIDTH;
        afterTab = true;
      } else if (!Character.isLowSurrogate(letter)) {
        column++;
      }
    }
  }
}

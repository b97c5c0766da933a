package ndprove.syntax.token;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.Span;

/**
 * Cuts a pragma into words. As in Agda, a bracket counts only if it is a word of its own, and a
 * string is one word, except in the pragmas that hold another language's code.
 */
public final class PragmaScanner {
  public static final String OPEN = "{-#";
  static final String CLOSE = "#-}";

  private record Extent(int start, int end) {}

  private final String text;
  private final int limit;
  private final List<Extent> words = new ArrayList<>();
  private boolean foreign;

  PragmaScanner(String text, int limit) {
    this.text = text;
    this.limit = limit;
  }

  /** The words between the brackets of a {@link TokenKind#PRAGMA}. */
  public static List<Span> wordsOf(Span pragma) {
    PragmaScanner scanner = new PragmaScanner(pragma.source().text(), pragma.end());
    scanner.endOf(pragma.start());
    return scanner.words.stream()
        .map(word -> pragma.source().span(word.start(), word.end()))
        .toList();
  }

  /** The offset after the pragma that opens at {@code opening}, or -1 if it is never closed. */
  int endOf(int opening) {
    int depth = 1;
    int at = opening + OPEN.length();
    while (at < limit) {
      if (Words.isBlank(text.charAt(at))) {
        at++;
        continue;
      }
      int end = startsString(at) ? endOfString(at) : endOfWord(at);
      String word = text.substring(at, end);
      if (word.equals(OPEN)) {
        depth++;
      } else if (word.equals(CLOSE) && --depth == 0) {
        return end;
      }
      foreign |= word.equals("FOREIGN") || word.equals("COMPILE");
      words.add(new Extent(at, end));
      at = end;
    }
    return -1;
  }

  private boolean startsString(int at) {
    return !foreign && text.charAt(at) == '"';
  }

  private int endOfWord(int start) {
    int end = start + 1;
    while (end < limit && !Words.isBlank(text.charAt(end)) && !startsString(end)) {
      end++;
    }
    return end;
  }

  private int endOfString(int start) {
    int end = start + 1;
    while (end < limit && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end + 1, limit);
  }
}

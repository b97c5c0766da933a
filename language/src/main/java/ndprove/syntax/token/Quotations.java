package ndprove.syntax.token;

import java.util.List;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;

/** Reads and writes the text between the quotes of a character or string literal. */
public final class Quotations {
  /** The escapes of the codes from 0 to 32, in order. */
  private static final List<String> CONTROL_NAMES =
      List.of(
          """
          NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE \
          DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP\
          """
              .split(" ", -1));

  // Each letter of the first escapes the character at its position in the second.
  private static final String LETTERS = "abtnvfr\\\"'";
  private static final String ESCAPED = "\007\b\t\n\013\f\r\\\"'";
  private static final int DELETE = 0x7f;
  private static final int REPLACEMENT = 0xfffd;

  private final Span literal;
  private final String written;
  private int position = 1;

  private Quotations(Span literal) {
    this.literal = literal;
    this.written = literal.text();
  }

  /** The literal that a token stands for, or a {@link DiagnosticException} that says why none. */
  public static Expression.Quoted read(Span literal) {
    boolean character = literal.text().startsWith("'");
    String text = new Quotations(literal).contents(character);
    if (character && text.codePointCount(0, text.length()) != 1) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          literal,
          "there must be exactly one character between single quotes",
          "A string is written between double quotes.");
    }
    return new Expression.Quoted(literal, text, character);
  }

  public static String write(Expression.Quoted literal) {
    char quote = literal.character() ? '\'' : '"';
    StringBuilder written = new StringBuilder().append(quote);
    boolean afterNumber = false;
    for (int code : literal.text().codePoints().toArray()) {
      boolean plain = code > Character.MAX_VALUE || code == ' ' || isVisible((char) code);
      if (code == quote || code == '\\' || (!plain && ESCAPED.indexOf(code) >= 0)) {
        written.append('\\').append(LETTERS.charAt(ESCAPED.indexOf(code)));
      } else if (plain) {
        written.append(afterNumber && Character.isDigit(code) ? "\\&" : "").appendCodePoint(code);
      } else {
        written.append('\\').append(code);
      }
      afterNumber = !plain;
    }
    return written.append(quote).toString();
  }

  private static boolean isVisible(char letter) {
    return !Words.isBlank(letter) && !Words.isInvisible(letter);
  }

  private String contents(boolean character) {
    StringBuilder text = new StringBuilder();
    while (position < written.length() - 1) {
      int start = position;
      char letter = written.charAt(position++);
      if (letter != '\\') {
        text.append(letter);
      } else if (Words.isBlank(written.charAt(position))) {
        skipGap(start);
      } else if (!accept("&")) {
        int code = escape(start);
        boolean surrogate = Character.getType(code) == Character.SURROGATE;
        if (surrogate && character) {
          throw error(start, "a surrogate code is not a character");
        }
        text.appendCodePoint(surrogate ? REPLACEMENT : code);
      }
    }
    return text.toString();
  }

  private void skipGap(int start) {
    while (Words.isBlank(written.charAt(position))) {
      position++;
    }
    if (!accept("\\")) {
      throw error(start, "the gap that starts here must end with a backslash");
    }
  }

  private int escape(int start) {
    char first = written.charAt(position);
    if (LETTERS.indexOf(first) >= 0) {
      position++;
      return ESCAPED.charAt(LETTERS.indexOf(first));
    }
    if (accept("^")) {
      int code = written.charAt(position++) - '@';
      if (code < 0 || code >= ' ') {
        throw error(start, "this is not a control character");
      }
      return code;
    }
    // SOH comes before SO, so the longer name is found first.
    for (int code = 0; code < CONTROL_NAMES.size(); code++) {
      if (accept(CONTROL_NAMES.get(code))) {
        return code;
      }
    }
    return accept("DEL") ? DELETE : number(start, accept("x") ? 16 : accept("o") ? 8 : 10);
  }

  private int number(int start, int radix) {
    int first = position;
    int code = 0;
    while (Words.isDigits(written.substring(position, position + 1), radix)) {
      code = code * radix + Character.digit(written.charAt(position++), radix);
      if (code > Character.MAX_CODE_POINT) {
        throw error(start, "no character has so large a code");
      }
    }
    if (position == first) {
      throw error(start, "there is no such escape; a backslash itself is written \\\\");
    }
    return code;
  }

  private boolean accept(String word) {
    boolean found = written.startsWith(word, position);
    position += found ? word.length() : 0;
    return found;
  }

  private DiagnosticException error(int start, String message) {
    Span place = literal.source().span(literal.start() + start, literal.start() + position);
    return new DiagnosticException(ErrorKind.PARSE, place, message);
  }
}

package ndprove.curry.parse;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** Reads what follows a backslash in a character or string literal. */
final class Escapes {
  /** The letters for the codes from 7 on. */
  private static final String LETTERS = "abtnvfr";

  private static final int FIRST_LETTER = 7;
  private static final int DELETE = 127;

  /** The names of the codes from 0 on. */
  private static final List<String> NAMES =
      List.of(
          ("NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB"
                  + " CAN EM SUB ESC FS GS RS US SP")
              .split(" "));

  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(&|\\s+\\\\|[abtnvfr\"'\\\\]|\\^[@-_]|[0-9]+|x\\p{XDigit}+|o[0-7]+|DEL|"
              + String.join("|", NAMES)
              + ")");

  private Escapes() {}

  /** Appends the character of the escape at {@code start}, if it has one, and returns its end. */
  static int read(String text, int start, StringBuilder value, SourceFile source) {
    Matcher matcher = ESCAPE.matcher(text).region(start, text.length());
    if (!matcher.lookingAt()) {
      throw new DiagnosticException(
          ErrorKind.PARSE, source.span(start, start + 1), "Curry has no such escape sequence");
    }
    String escape = matcher.group(1);
    if (!escape.equals("&") && !Character.isWhitespace(escape.charAt(0))) {
      value.appendCodePoint(code(escape, source.span(start, matcher.end())));
    }
    return matcher.end();
  }

  private static int code(String escape, Span span) {
    char first = escape.charAt(0);
    if (Character.isDigit(first) || first == 'x' || first == 'o') {
      int radix = first == 'x' ? 16 : first == 'o' ? 8 : 10;
      BigInteger code = new BigInteger(radix == 10 ? escape : escape.substring(1), radix);
      if (code.compareTo(BigInteger.valueOf(Character.MAX_CODE_POINT)) > 0) {
        throw new DiagnosticException(ErrorKind.PARSE, span, "no character has this code");
      } else if (Character.getType(code.intValue()) == Character.SURROGATE) {
        throw new DiagnosticException(ErrorKind.PARSE, span, "write a surrogate code with `chr`");
      }
      return code.intValue();
    } else if (first == '^') {
      return escape.charAt(1) - '@';
    } else if (escape.length() > 1) {
      return escape.equals("DEL") ? DELETE : NAMES.indexOf(escape);
    }
    return LETTERS.indexOf(first) >= 0 ? FIRST_LETTER + LETTERS.indexOf(first) : first;
  }
}

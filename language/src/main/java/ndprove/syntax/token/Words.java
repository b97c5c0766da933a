package ndprove.syntax.token;

import java.math.BigInteger;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Tells names from reserved words, numbers and what Agda refuses as a name. */
public final class Words {
  private Words() {}

  /** Whether the text can be declared as a name. */
  public static boolean isName(String text) {
    if (text.isEmpty() || !startsWord(text, 0)) {
      return false;
    }
    for (int index = 0; index < text.length(); index++) {
      if (!continuesWord(text.charAt(index))) {
        return false;
      }
    }
    return kindOf(text) == TokenKind.NAME && faultOf(text) == null;
  }

  public static boolean isBlank(char letter) {
    return letter < 0x80
        ? letter == ' ' || (letter >= '\t' && letter <= '\r')
        : Character.isSpaceChar(letter) || endsLine(letter);
  }

  /** Agda ends a line, and so a comment, at each of these, though an editor may show no break. */
  static boolean endsLine(char letter) {
    return switch (letter) {
      case '\n', '\r', '\f', '\u0085', '\u2028', '\u2029' -> true;
      default -> false;
    };
  }

  static boolean isInvisible(char letter) {
    return letter < ' '
        || (letter >= 0x7f && letter <= 0x9f)
        || (letter >= 0xad && Character.getType(letter) == Character.FORMAT);
  }

  static boolean continuesWord(char letter) {
    return switch (letter) {
      case '(', ')', '{', '}', ';', '.', '@', '"' -> false;
      default -> !isBlank(letter) && !isInvisible(letter);
    };
  }

  static boolean startsWord(String text, int at) {
    char first = text.charAt(at);
    if (first == '\\') {
      // `\x` is a λ and its variable, but `\/` is a name.
      char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      return next < 0x80 && continuesWord(next) && next != '_' && !Character.isLetter(next);
    }
    return continuesWord(first) && first != '\'' && !text.startsWith("--", at);
  }

  static TokenKind kindOf(String word) {
    TokenKind reserved = TokenKind.reserved(word);
    if (reserved != null) {
      return reserved;
    }
    if (isNumber(word)) {
      return TokenKind.NUMBER;
    }
    String unsigned = word.startsWith("-") ? word.substring(1) : word;
    return isNumber(unsigned) || hasExponent(unsigned)
        ? TokenKind.SIGNED_OR_FRACTION
        : TokenKind.NAME;
  }

  /** Whether it is like {@code 12}, {@code 1_000}, {@code 0xff} or {@code 0b101}. */
  public static boolean isNumber(String word) {
    return isDigits(digitsOf(word), radixOf(word));
  }

  /** The value of a word that is a number. */
  public static BigInteger numberOf(Span word) {
    String text = word.text();
    return Numerals.read(digitsOf(text).replace("_", ""), radixOf(text), word);
  }

  private static int radixOf(String word) {
    return word.startsWith("0x") ? 16 : word.startsWith("0b") ? 2 : 10;
  }

  private static String digitsOf(String word) {
    return radixOf(word) == 10 ? word : word.substring(2);
  }

  public static boolean isDigits(String digits, int radix) {
    boolean afterDigit = false;
    for (int index = 0; index < digits.length(); index++) {
      char letter = digits.charAt(index);
      boolean digit = letter < 0x80 && Character.digit(letter, radix) >= 0;
      if (!digit && !(letter == '_' && afterDigit)) {
        return false;
      }
      afterDigit = digit;
    }
    return afterDigit;
  }

  private static boolean hasExponent(String word) {
    int mark = Math.max(word.indexOf('e'), word.indexOf('E'));
    if (mark <= 0 || !isDigits(word.substring(0, mark), 10)) {
      return false;
    }
    boolean signed = word.startsWith("-", mark + 1) || word.startsWith("+", mark + 1);
    return isDigits(word.substring(mark + (signed ? 2 : 1)), 10);
  }

  /** Why a word, which may be qualified, is not a valid name; null if it is one. */
  static @Nullable String faultOf(String word) {
    if (word.indexOf('_') < 0 && word.indexOf('.') < 0) {
      return null;
    }
    if (word.contains("__")) {
      return "the name " + word + " is not valid: it has two underscores in a row";
    }
    int start = 0;
    for (int index = 0; index <= word.length(); index++) {
      if (index == word.length() || word.charAt(index) == '_' || word.charAt(index) == '.') {
        String part = word.substring(start, index);
        String fault = part.isEmpty() ? null : faultOfPart(part);
        if (fault != null) {
          return "the name " + word + " is not valid: its part " + part + " " + fault;
        }
        start = index + 1;
      }
    }
    return null;
  }

  private static @Nullable String faultOfPart(String part) {
    if (!startsWord(part, 0)) {
      return part.startsWith("--") ? "starts a comment" : "cannot start a name";
    }
    return switch (kindOf(part)) {
      case NAME -> null;
      case NUMBER, SIGNED_OR_FRACTION -> "is a number (an underscore marks a place for an operand)";
      default -> "is reserved";
    };
  }

  /** The sort that a word such as {@code Set}, {@code Set₁} or {@code Setω} names, or null. */
  public static Expression.@Nullable Universe universeOf(String word, Span span) {
    if (!word.startsWith("Set")) {
      return null;
    }
    boolean omega = word.startsWith("ω", 3);
    int from = omega ? 4 : 3;
    char zero = word.length() > from && word.charAt(from) > '9' ? '₀' : '0';
    StringBuilder digits = new StringBuilder("0");
    for (int index = from; index < word.length(); index++) {
      int digit = word.charAt(index) - zero;
      if (digit < 0 || digit > 9) {
        return null;
      }
      digits.append(digit);
    }
    return new Expression.Universe(span, Numerals.read(digits.toString(), 10, span), omega);
  }
}

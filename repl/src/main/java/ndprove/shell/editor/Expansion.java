package ndprove.shell.editor;

import java.util.Optional;
import ndprove.session.help.InputMethod;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a backslash name becomes its symbol. The difficulty is that {@code \x → x} is a
 * function, so a name of one letter waits for Tab, or until the entry is seen to have no arrow.
 */
public final class Expansion {
  /** The last {@code length} characters are to give way to {@code symbol}. */
  record Replacement(int length, String symbol) {}

  private Expansion() {}

  /** What typing {@code next} after {@code before} does to a name that ends there. */
  static Optional<Replacement> onTyping(String before, int next) {
    String name = nameAtEnd(before);
    if (name == null || name.isEmpty()) {
      return Optional.empty();
    }
    boolean endsInLetter = Character.isLetter(name.charAt(name.length() - 1));
    boolean mayBeVariable = endsInLetter && (name.length() == 1 || Character.isLetterOrDigit(next));
    if (mayBeVariable || !InputMethod.startingWith(name + Character.toString(next)).isEmpty()) {
      return Optional.empty();
    }
    return onRequest(before);
  }

  /** What Tab does to a name that ends {@code before}. */
  static Optional<Replacement> onRequest(String before) {
    String name = nameAtEnd(before);
    return name == null
        ? Optional.empty()
        : InputMethod.symbol(name).map(symbol -> new Replacement(name.length() + 1, symbol));
  }

  /** A line as it would be had it been typed key by key, and then entered. */
  public static String ofLine(String line) {
    StringBuilder typed = new StringBuilder();
    for (int next : (line + "\n").codePoints().toArray()) {
      onTyping(typed.toString(), next)
          .ifPresent(
              found ->
                  typed.replace(typed.length() - found.length(), typed.length(), found.symbol()));
      typed.appendCodePoint(next);
    }
    return ofLetters(typed.substring(0, typed.length() - 1));
  }

  /** Expands the names of one letter that no arrow follows, since they cannot start a function. */
  static String ofLetters(String entry) {
    int from = Math.max(entry.lastIndexOf('→'), entry.lastIndexOf("->")) + 1;
    StringBuilder result = new StringBuilder(entry);
    for (int at = entry.length() - 3; at >= from; at--) {
      if (entry.charAt(at) == '\\' && entry.charAt(at + 2) == ' ') {
        Optional<String> symbol = InputMethod.symbol(entry.substring(at + 1, at + 2));
        if (symbol.isPresent()) {
          result.replace(at, at + 2, symbol.get());
        }
      }
    }
    return result.toString();
  }

  /** What follows the last backslash, if no blank does. */
  static @Nullable String nameAtEnd(String text) {
    for (int at = text.length() - 1; at >= 0 && !Character.isWhitespace(text.charAt(at)); at--) {
      if (text.charAt(at) == '\\') {
        return text.substring(at + 1);
      }
    }
    return null;
  }
}

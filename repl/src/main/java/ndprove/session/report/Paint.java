package ndprove.session.report;

import java.util.regex.Pattern;

/** Colours for a terminal, or none. */
public record Paint(boolean enabled) {
  public static final Paint NONE = new Paint(false);

  // GitHub obeys a line such as `::error file=x::text`, but not a list's `:: xs`.
  private static final Pattern WORKFLOW_COMMAND =
      Pattern.compile("^([\\s\\p{Z}]*):(?=:[A-Za-z][A-Za-z-]*(?: .*)?::)");

  String bold(String text) {
    return with("1", text);
  }

  String bad(String text) {
    return with("1;31", text);
  }

  String good(String text) {
    return with("32", text);
  }

  String doubtful(String text) {
    return with("1;33", text);
  }

  String faint(String text) {
    return with("2", text);
  }

  private String with(String code, String text) {
    return enabled && !text.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
  }

  /** A user's text without what a terminal or the log of a CI would obey. It keeps its length. */
  public static String harmless(String text) {
    char[] characters = text.toCharArray();
    for (int index = 0; index < characters.length; index++) {
      char character = characters[index];
      if (character == '\t' || character == '\n') {
        characters[index] = ' ';
      } else if (Character.isISOControl(character)
          || (character >= 0x2028 && character <= 0x202E)
          || (character >= 0x2066 && character <= 0x2069)) {
        characters[index] = '\uFFFD';
      }
    }
    String plain = new String(characters).replace("##[", "#\uFFFD[");
    return plain.contains("::") ? WORKFLOW_COMMAND.matcher(plain).replaceFirst("$1\uFFFD") : plain;
  }
}

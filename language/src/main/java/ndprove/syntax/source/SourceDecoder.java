package ndprove.syntax.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Reads text as editors save it, and refuses what could be read in more than one way. */
public final class SourceDecoder {
  private static final String ADVICE = "Save the file as UTF-8.";

  private SourceDecoder() {}

  /**
   * Decodes UTF-8, UTF-16 or UTF-32 and applies {@link #normalize}.
   *
   * @throws DiagnosticException at the first byte that is not text in the file's encoding
   */
  public static SourceFile decode(String path, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    boolean plain = isPlain(text);
    if (!plain && text.indexOf('\uFFFD') >= 0) {
      requireWellFormed(path, bytes, charset);
    }
    SourceFile source = new SourceFile(path, plain ? text : normalize(text));
    int zero = plain ? -1 : source.text().indexOf('\0');
    if (zero >= 0) {
      SourceFile readable = new SourceFile(path, source.text().substring(0, zero));
      throw new DiagnosticException(
          ErrorKind.PARSE,
          readable.span(zero, zero),
          "this is not a text file: it has a zero byte",
          ADVICE);
    }
    AgdaFormat format = AgdaFormat.of(path);
    if (format != null && format != AgdaFormat.PLAIN) {
      requireSameCode(source, format, withLineFeeds(text));
    }
    return source;
  }

  // Agda keeps no-break spaces and knows more line ends, so it may find other code in the prose.
  private static void requireSameCode(SourceFile source, AgdaFormat format, String written) {
    String forAgda = format.codeOf(written.replaceAll("[\\f\\x85\\u2028\\u2029]", "\n"));
    for (int at = 0; at < forAgda.length(); at++) {
      if (isSpace(forAgda.charAt(at)) != isSpace(source.code().charAt(at))) {
        throw new DiagnosticException(
            ErrorKind.PARSE,
            source.span(at, at + 1),
            "an unusual space or line break before this makes it unclear whether it is code",
            "Use plain spaces and line ends around the marks of a code block.");
      }
    }
  }

  private static boolean isSpace(char letter) {
    return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == '\u0085';
  }

  // One pass for most files, where a search for each character would be a tenth of a short run.
  private static boolean isPlain(String text) {
    char[] characters = text.toCharArray();
    for (char character : characters) {
      switch (character) {
        case '\0', '\r', '\u00A0', '\u2007', '\u202F', '\uFEFF', '\uFFFD' -> {
          return false;
        }
        default -> {}
      }
    }
    return true;
  }

  private static String withLineFeeds(String text) {
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Drops a byte-order mark, ends lines in a line feed, and makes no-break spaces plain ones. */
  public static String normalize(String text) {
    String lines = withLineFeeds(text);
    boolean plain =
        lines.indexOf('\u00A0') < 0 && lines.indexOf('\u2007') < 0 && lines.indexOf('\u202F') < 0;
    return plain ? lines : withPlainSpaces(lines.toCharArray());
  }

  // Between quotes a no-break space is a character of its own.
  private static String withPlainSpaces(char[] letters) {
    boolean inString = false;
    for (int at = 0; at < letters.length; at++) {
      char letter = letters[at];
      if (letter == '"' || letter == '\n') {
        boolean escaped = at > 0 && letters[at - 1] == '\\';
        inString = letter == '"' && (escaped ? inString : !inString);
      } else if ((letter == '\u00A0' || letter == '\u2007' || letter == '\u202F')
          && !inString
          && !(at > 0
              && at + 1 < letters.length
              && letters[at - 1] == '\''
              && letters[at + 1] == '\'')) {
        letters[at] = ' ';
      }
    }
    return new String(letters);
  }

  /** The encoding that the first bytes show, by a byte-order mark or by their zeros. */
  public static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int index = 0; index < prefix.length; index++) {
      if (index == bytes.length || (bytes[index] & 0xFF) != prefix[index]) {
        return false;
      }
    }
    return true;
  }

  // Source text is mostly ASCII, so in UTF-16 one byte of most pairs is zero.
  private static boolean mostlyZero(byte[] bytes, int half) {
    int pairs = Math.min(bytes.length / 2, 512);
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      if (bytes[2 * pair + half] == 0 && bytes[2 * pair + 1 - half] != 0) {
        zeros++;
      }
    }
    return 3 * zeros > pairs;
  }

  private static void requireWellFormed(String path, byte[] bytes, Charset charset) {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    if (!charset.newDecoder().decode(input, output, true).isError()) {
      return;
    }
    int offset = normalize(output.flip().toString()).length();
    SourceFile lossy = new SourceFile(path, normalize(new String(bytes, charset)));
    String code = Integer.toHexString(bytes[input.position()] & 0xFF).toUpperCase(Locale.ROOT);
    String cause =
        charset.equals(StandardCharsets.UTF_8)
            ? "it seems to be in a legacy code page, such as Windows-1252 or Latin-1"
            : "it seems to be cut short or damaged";
    throw new DiagnosticException(
        ErrorKind.PARSE,
        lossy.span(offset, Math.min(offset + 1, lossy.text().length())),
        "the file is not valid " + charset.name() + " (byte 0x" + code + "): " + cause,
        ADVICE);
  }
}

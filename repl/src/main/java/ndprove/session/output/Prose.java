package ndprove.session.output;

import java.util.ArrayList;
import java.util.List;

/** Breaks text at spaces. Widths are in code points, so that 𝕃 counts once. */
public final class Prose {
  private Prose() {}

  /** A word longer than the width stays whole. Lines after the first are indented. */
  public static List<String> wrap(String text, int width, int hang) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int column = 0;
    for (int start = 0; start < text.length(); ) {
      int word = start;
      while (word < text.length() && text.charAt(word) == ' ') {
        word++;
      }
      int end = text.indexOf(' ', word);
      end = end < 0 ? text.length() : end;
      if (start > 0 && end > word && column + text.codePointCount(start, end) > width) {
        lines.add(line.toString());
        line = new StringBuilder(" ".repeat(hang));
        column = hang;
        start = word;
      }
      line.append(text, start, end);
      column += text.codePointCount(start, end);
      start = end;
    }
    lines.add(line.toString());
    return lines;
  }

  /** The text, or as much of it as fits with {@code …} at the end. */
  public static String cut(String text, int width) {
    return widthOf(text) <= width
        ? text
        : text.substring(0, text.offsetByCodePoints(0, width - 1)) + "…";
  }

  public static int widthOf(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The text and then spaces, at least one, up to a column. */
  public static String padded(String text, int column) {
    return text + " ".repeat(Math.max(1, column - widthOf(text)));
  }

  /** Such as "1 goal" and "2 goals". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}

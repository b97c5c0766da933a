package ndprove.syntax.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A text and where it came from. Lines and columns count from 1, columns in code points. */
public final class SourceFile {
  private final String path;
  private final String text;
  private final String code;
  private final int[] lineStarts;
  private final @Nullable SourceFile enclosing;
  private final int linesAbove;
  private final int margin;

  /** Lines of {@code text} end in a line feed alone. */
  public SourceFile(String path, String text) {
    this(path, text, null, 0, 0);
  }

  private SourceFile(
      String path, String text, @Nullable SourceFile enclosing, int linesAbove, int margin) {
    this.path = path;
    this.text = text;
    AgdaFormat format = AgdaFormat.of(path);
    this.code = format == null ? text : format.codeOf(text);
    this.lineStarts = lineStartsOf(text);
    this.enclosing = enclosing;
    this.linesAbove = linesAbove;
    this.margin = margin;
  }

  /**
   * A text cut from consecutive lines of this file, from {@code firstLine} on, without the first
   * {@code margin} columns of each. Its positions are reported as positions in this file.
   */
  public SourceFile fragment(String text, int firstLine, int margin) {
    return new SourceFile(path, text, this, firstLine - 1, this.margin + margin);
  }

  /** Some lines of an input that is not kept whole, such as a pipe, from {@code firstLine} on. */
  public static SourceFile excerpt(String path, String text, int firstLine) {
    return new SourceFile(path, text, null, firstLine - 1, 0);
  }

  public String path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** The text as it is parsed: in a literate Agda file, there are spaces in place of the prose. */
  public String code() {
    return code;
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  public Span whole() {
    return span(0, text.length());
  }

  public int lineOf(int offset) {
    return linesAbove + indexOfLine(offset) + 1;
  }

  public int columnOf(int offset) {
    return margin + text.codePointCount(lineStarts[indexOfLine(offset)], offset) + 1;
  }

  /** The offset at which the line around {@code offset} starts. */
  public int startOfLine(int offset) {
    return lineStarts[indexOfLine(offset)];
  }

  /** A whole line as the user sees it, without its line feed; empty if there is no such line. */
  public String lineText(int line) {
    if (enclosing != null) {
      return enclosing.lineText(line);
    }
    int own = line - linesAbove;
    if (own < 1 || own > lineStarts.length) {
      return "";
    }
    int end = own == lineStarts.length ? text.length() : lineStarts[own] - 1;
    return text.substring(lineStarts[own - 1], end);
  }

  private int indexOfLine(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  private static int[] lineStartsOf(String text) {
    int[] starts = new int[16];
    int count = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count++] = at + 1;
    }
    return Arrays.copyOf(starts, count);
  }

  @Override
  public String toString() {
    return path;
  }
}

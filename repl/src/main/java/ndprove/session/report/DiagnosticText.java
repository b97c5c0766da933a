package ndprove.session.report;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.Span;

/** A diagnostic as people read it: its place, the source line with a caret, and what differs. */
public final class DiagnosticText {
  private static final int WIDEST_EXCERPT = 160;
  private static final int BEFORE_CARET = 60;

  private final Paint paint;
  private final List<String> lines = new ArrayList<>();

  private DiagnosticText(Paint paint) {
    this.paint = paint;
  }

  /** The first line starts {@code PATH:LINE:COLUMN: error[KIND]: }, and the others are indented. */
  public static List<String> lines(Diagnostic diagnostic, Paint paint) {
    DiagnosticText text = new DiagnosticText(paint);
    String label =
        (diagnostic.isError() ? "error[" : "warning[") + diagnostic.kind().label() + "]:";
    text.lines.add(
        paint.bold(Paint.harmless(diagnostic.span() + ":"))
            + " "
            + (diagnostic.isError() ? paint.bad(label) : paint.doubtful(label))
            + " "
            + Paint.harmless(diagnostic.message()));
    text.excerpt(diagnostic.span());
    text.explanation(diagnostic);
    return text.lines;
  }

  /** The lines after the source line alone, for formats that have the place elsewhere. */
  public static List<String> explanationOf(Diagnostic diagnostic) {
    DiagnosticText text = new DiagnosticText(Paint.NONE);
    text.explanation(diagnostic);
    return text.lines;
  }

  private void excerpt(Span span) {
    String line = span.source().lineText(span.line());
    if (line.isBlank()) {
      return;
    }
    int length = line.codePointCount(0, line.length());
    int column = Math.min(span.column() - 1, length);
    int first = length <= WIDEST_EXCERPT ? 0 : Math.max(0, column - BEFORE_CARET);
    int last = Math.min(length, first + WIDEST_EXCERPT);
    int end =
        span.source().lineOf(span.end()) == span.line()
            ? span.source().columnOf(span.end()) - 1
            : length;
    String lead = (first > 0 ? "…" : "") + slice(line, first, column);
    String marked = slice(line, column, Math.max(column, Math.min(end, last)));
    String number = Integer.toString(span.line());
    lines.add(
        paint.faint("  " + number + " | ")
            + Paint.harmless(lead + slice(line, column, last))
            + (last < length ? "…" : ""));
    lines.add(paint.faint("  " + " ".repeat(number.length()) + " | ") + carets(lead, marked));
  }

  private static String slice(String line, int from, int to) {
    return line.substring(line.offsetByCodePoints(0, from), line.offsetByCodePoints(0, to));
  }

  private String carets(String lead, String marked) {
    return " ".repeat(widthOf(lead)) + paint.bad("^".repeat(Math.max(1, widthOf(marked))));
  }

  private static int widthOf(String text) {
    int width = 0;
    for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
      int character = text.codePointAt(index);
      if (Character.getType(character) != Character.NON_SPACING_MARK) {
        width += Character.isIdeographic(character) ? 2 : 1;
      }
    }
    return width;
  }

  private void explanation(Diagnostic diagnostic) {
    Diagnostic.Mismatch mismatch = diagnostic.mismatch();
    if (mismatch != null) {
      term("  expected: ", mismatch.expected());
      term("  actual:   ", mismatch.actual());
    }
    for (String detail : diagnostic.details()) {
      for (String line : detail.split("\n")) {
        lines.add("  " + Paint.harmless(line));
      }
    }
  }

  private void term(String label, Diagnostic.Marked term) {
    String text = Paint.harmless(term.text());
    String lead = label + text.substring(0, term.start());
    String marked = text.substring(term.start(), term.end());
    lines.add(lead + paint.bad(marked) + text.substring(term.end()));
    if (!paint.enabled() && !marked.isEmpty() && marked.length() < text.length()) {
      lines.add(carets(lead, marked));
    }
  }
}

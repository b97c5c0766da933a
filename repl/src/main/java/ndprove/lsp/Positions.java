package ndprove.lsp;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Between our places, which count code points from 1, and the protocol's UTF-16 units from 0. */
final class Positions {
  private Positions() {}

  static Range of(Span span) {
    return new Range(of(span.source(), span.start()), of(span.source(), span.end()));
  }

  private static Position of(SourceFile source, int offset) {
    int line = source.lineOf(offset);
    String text = source.lineText(line);
    int column = Math.min(source.columnOf(offset) - 1, text.codePointCount(0, text.length()));
    return new Position(line - 1, text.offsetByCodePoints(0, column));
  }

  /** As the protocol asks, a position past the end of a line stands for that end. */
  static int offsetIn(String text, Position position) {
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      start = text.indexOf('\n', start) + 1;
      if (start == 0) {
        return text.length();
      }
    }
    int end = text.indexOf('\n', start);
    return start
        + Math.max(0, Math.min(position.getCharacter(), (end < 0 ? text.length() : end) - start));
  }

  /** Edits of whole lines, so that the prose of a literate file and the user's marks stay. */
  static List<TextEdit> editsBetween(String before, String after) {
    List<String> old = linesOf(before);
    List<TextEdit> edits = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(old, linesOf(after)).getDeltas()) {
      int first = delta.getSource().getPosition();
      Range range = new Range(startOf(first, old), startOf(first + delta.getSource().size(), old));
      edits.add(new TextEdit(range, String.join("", delta.getTarget().getLines())));
    }
    return edits;
  }

  private static Position startOf(int line, List<String> lines) {
    boolean isPastTheEnd = line == lines.size() && !lines.get(line - 1).endsWith("\n");
    return isPastTheEnd
        ? new Position(line - 1, lines.get(line - 1).length())
        : new Position(line, 0);
  }

  /** Each with its line feed. */
  private static List<String> linesOf(String text) {
    return List.of(text.split("(?<=\n)"));
  }
}

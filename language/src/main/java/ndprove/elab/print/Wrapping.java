package ndprove.elab.print;

import java.util.ArrayList;
import java.util.List;

/** Fills lines with a document, breaking in outer groups before inner ones. */
final class Wrapping {
  private final StringBuilder out = new StringBuilder();
  private final int width;
  private final int deepest;
  private int column;

  private Wrapping(int width, int indent) {
    this.width = width;
    this.deepest = Math.max(indent + 2, (width + indent) / 2);
    this.column = indent;
  }

  static String wrap(Document document, int width, int indent) {
    Wrapping wrapping = new Wrapping(width, indent);
    wrapping.write(document, indent, 0);
    return wrapping.out.toString();
  }

  // `after` is the width of the text that has to follow on the same line.
  private void write(Document document, int indent, int after) {
    if (document.parts().isEmpty() || column + document.width() + after <= width) {
      document.appendTo(out);
      column += document.width();
      return;
    }
    List<Document> parts = new ArrayList<>();
    flatten(document, parts);
    // The width from each part up to the next break.
    int[] ahead = new int[parts.size() + 1];
    ahead[parts.size()] = after;
    for (int index = parts.size() - 1; index >= 0; index--) {
      Document part = parts.get(index);
      ahead[index] = part.kind() == Document.Kind.BREAK ? 0 : part.width() + ahead[index + 1];
    }
    int inner = Math.min(indent + 2, deepest);
    boolean wrapped = false;
    for (int index = 0; index < parts.size(); index++) {
      Document part = parts.get(index);
      if (part.kind() != Document.Kind.BREAK) {
        wrapped |= !part.parts().isEmpty() && column + ahead[index] > width;
        write(part, inner, ahead[index + 1]);
      } else if (wrapped || (column + 1 + ahead[index + 1] > width && column > inner)) {
        out.append('\n').append(" ".repeat(inner));
        column = inner;
        wrapped = false;
      } else {
        out.append(' ');
        column++;
      }
    }
  }

  private static void flatten(Document document, List<Document> into) {
    for (Document part : document.parts()) {
      if (part.kind() == Document.Kind.RUN) {
        flatten(part, into);
      } else {
        into.add(part);
      }
    }
  }
}

package ndprove.syntax.print;

import java.util.ArrayList;
import java.util.List;

/** Fills lines with a document, breaking in outer groups before inner ones. */
final class LineBreaker {
  private static final int STEP = 2;

  private final StringBuilder out = new StringBuilder();
  private final int width;
  // Indentation stops halfway between the enclosing block and the end of the line.
  private int deepest;
  private int column;

  private LineBreaker(int width, int indent) {
    this.width = width;
    this.deepest = deepestFrom(indent);
    this.column = indent;
  }

  /** The text starts after {@code indent} columns that the caller fills. */
  static String render(Document document, int width, int indent) {
    LineBreaker breaker = new LineBreaker(width, indent);
    breaker.write(document, indent, 0);
    return breaker.out.toString();
  }

  private int deepestFrom(int margin) {
    return Math.max(margin + STEP, (width + margin) / 2);
  }

  // `after` is the width of the text that has to follow on the same line.
  private void write(Document document, int indent, int after) {
    if (document.parts().isEmpty() || column + document.widthBefore(after) <= width) {
      append(document);
      column += document.width();
    } else if (document.kind() == Document.Kind.BLOCK) {
      align(document.parts(), after);
    } else {
      List<Document> parts = new ArrayList<>();
      flatten(document, parts);
      fill(parts, Math.min(indent + STEP, deepest), after, document.kind() == Document.Kind.STACK);
    }
  }

  private void align(List<Document> parts, int after) {
    int margin = column;
    int outer = deepest;
    deepest = deepestFrom(margin);
    for (int index = 0; index < parts.size(); index++) {
      if (parts.get(index).kind() == Document.Kind.BREAK) {
        newLine(margin);
      } else {
        write(parts.get(index), margin, index == parts.size() - 1 ? after : 0);
      }
    }
    deepest = outer;
  }

  private void fill(List<Document> parts, int indent, int after, boolean stacked) {
    // The width from each part up to the next break.
    int[] ahead = new int[parts.size() + 1];
    ahead[parts.size()] = after;
    for (int index = parts.size() - 1; index >= 0; index--) {
      Document part = parts.get(index);
      ahead[index] = part.kind() == Document.Kind.BREAK ? 0 : part.widthBefore(ahead[index + 1]);
    }
    boolean wrapped = false;
    for (int index = 0; index < parts.size(); index++) {
      Document part = parts.get(index);
      if (part.kind() != Document.Kind.BREAK) {
        wrapped |= !part.parts().isEmpty() && column + ahead[index] > width;
        write(part, indent, ahead[index + 1]);
      } else if (stacked
          || wrapped
          || (column + part.widthBefore(ahead[index + 1]) > width && column > indent)) {
        newLine(indent);
        wrapped = false;
      } else {
        write(part, indent, 0);
      }
    }
  }

  private void newLine(int indent) {
    out.append('\n').append(" ".repeat(indent));
    column = indent;
  }

  private void append(Document document) {
    out.append(document.text());
    for (Document part : document.parts()) {
      append(part);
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

package ndprove.elab.print;

import java.util.List;
import ndprove.syntax.print.SourcePrinter;

/** Text with places where a line may break. {@code width} is its length on one line. */
record Document(Kind kind, String text, List<Document> parts, int width) {
  enum Kind {
    TEXT,
    /** A space, or the end of a line. */
    BREAK,
    /** Parts whose continuation lines are indented together. */
    GROUP,
    /** Parts that wrap as if they belonged to the enclosing group. */
    RUN
  }

  static final Document BREAK = new Document(Kind.BREAK, " ", List.of(), 1);

  static Document text(String text) {
    return new Document(Kind.TEXT, text, List.of(), text.codePointCount(0, text.length()));
  }

  static Document group(List<Document> parts) {
    int width = 0;
    for (Document part : parts) {
      width += part.width;
    }
    return new Document(Kind.GROUP, "", parts, width);
  }

  static Document group(Document... parts) {
    return group(List.of(parts));
  }

  Document asRun() {
    return kind == Kind.GROUP ? new Document(Kind.RUN, "", parts, width) : this;
  }

  Document between(String open, String close) {
    return group(text(open), asRun(), text(close));
  }

  /** With spaces where a brace and the text would open a comment or a hole. */
  Document inBraces() {
    Document first = this;
    while (!first.parts.isEmpty()) {
      first = first.parts.get(0);
    }
    Document last = this;
    while (!last.parts.isEmpty()) {
      last = last.parts.get(last.parts.size() - 1);
    }
    boolean spaced = SourcePrinter.braced(first.text + last.text).startsWith("{ ");
    return spaced ? between("{ ", " }") : between("{", "}");
  }

  boolean sameText(Document other) {
    return width == other.width && toString().equals(other.toString());
  }

  void appendTo(StringBuilder out) {
    out.append(text);
    for (Document part : parts) {
      part.appendTo(out);
    }
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    appendTo(out);
    return out.toString();
  }
}

package ndprove.syntax.print;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Visibility;

/** Text with places where a line may break. {@code width} is its length on one line. */
record Document(Kind kind, String text, List<Document> parts, int width) {
  enum Kind {
    TEXT,
    /** Its text, or the end of a line. */
    BREAK,
    /** Parts that fill lines, of which all but the first are indented. */
    GROUP,
    /** A group that takes all of its breaks or none. */
    STACK,
    /** Parts that wrap as if they belonged to the enclosing group. */
    RUN,
    /** A layout block: on one line, or else every break is taken and the parts are aligned. */
    BLOCK
  }

  /** The width of what never fits on one line. Two of them add up without overflow. */
  static final int UNBOUNDED = 1 << 29;

  static final Document SPACE = new Document(Kind.BREAK, " ", List.of(), 1);
  private static final Document SEMICOLON = new Document(Kind.BREAK, " ; ", List.of(), 3);
  private static final Document NEWLINE = new Document(Kind.BREAK, "\n", List.of(), UNBOUNDED);

  static Document text(String text) {
    return new Document(Kind.TEXT, text, List.of(), text.codePointCount(0, text.length()));
  }

  static Document group(List<Document> parts) {
    return of(Kind.GROUP, parts);
  }

  static Document group(Document... parts) {
    return group(List.of(parts));
  }

  static Document stack(List<Document> parts) {
    return of(Kind.STACK, parts);
  }

  /** Items that each start a line. */
  static Document lines(List<Document> items) {
    return of(Kind.BLOCK, separated(items, NEWLINE));
  }

  /** Items with semicolons between them, or on a line each if they do not fit. */
  static Document block(List<Document> items) {
    return of(Kind.BLOCK, separated(items, SEMICOLON));
  }

  static List<Document> separated(List<Document> items, Document... separator) {
    List<Document> parts = new ArrayList<>();
    for (Document item : items) {
      if (!parts.isEmpty()) {
        parts.addAll(List.of(separator));
      }
      parts.add(item);
    }
    return parts;
  }

  private static Document of(Kind kind, List<Document> parts) {
    int width = 0;
    for (Document part : parts) {
      width = part.widthBefore(width);
    }
    return new Document(kind, "", parts, width);
  }

  /** Its width together with that of what follows it. */
  int widthBefore(int following) {
    return Math.min(width + following, UNBOUNDED);
  }

  Document asRun() {
    return kind == Kind.GROUP ? continued() : this;
  }

  /** The parts of a group or a stack, for an enclosing one of the same kind. */
  Document continued() {
    return new Document(Kind.RUN, "", parts, width);
  }

  Document after(String start) {
    return group(text(start), asRun());
  }

  Document between(String open, String close) {
    return group(text(open), asRun(), text(close));
  }

  /** With spaces where a brace and the text would open a comment, a hole or an instance. */
  Document inBraces() {
    Document first = this;
    while (!first.parts.isEmpty()) {
      first = first.parts.get(0);
    }
    Document last = this;
    while (!last.parts.isEmpty()) {
      last = last.parts.get(last.parts.size() - 1);
    }
    boolean spaced =
        first.text.startsWith("-")
            || first.text.startsWith("!")
            || first.text.startsWith("{")
            || last.text.endsWith("-");
    return spaced ? between("{ ", " }") : between("{", "}");
  }

  boolean sameText(Document other) {
    return width == other.width && toString().equals(other.toString());
  }

  /** With no break but those that it must have. */
  @Override
  public String toString() {
    return LineBreaker.render(this, UNBOUNDED - 1, 0);
  }

  /** In the brackets that an argument of this visibility has; an explicit one has none. */
  Document inBrackets(Visibility visibility) {
    return switch (visibility) {
      case EXPLICIT -> this;
      case IMPLICIT -> inBraces();
      case INSTANCE -> between("⦃ ", " ⦄");
    };
  }
}

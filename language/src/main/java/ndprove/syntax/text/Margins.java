package ndprove.syntax.text;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;

/** Moves text sideways without changing its layout. */
public final class Margins {
  private Margins() {}

  public static String indent(String text, int columns) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      lines.add(line.isBlank() ? "" : " ".repeat(columns) + line);
    }
    return String.join("\n", lines);
  }

  /** The text of a span, moved left so that its first token starts a line. */
  public static String block(Span span) {
    String all = span.source().text();
    int first = span.end();
    for (Token token : Lexer.tokens(span.text())) {
      if (token.kind() != TokenKind.COMMENT) {
        first = span.start() + token.start();
        break;
      }
    }
    int margin = all.codePointCount(span.source().startOfLine(first), first);
    int before = all.codePointCount(span.source().startOfLine(span.start()), span.start());
    List<String> lines = new ArrayList<>();
    for (String line : (" ".repeat(before) + span.text()).split("\n", -1)) {
      int blanks = line.length() - line.stripLeading().length();
      lines.add(line.substring(Math.min(margin, blanks)).stripTrailing());
    }
    return String.join("\n", lines).strip();
  }
}

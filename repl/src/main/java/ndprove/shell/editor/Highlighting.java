package ndprove.shell.editor;

import ndprove.session.entry.Command;
import ndprove.session.entry.StepWords;
import ndprove.session.output.Line;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours Agda's text by its tokens. */
public final class Highlighting {
  private static final AttributedStyle PLAIN = AttributedStyle.DEFAULT;
  private static final AttributedStyle KEYWORD = PLAIN.foreground(AttributedStyle.YELLOW);
  private static final AttributedStyle ACTION = PLAIN.bold().foreground(AttributedStyle.BLUE);
  private static final AttributedStyle NUMBER = PLAIN.foreground(AttributedStyle.MAGENTA);
  private static final AttributedStyle HOLE = PLAIN.bold().foreground(AttributedStyle.RED);

  private Highlighting() {}

  public static AttributedString of(Line line) {
    return switch (line.style()) {
      case PROSE -> new AttributedString(line.text());
      case CODE -> ofCode(line.text(), false);
      case GOAL -> new AttributedString(line.text(), PLAIN.bold());
      case ASIDE -> new AttributedString(line.text(), PLAIN.faint());
      case SUCCESS -> new AttributedString(line.text(), PLAIN.foreground(AttributedStyle.GREEN));
    };
  }

  public static AttributedString ofEntry(String text) {
    int start = text.length() - text.stripLeading().length();
    if (!text.startsWith(":", start)) {
      return ofCode(text, true);
    }
    int end = text.indexOf(' ', start) < 0 ? text.length() : text.indexOf(' ', start);
    String word = text.substring(start, end);
    String rest = text.substring(end);
    return new AttributedStringBuilder()
        .append(text.substring(0, start))
        .append(word, Command.named(word.replace("!", "")).isPresent() ? ACTION : PLAIN)
        .append(Completion.isFileCommand(word) ? new AttributedString(rest) : ofCode(rest, false))
        .toAttributedString();
  }

  private static AttributedString ofCode(String text, boolean mayBeStep) {
    AttributedStringBuilder styled = new AttributedStringBuilder(text.length());
    int at = 0;
    for (Token token : Lexer.tokens(text)) {
      String word = text.substring(token.start(), token.end());
      boolean acts = mayBeStep && at == 0 && (word.equals("theorem") || StepWords.contains(word));
      styled.append(text.substring(at, token.start()), PLAIN);
      styled.append(word, acts ? ACTION : styleOf(token));
      at = token.end();
    }
    return styled.append(text.substring(at), PLAIN).toAttributedString();
  }

  private static AttributedStyle styleOf(Token token) {
    return switch (token.kind()) {
      case COMMENT, PRAGMA -> PLAIN.faint();
      case NUMBER -> NUMBER;
      case HOLE -> HOLE;
      default -> token.kind().isKeyword() ? KEYWORD : PLAIN;
    };
  }
}

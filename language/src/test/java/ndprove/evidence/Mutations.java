package ndprove.evidence;

import java.util.List;
import java.util.Random;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;

/** Makes one small change to the text of a proof. */
final class Mutations {
  private Mutations() {}

  /** The lines up to and with the last import stay as they are. */
  static String mutate(String text, Random random) {
    int body = text.indexOf('\n', Math.max(text.lastIndexOf("import "), text.indexOf("module ")));
    List<Token> words =
        Lexer.tokens(text).stream()
            .filter(token -> token.start() > body && !token.startsLine())
            .filter(token -> token.kind() == TokenKind.NAME || token.kind() == TokenKind.NUMBER)
            .toList();
    int index = random.nextInt(words.size());
    Token word = words.get(index);
    Token near = words.get(Math.floorMod(index + random.nextInt(13) - 6, words.size()));
    return switch (random.nextInt(8)) {
      case 0 -> withoutLineOf(word, text);
      case 1 -> swap(text, word, near);
      case 2, 3, 4 -> replace(text, word, "_");
      default -> replace(text, word, near.text());
    };
  }

  private static String withoutLineOf(Token word, String text) {
    int end = text.indexOf('\n', word.start());
    return text.substring(0, text.lastIndexOf('\n', word.start()))
        + (end < 0 ? "" : text.substring(end));
  }

  private static String swap(String text, Token one, Token other) {
    if (one.start() < other.start()) {
      return swap(text, other, one);
    }
    return replace(replace(text, one, other.text()), other, one.text());
  }

  private static String replace(String text, Token word, String replacement) {
    return text.substring(0, word.start()) + replacement + text.substring(word.end());
  }
}

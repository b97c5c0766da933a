package ndprove.session.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;

/** The words of some texts. If a name is used there it is among them, though not only then. */
public final class Mentions {
  private final Set<String> words = new HashSet<>();

  public Mentions add(String text) {
    for (Token token : Lexer.tokens(text)) {
      if (token.kind() == TokenKind.NAME || token.kind() == TokenKind.PRAGMA) {
        words.addAll(partsOf(token.text()));
      }
    }
    return this;
  }

  public boolean includes(String name) {
    String bare = name.startsWith(Passage.MODULE) ? name.substring(Passage.MODULE.length()) : name;
    return words.containsAll(partsOf(bare));
  }

  private static List<String> partsOf(String name) {
    List<String> parts = new ArrayList<>(List.of(name.split("[._ ]", -1)));
    parts.removeIf(String::isEmpty);
    return parts;
  }
}

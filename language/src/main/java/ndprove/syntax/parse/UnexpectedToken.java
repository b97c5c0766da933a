package ndprove.syntax.parse;

import java.util.List;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.source.UnsupportedFeatures;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;

/** Words the error for a token that the grammar has no place for. */
final class UnexpectedToken {
  private UnexpectedToken() {}

  static DiagnosticException missing(Span last, String expected) {
    String place = last.start() == last.end() ? "" : " after " + quote(last.text());
    return TokenCursor.error(last, "expected " + expected + place);
  }

  /** {@code continuation} tells that the token's line continues an earlier one. */
  static DiagnosticException found(
      Token token, Span span, Token previous, String expected, boolean continuation) {
    return switch (token.kind()) {
      case INVALID -> TokenCursor.error(span, token.text());
      case UNSUPPORTED -> UnsupportedFeatures.word(span, token.text());
      case SIGNED_OR_FRACTION -> UnsupportedFeatures.error(span, "floating-point literals");
      case AT -> UnsupportedFeatures.error(span, "modalities and attributes, such as @0,");
      default ->
          TokenCursor.error(
              span,
              "expected " + expected + ", but found " + quote(token.text()),
              advice(token, previous, continuation).toArray(new String[0]));
    };
  }

  private static List<String> advice(Token token, Token previous, boolean continuation) {
    String before = previous.text();
    if (previous.kind() == TokenKind.NAME && before.length() > 1 && before.endsWith(":")) {
      return List.of(spacing(before));
    }
    TokenKind kind = token.kind();
    if (continuation && (kind == TokenKind.EQUALS || kind == TokenKind.COLON)) {
      return List.of(
          "This line is indented, so it continues the one above.",
          "To start a new declaration, line it up with the others of its block.");
    }
    if (kind == TokenKind.WHERE && token.startsLine() && !continuation) {
      return List.of("Indent `where` further than the clause that it belongs to.");
    }
    if (kind == TokenKind.EQUALS) {
      return List.of("`=` only defines; equality of two values is written ≡.");
    }
    if (kind.isKeyword() && Character.isLetter(token.text().charAt(0))) {
      return List.of(quote(token.text()) + " is a reserved word, so it cannot be a name.");
    }
    return List.of();
  }

  static String spacing(String word) {
    return quote(word) + " is read as one name. Put spaces around `:`, `=` and `→`.";
  }

  private static String quote(String text) {
    int lineEnd = text.indexOf('\n');
    return "`" + (lineEnd < 0 ? text : text.substring(0, lineEnd) + "…") + "`";
  }
}

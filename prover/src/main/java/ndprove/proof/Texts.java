package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import ndprove.elab.context.Context;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import org.jspecify.annotations.Nullable;

/** Works on source text token by token. */
final class Texts {
  private Texts() {}

  static <T> List<T> append(List<T> items, T item) {
    List<T> longer = new ArrayList<>(items);
    longer.add(item);
    return longer;
  }

  static List<Token> tokens(String text) {
    return Lexer.tokens(text).stream()
        .filter(token -> token.kind() != TokenKind.COMMENT && token.kind() != TokenKind.END)
        .toList();
  }

  static List<String> names(String text) {
    return tokens(text).stream()
        .filter(token -> token.kind() == TokenKind.NAME)
        .map(Token::text)
        .toList();
  }

  /** +1 for an opening bracket and -1 for a closing one. */
  static int nesting(Token token) {
    return switch (token.kind()) {
      case OPEN_PARENTHESIS, OPEN_BRACE -> 1;
      case CLOSE_PARENTHESIS, CLOSE_BRACE -> -1;
      default -> 0;
    };
  }

  /** The index after the name or bracketed group that starts at {@code first}. */
  static int endOfAtom(List<Token> tokens, int first) {
    int depth = 0;
    int index = first;
    do {
      depth += nesting(tokens.get(index++));
    } while (depth > 0 && index < tokens.size());
    return index;
  }

  /** In parentheses, unless it can be an argument as it is. */
  static String atom(String text) {
    List<Token> tokens = tokens(text);
    return !tokens.isEmpty() && endOfAtom(tokens, 0) == tokens.size() ? text : "(" + text + ")";
  }

  /** In parentheses, unless further arguments can follow it as it is. */
  static String head(String text, Context context) {
    for (Token token : topLevel(tokens(text))) {
      if (token.kind().isKeyword()
          ? token.kind() != TokenKind.UNDERSCORE
          : !context.scope().operatorsWith(token.text()).isEmpty()) {
        return atom(text);
      }
    }
    return text;
  }

  /** The tokens that no bracket encloses. */
  static List<Token> topLevel(List<Token> tokens) {
    List<Token> outside = new ArrayList<>();
    int depth = 0;
    for (Token token : tokens) {
      if (depth == 0 && nesting(token) == 0) {
        outside.add(token);
      }
      depth += nesting(token);
    }
    return outside;
  }

  /** Replaces names by expressions or patterns, in parentheses where they need them. */
  static String replace(String text, Function<String, @Nullable String> replacement) {
    List<Token> tokens = tokens(text);
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      boolean isLabel =
          index + 1 < tokens.size() && tokens.get(index + 1).kind() == TokenKind.EQUALS;
      boolean replaceable =
          token.kind() == TokenKind.HOLE || (token.kind() == TokenKind.NAME && !isLabel);
      String other =
          replaceable ? replacement.apply(text.substring(token.start(), token.end())) : null;
      if (other != null) {
        result
            .append(text, copied, token.start())
            .append(standsAlone(tokens, index, index + 1) ? other : atom(other));
        copied = token.end();
      }
    }
    return result + text.substring(copied);
  }

  /** Whether anything at all could take the place of these tokens without parentheses. */
  static boolean standsAlone(List<Token> tokens, int first, int end) {
    TokenKind before = first == 0 ? TokenKind.OPEN_PARENTHESIS : tokens.get(first - 1).kind();
    TokenKind after = end == tokens.size() ? TokenKind.CLOSE_PARENTHESIS : tokens.get(end).kind();
    return Set.of(
                TokenKind.OPEN_PARENTHESIS,
                TokenKind.OPEN_BRACE,
                TokenKind.ARROW,
                TokenKind.IN,
                TokenKind.EQUALS)
            .contains(before)
        && Set.of(TokenKind.CLOSE_PARENTHESIS, TokenKind.CLOSE_BRACE, TokenKind.SEMICOLON)
            .contains(after);
  }

  /** What the user wrote, on one line and without comments, unless its layout has a meaning. */
  static String of(Span span) {
    String text = span.text();
    List<Token> tokens = tokens(text);
    boolean hasLayout =
        tokens.stream()
            .anyMatch(token -> token.kind() == TokenKind.LET || token.kind() == TokenKind.WHERE);
    if (hasLayout && text.indexOf('\n') >= 0) {
      int column =
          span.source()
              .text()
              .codePointCount(span.source().startOfLine(span.start()), span.start());
      return ("\n" + " ".repeat(column) + text.substring(0, tokens.get(tokens.size() - 1).end()))
          .replace("\n", "\n    ");
    }
    StringBuilder line = new StringBuilder();
    int end = 0;
    for (Token token : tokens) {
      line.append(token.start() > end && line.length() > 0 ? " " : "")
          .append(text, token.start(), token.end());
      end = token.end();
    }
    return line.toString();
  }

  static String indented(String text, String indent) {
    return text.replace("\n", "\n" + indent);
  }
}

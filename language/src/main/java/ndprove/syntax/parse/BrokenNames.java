package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression.Name;

/** Guesses what a declaration with an error declares, so that its uses raise no further errors. */
final class BrokenNames {
  private BrokenNames() {}

  /** For the tokens from {@code first} up to the cursor. */
  static Declaration.Broken of(TokenCursor.Link first, TokenCursor cursor) {
    Span span = cursor.since(first.token);
    List<Token> tokens = new ArrayList<>();
    for (TokenCursor.Link at = first; at.token.start() < span.end(); at = at.next()) {
      tokens.add(at.token);
    }
    List<Name> names = new ArrayList<>();
    boolean clause = false;
    switch (first.token.kind()) {
      case DATA, RECORD, MODULE, PATTERN -> {
        addNames(tokens.subList(1, Math.min(2, tokens.size())), names, cursor);
        addSignatures(tokens, names, cursor);
      }
      case PRIMITIVE, UNSUPPORTED, INSTANCE, VARIABLE -> addSignatures(tokens, names, cursor);
      case PRAGMA, INFIX, SYNTAX, OPEN, IMPORT -> {}
      default -> {
        int end = endOfNames(tokens, 0);
        clause = end == tokens.size() || tokens.get(end).kind() != TokenKind.COLON;
        while (clause && end < tokens.size() && tokens.get(end).kind() != TokenKind.EQUALS) {
          end++;
        }
        addNames(tokens.subList(0, end), names, cursor);
      }
    }
    return new Declaration.Broken(span, names, clause);
  }

  private static void addSignatures(List<Token> tokens, List<Name> names, TokenCursor cursor) {
    int index = 1;
    while (index < tokens.size()) {
      int end = endOfNames(tokens, index);
      TokenKind before = tokens.get(index - 1).kind();
      if (before == TokenKind.CONSTRUCTOR) {
        addNames(tokens.subList(index, index + 1), names, cursor);
      } else if (end < tokens.size()
          && tokens.get(end).kind() == TokenKind.COLON
          && (tokens.get(index).startsLine() || opensBlock(before))) {
        addNames(tokens.subList(index, end), names, cursor);
      }
      index = Math.max(end, index + 1);
    }
  }

  private static boolean opensBlock(TokenKind kind) {
    return kind == TokenKind.WHERE
        || kind == TokenKind.FIELD
        || kind == TokenKind.INSTANCE
        || kind == TokenKind.VARIABLE
        || kind == TokenKind.UNSUPPORTED
        || kind == TokenKind.SEMICOLON;
  }

  private static int endOfNames(List<Token> tokens, int start) {
    int end = start;
    while (end < tokens.size()
        && tokens.get(end).kind() == TokenKind.NAME
        && (end == start || !tokens.get(end).startsLine())) {
      end++;
    }
    return end;
  }

  private static void addNames(List<Token> tokens, List<Name> names, TokenCursor cursor) {
    for (Token token : tokens) {
      if (token.kind() == TokenKind.NAME) {
        names.add(new Name(cursor.span(token), token.text()));
      }
    }
  }
}

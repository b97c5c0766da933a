package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Declaration;

/**
 * Reads blocks of items that line up in a column or are separated by semicolons. An {@code item}
 * reads one of them, and adds what it stands for to the list.
 */
final class LayoutBlocks {
  private static final int DEEPEST = 25_000;

  private final TokenCursor cursor;
  private int depth;
  // Inside a term a block may end at any token that its items cannot use, such as `in` or `)`.
  private int enclosingTerms;

  LayoutBlocks(TokenCursor cursor) {
    this.cursor = cursor;
  }

  /** Counts one more level of nesting, until {@link #leave}. */
  void enter() {
    if (++depth > DEEPEST) {
      throw new DiagnosticException(
          ErrorKind.LIMIT,
          cursor.span(cursor.token()),
          "this is nested more than " + DEEPEST + " deep");
    }
  }

  void leave() {
    depth--;
  }

  /** A block that is part of a larger declaration, which an error in it spoils as a whole. */
  <T> List<T> inner(Consumer<List<T>> item) {
    List<T> items = new ArrayList<>();
    TokenCursor.Block outer = cursor.block();
    if (open()) {
      enclosingTerms++;
      while (atItem() && !atCloser()) {
        item.accept(items);
        if (!cursor.at(TokenKind.END) && !cursor.at(TokenKind.SEMICOLON)) {
          break;
        }
      }
      enclosingTerms--;
      close(outer);
    }
    return items;
  }

  /** A block of declarations, where one with an error is reported and left as a broken one. */
  List<Declaration> declarations(Consumer<List<Declaration>> item) {
    if (enclosingTerms > 0) {
      return inner(item);
    }
    List<Declaration> items = new ArrayList<>();
    TokenCursor.Block outer = cursor.block();
    if (open()) {
      while (atItem()) {
        readOrRecover(item, items);
      }
      close(outer);
    }
    return items;
  }

  private void readOrRecover(Consumer<List<Declaration>> item, List<Declaration> items) {
    TokenCursor.Link first = cursor.link();
    TokenCursor.Block block = cursor.block();
    int count = items.size();
    int startDepth = depth;
    try {
      item.accept(items);
      if (!cursor.at(TokenKind.END) && !cursor.at(TokenKind.SEMICOLON)) {
        // After a block of declarations, a stray line does not spoil the good ones above it.
        if (items.size() > count && isBlock(items.get(count))) {
          count = items.size();
          first = cursor.link();
        }
        throw leftOver();
      }
      return;
    } catch (DiagnosticException error) {
      cursor.report(error.diagnostic());
    } catch (StackOverflowError overflow) {
      Span place = cursor.span(first.token);
      cursor.report(Diagnostic.error(ErrorKind.LIMIT, place, "this is nested too deeply"));
    }
    depth = startDepth;
    enclosingTerms = 0;
    cursor.setBlock(block);
    while (!cursor.at(TokenKind.END)) {
      cursor.advance();
    }
    items.subList(count, items.size()).clear();
    items.add(BrokenNames.of(first, cursor));
  }

  private static boolean isBlock(Declaration declaration) {
    return declaration instanceof Declaration.ModuleDefinition
        || declaration instanceof Declaration.Mutual
        || declaration instanceof Declaration.Modified;
  }

  private DiagnosticException leftOver() {
    Token token = cursor.token();
    if (token.startsLine() && token.kind() == TokenKind.NAME) {
      return misaligned(token);
    }
    if (token.startsLine() && token.kind() == TokenKind.BAR) {
      return TokenCursor.error(
          cursor.span(token),
          "there are no guards",
          "Use `if … then … else …`, or `with` and a line `... | pattern = …` for each case.");
    }
    return cursor.unexpected("the end of the declaration");
  }

  DiagnosticException misaligned(Token token) {
    return TokenCursor.error(
        cursor.span(token),
        "this line does not line up with the declarations above it",
        "The declarations of a block all start in one column.");
  }

  private boolean open() {
    Token first = cursor.token();
    TokenCursor.Block outer = cursor.block();
    // In `private postulate` and the like, only the last keyword's block sets a column.
    TokenCursor.Block settled = outer;
    while (!settled.startsLine() && settled.line() == cursor.previous().line()) {
      settled = Objects.requireNonNull(settled.outer());
    }
    if (first.kind() == TokenKind.END
        || (first.startsLine() && first.column() <= settled.column())) {
      return false;
    }
    enter();
    cursor.setBlock(new TokenCursor.Block(first.column(), first.line(), first.startsLine(), outer));
    cursor.startItem();
    return true;
  }

  private void close(TokenCursor.Block outer) {
    cursor.setBlock(outer);
    leave();
  }

  private boolean atItem() {
    while (true) {
      Token token = cursor.token();
      if (token.kind() == TokenKind.END
          || (token.startsLine() && token.column() < cursor.block().column())) {
        return false;
      }
      if (token.kind() != TokenKind.SEMICOLON) {
        Interrupted.poll();
        cursor.startItem();
        return true;
      }
      cursor.advance();
    }
  }

  private boolean atCloser() {
    return cursor.at(TokenKind.IN)
        || cursor.at(TokenKind.WHERE)
        || cursor.at(TokenKind.CLOSE_IDIOM)
        || cursor.at(TokenKind.CLOSE_PARENTHESIS)
        || cursor.at(TokenKind.CLOSE_BRACE);
  }
}

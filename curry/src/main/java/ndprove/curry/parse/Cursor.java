package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import ndprove.curry.parse.CurryToken.Kind;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** A position in the tokens. It applies the layout rule: a line too far left ends an item. */
final class Cursor {
  private static final Set<String> CLOSERS =
      Set.of("where", "in", "then", "else", "of", ")", "]", ",", "}");

  private final List<CurryToken> tokens;
  private int position;
  private int indentation;
  private int itemStart;

  Cursor(List<CurryToken> tokens) {
    this.tokens = tokens;
  }

  CurryToken peek() {
    CurryToken token = ahead(0);
    if (token.startsLine() && token.column() <= indentation && position != itemStart) {
      return new CurryToken(Kind.END, "", "", token.span(), token.column(), true);
    }
    return token;
  }

  /** A later token, regardless of layout. */
  CurryToken ahead(int distance) {
    return tokens.get(Math.min(position + distance, tokens.size() - 1));
  }

  boolean at(String spelling) {
    return peek().is(spelling);
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  boolean atName() {
    return at(Kind.VARIABLE) || at(Kind.CONSTRUCTOR);
  }

  CurryToken next() {
    CurryToken token = ahead(0);
    position = Math.min(position + 1, tokens.size() - 1);
    return token;
  }

  boolean accept(String spelling) {
    boolean found = at(spelling);
    if (found) {
      next();
    }
    return found;
  }

  CurryToken expect(String spelling) {
    if (!at(spelling)) {
      throw expected("`" + spelling + "`");
    }
    return next();
  }

  CurryToken expect(Kind kind, String description) {
    if (!at(kind)) {
      throw expected(description);
    }
    return next();
  }

  /** Expects a keyword that may stand in the column of the enclosing block. */
  void expectAligned(String spelling) {
    if (ahead(0).is(spelling) && ahead(0).column() == indentation) {
      next();
    } else {
      expect(spelling);
    }
  }

  /** From the given start to the last token read. */
  Span since(Span start) {
    return start.to(tokens.get(Math.max(0, position - 1)).span());
  }

  /** Whether a context such as {@code Eq a =>} or {@code (Eq a, Ord b) =>} starts here. */
  boolean atContext() {
    int depth = 0;
    for (int distance = 0; depth >= 0; distance++) {
      CurryToken token = ahead(distance);
      if (token.is("(") || token.is(")") || token.is("[") || token.is("]")) {
        depth += token.is("(") || token.is("[") ? 1 : -1;
      } else if (token.kind() != Kind.VARIABLE
          && token.kind() != Kind.CONSTRUCTOR
          && !((token.is(",") || token.is("->")) && depth > 0)) {
        return token.is("=>");
      }
      if (distance > 0 && token.startsLine() && token.column() <= indentation) {
        break;
      }
    }
    return false;
  }

  /**
   * Reads the rest of a top-level item. After a syntax error, {@code salvage} gets its tokens, if
   * layout shows where it ends.
   */
  <T> T recovering(Supplier<T> item, BiFunction<List<CurryToken>, Diagnostic, T> salvage) {
    int start = position;
    int margin = indentation;
    try {
      T read = item.get();
      if (!at(Kind.END) && !at(";") && margin > 0) {
        throw stray();
      }
      return read;
    } catch (DiagnosticException problem) {
      indentation = margin;
      position = start + 1;
      int braces = 0;
      while (position < tokens.size() - 1
          && !(ahead(0).startsLine() && ahead(0).column() <= margin)) {
        CurryToken token = next();
        braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
        if (margin == 0 || (token.is(";") && braces <= 0)) {
          throw problem;
        }
      }
      position = Math.min(position, tokens.size() - 1);
      return salvage.apply(tokens.subList(start, position), problem.diagnostic());
    }
  }

  /** The error for a token that is left over after a declaration. */
  DiagnosticException stray() {
    CurryToken token = ahead(0);
    return token.kind() == Kind.INVALID
        ? expected("")
        : new DiagnosticException(
            ErrorKind.PARSE,
            token.span(),
            "`" + token.span().text() + "` cannot continue the declaration before it",
            "Check the brackets, and the indentation: the items of a block start in one column.");
  }

  /** One or more items with a separator between them. */
  <T> List<T> separated(String separator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(separator));
    return items;
  }

  /** Items with commas between them, up to and with the closing bracket. */
  <T> List<T> listUntil(String closer, Supplier<T> item) {
    List<T> items = at(closer) ? List.of() : separated(",", item);
    expect(closer);
    return items;
  }

  /** The items of a block, delimited by braces or by layout. */
  <T> List<T> block(Supplier<T> item) {
    int outer = indentation;
    boolean braced = accept("{");
    List<T> items = new ArrayList<>();
    if (!braced && ahead(0).column() <= outer) {
      return items;
    }
    indentation = braced ? 0 : ahead(0).column();
    do {
      Interrupted.poll();
      CurryToken first = ahead(0);
      if (first.kind() == Kind.END || CLOSERS.stream().anyMatch(first::is)) {
        break;
      }
      itemStart = position;
      if (!first.is(";")) {
        items.add(item.get());
      }
    } while (accept(";") || (ahead(0).startsLine() && ahead(0).column() == indentation));
    if (braced) {
      expect("}");
    }
    indentation = outer;
    return items;
  }

  DiagnosticException expected(String what) {
    CurryToken token = ahead(0);
    if (token.kind() == Kind.INVALID) {
      return new DiagnosticException(ErrorKind.PARSE, token.span(), token.text());
    }
    if (token.kind() == Kind.END) {
      return new DiagnosticException(
          ErrorKind.PARSE, token.span(), "expected " + what + ", but the file ends");
    }
    if (at(Kind.END) && position > 0) {
      Span last = tokens.get(position - 1).span();
      return new DiagnosticException(
          ErrorKind.PARSE,
          last,
          "expected " + what + " after `" + last.text() + "`",
          "line " + token.span().line() + " is not indented enough to continue this one");
    }
    return new DiagnosticException(
        ErrorKind.PARSE,
        token.span(),
        "expected " + what + ", but found `" + token.span().text() + "`");
  }
}

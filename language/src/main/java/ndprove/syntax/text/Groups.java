package ndprove.syntax.text;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Declaration;

/** Finds the stretches of text that belong together: a signature and the clauses after it. */
public final class Groups {
  private Groups() {}

  public static List<Span> of(List<Declaration> declarations) {
    List<Span> groups = new ArrayList<>();
    boolean inDefinition = false;
    for (Declaration declaration : declarations) {
      Span span = withKeyword(declaration);
      boolean clause = declaration instanceof Declaration.Clause;
      int last = groups.size() - 1;
      // Several declarations may come from one piece of text, as in `f g : T`.
      if (last >= 0 && (span.start() < groups.get(last).end() || (inDefinition && clause))) {
        groups.set(last, groups.get(last).to(span));
      } else {
        groups.add(span);
      }
      inDefinition = clause || declaration instanceof Declaration.Signature;
    }
    return groups;
  }

  private static Span withKeyword(Declaration declaration) {
    Span span = declaration.span();
    int start = span.start();
    if (declaration instanceof Declaration.Postulate) {
      for (Token token : Lexer.tokens(span.source().code().substring(0, span.start()))) {
        start = token.kind() == TokenKind.POSTULATE ? token.start() : start;
      }
    }
    return span.source().span(start, span.end());
  }

  /** Where a declaration starts together with the comment lines right above it, in its column. */
  public static int startOfComments(Span declaration) {
    SourceFile source = declaration.source();
    String marker = " ".repeat(declaration.column() - 1) + "--";
    int start = declaration.start();
    boolean opensLine = source.text().substring(source.startOfLine(start), start).isBlank();
    while (opensLine && source.startOfLine(start) > 0) {
      int above = source.startOfLine(source.startOfLine(start) - 1);
      if (!source.code().startsWith(marker, above)
          || source.text().substring(above, start).contains("-}")) {
        break;
      }
      start = above + declaration.column() - 1;
    }
    return start;
  }

  public static boolean contains(Span outer, Span inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }
}

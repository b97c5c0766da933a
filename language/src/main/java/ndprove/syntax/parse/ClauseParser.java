package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/** Reads a clause or a signature, which start alike. */
record ClauseParser(
    TokenCursor cursor, ExpressionParser expressions, DeclarationParser declarations) {
  void read(List<Declaration> into) {
    Token first = cursor.token();
    int absurdBefore = cursor.absurdPatterns();
    List<Argument> items = new ArrayList<>();
    if (cursor.accept(TokenKind.ELLIPSIS)) {
      items.add(Argument.explicit(new Expression.Ellipsis(cursor.span(first))));
    }
    items.addAll(expressions.items());
    if (items.isEmpty()) {
      throw cursor.unexpected("a declaration");
    }
    if (cursor.accept(TokenKind.COLON)) {
      signatures(first, items, into);
      return;
    }
    Expression left = ExpressionParser.juxtapose(items);
    List<Expression> withPatterns = new ArrayList<>();
    while (cursor.accept(TokenKind.BAR)) {
      withPatterns.add(
          cursor.at(TokenKind.OPEN_BRACE)
              ? inBraces()
              : ExpressionParser.juxtapose(expressions.requiredItems("a pattern")));
    }
    List<ClauseStep> steps = steps();
    boolean continued = !steps.isEmpty() && steps.get(steps.size() - 1) instanceof ClauseStep.With;
    Expression right = null;
    if (continued && cursor.at(TokenKind.EQUALS)) {
      throw TokenCursor.error(
          cursor.span(cursor.token()),
          "a clause that ends in `with` has no right side of its own",
          "Continue on the next line: ... | pattern = …");
    } else if (cursor.accept(TokenKind.EQUALS)) {
      right = expressions.expression();
    } else if (!continued && cursor.absurdPatterns() == absurdBefore && !mayBeAbsurd(items)) {
      throw missingRightSide(items);
    }
    Declaration.Where where = where();
    into.add(new Declaration.Clause(cursor.since(first), left, withPatterns, steps, right, where));
  }

  /** Whether the () may be in a pattern synonym, or in the clause that a `...` repeats. */
  private boolean mayBeAbsurd(List<Argument> items) {
    return (cursor.at(TokenKind.END)
            || cursor.at(TokenKind.WHERE)
            || cursor.at(TokenKind.SEMICOLON))
        && (items.size() > 1 || items.get(0).expression() instanceof Expression.Ellipsis)
        && items.stream()
            .noneMatch(
                item -> item.expression() instanceof Name name && hasGluedSymbol(name.text()));
  }

  private static boolean hasGluedSymbol(String word) {
    return word.indexOf(':') >= 0 || word.indexOf('=') >= 0;
  }

  private DiagnosticException missingRightSide(List<Argument> items) {
    List<Name> names = new ArrayList<>();
    for (Argument item : items) {
      if (item.expression() instanceof Name name) {
        names.add(name);
      }
    }
    refuseGluedSymbol(names);
    return cursor.unexpected("`= …` or `: …`");
  }

  /** Explains {@code f: A}, {@code f x=e} and Haskell's {@code f :: A}. */
  static void refuseGluedSymbol(List<Name> names) {
    for (int index = 0; index < names.size(); index++) {
      Name name = names.get(index);
      String text = name.text();
      if (index == 1 && text.equals("::")) {
        throw TokenCursor.error(name.span(), "a signature is written with one colon: name : type");
      }
      if (!text.equals("::") && hasGluedSymbol(text)) {
        throw TokenCursor.error(
            name.span(),
            "this declaration has no `:` or `=` of its own",
            UnexpectedToken.spacing(text));
      }
    }
  }

  private void signatures(Token first, List<Argument> items, List<Declaration> into) {
    List<Name> names = new ArrayList<>();
    Set<Name> irrelevant = new HashSet<>();
    for (Argument written : items) {
      Argument item =
          !written.hidden() && written.expression() instanceof Expression.Dot dot
              ? Argument.explicit(dot.inner())
              : written;
      Name name = item.hidden() ? null : BindingParser.variableOf(item.expression());
      if (name == null || item.span().start() != name.span().start()) {
        throw TokenCursor.error(
            item.span(),
            "only names may stand before the `:` of a signature",
            "Arguments go in the type: f : (x : A) → B. An operator is declared as _+_.");
      }
      names.add(name);
      if (item != written) {
        irrelevant.add(name);
      }
    }
    Expression type = expressions.expression();
    for (Name name : names) {
      into.add(
          new Declaration.Signature(
              cursor.since(first), name, type, false, irrelevant.contains(name)));
    }
  }

  private List<ClauseStep> steps() {
    List<ClauseStep> steps = new ArrayList<>();
    while (cursor.at(TokenKind.WITH) || cursor.at(TokenKind.REWRITE)) {
      boolean rewrite = cursor.advance().kind() == TokenKind.REWRITE;
      do {
        Token first = cursor.token();
        ClauseStep step = rewrite ? rewrite(first) : with(first);
        if (!steps.isEmpty()
            && steps.get(steps.size() - 1) instanceof ClauseStep.With
            && !(step instanceof ClauseStep.With)) {
          throw TokenCursor.error(
              step.span(),
              "this cannot follow a `with` in the same clause",
              "Put it before the `with`, or in the clauses that follow.");
        }
        steps.add(step);
      } while (cursor.accept(TokenKind.BAR));
    }
    return steps;
  }

  private ClauseStep rewrite(Token first) {
    Expression equation = expressions.expression();
    return new ClauseStep.Rewrite(cursor.since(first), equation);
  }

  private ClauseStep with(Token first) {
    Expression scrutinee = cursor.at(TokenKind.OPEN_BRACE) ? inBraces() : expressions.expression();
    Name equation = cursor.accept(TokenKind.IN) ? cursor.name("a name for the equation") : null;
    Span span = cursor.since(first);
    LeftArrow arrow = LeftArrow.in(scrutinee, first);
    return arrow == null
        ? new ClauseStep.With(span, scrutinee, equation)
        : new ClauseStep.Invert(span, arrow.pattern(), arrow.subject(), equation);
  }

  private Expression inBraces() {
    Argument item = expressions.requiredItem("`{`");
    return new Expression.Sequence(item.span(), List.of(item));
  }

  private Declaration.@Nullable Where where() {
    Token first = cursor.token();
    Name moduleName = null;
    if (cursor.accept(TokenKind.MODULE)) {
      moduleName = cursor.nameOrUnderscore("the name of a module");
      cursor.expect(TokenKind.WHERE, "`where`");
    } else if (!cursor.accept(TokenKind.WHERE)) {
      return null;
    }
    List<Declaration> body = declarations.local();
    return new Declaration.Where(cursor.since(first), moduleName, body);
  }
}

package ndprove.syntax.parse;

import java.util.List;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.LambdaClause;

/**
 * Reads the forms of λ: with binders, with clauses in braces or after {@code where}, and absurd.
 */
record LambdaParser(
    TokenCursor cursor, LayoutBlocks layout, ExpressionParser expressions, BindingParser bindings) {
  Expression read() {
    layout.enter();
    Token first = cursor.advance();
    Expression lambda;
    if (cursor.accept(TokenKind.WHERE)) {
      List<LambdaClause> clauses = layout.inner(into -> into.add(clause()));
      if (clauses.isEmpty()) {
        throw cursor.unexpected("an indented clause");
      }
      lambda = new Expression.PatternLambda(cursor.since(first), clauses);
    } else {
      lambda = atClauses() ? bracedClauses(first) : withBinders(first);
    }
    layout.leave();
    return lambda;
  }

  // Tells `λ { x → e }` and `λ { () }` from `λ {x} → e`.
  private boolean atClauses() {
    if (!cursor.at(TokenKind.OPEN_BRACE) || cursor.token().isDoubleBrace()) {
      return false;
    }
    int depth = 0;
    for (TokenCursor.Link at = cursor.link().next(); ; at = at.next()) {
      TokenKind kind = at.token.kind();
      if (BindingParser.opens(kind)) {
        if (BindingParser.closes(at.next().token.kind())) {
          return true;
        }
        depth++;
      } else if (BindingParser.closes(kind)) {
        depth--;
      }
      if (depth < 0 || kind == TokenKind.END || kind == TokenKind.COLON) {
        return false;
      }
      if (kind == TokenKind.ARROW || kind == TokenKind.SEMICOLON) {
        return true;
      }
    }
  }

  private Expression bracedClauses(Token first) {
    Token open = cursor.advance();
    List<LambdaClause> clauses = cursor.separated(this::clause);
    cursor.close(open);
    return new Expression.PatternLambda(cursor.since(first), clauses);
  }

  LambdaClause clause() {
    if (cursor.at(TokenKind.PRAGMA) && Pragmas.isCatchAll(cursor.span(cursor.token()))) {
      cursor.advance();
      cursor.startItem();
    }
    Token first = cursor.token();
    int absurdBefore = cursor.absurdPatterns();
    List<Argument> patterns = expressions.requiredItems("a pattern");
    if (cursor.absurdPatterns() > absurdBefore && !cursor.at(TokenKind.ARROW)) {
      return new LambdaClause(cursor.since(first), patterns, null);
    }
    cursor.expect(TokenKind.ARROW, "`→`");
    Expression body = expressions.expression();
    return new LambdaClause(cursor.since(first), patterns, body);
  }

  private Expression withBinders(Token first) {
    List<Binding> binders = bindings.telescope();
    Expression body;
    if (BindingParser.opens(cursor.kind())) {
      Argument absurd = expressions.requiredItem("()");
      LambdaClause clause = new LambdaClause(absurd.span(), List.of(absurd), null);
      body = new Expression.PatternLambda(cursor.since(first), List.of(clause));
    } else if (binders.isEmpty()) {
      throw cursor.unexpected("a variable");
    } else {
      cursor.expect(TokenKind.ARROW, "`→`");
      body = expressions.expression();
    }
    return binders.isEmpty() ? body : new Expression.Lambda(cursor.since(first), binders, body);
  }
}

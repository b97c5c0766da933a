package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Reads a {@code do} block as the calls of {@code _>>=_} and {@code _>>_} that it stands for. */
record DoParser(
    TokenCursor cursor,
    LayoutBlocks layout,
    ExpressionParser expressions,
    DeclarationParser declarations,
    LambdaParser lambdas) {

  /** One line. {@code action} is null unless it can be the last, and {@code then} adds the rest. */
  private record DoStatement(
      Span span, @Nullable Expression action, UnaryOperator<Expression> then) {}

  Expression read() {
    cursor.advance();
    List<DoStatement> statements = layout.inner(into -> into.add(statement()));
    if (statements.isEmpty()) {
      throw cursor.unexpected("an indented statement");
    }
    DoStatement last = statements.get(statements.size() - 1);
    Expression rest = last.action();
    if (rest == null) {
      throw TokenCursor.error(last.span(), "the last statement of a `do` must be an expression");
    }
    for (int index = statements.size() - 2; index >= 0; index--) {
      rest = statements.get(index).then().apply(rest);
    }
    return rest;
  }

  private DoStatement statement() {
    Token first = cursor.token();
    if (cursor.accept(TokenKind.LET)) {
      List<Declaration> bound = declarations.local();
      UnaryOperator<Expression> let =
          body -> new Expression.Let(cursor.span(first).to(body.span()), bound, body);
      return cursor.accept(TokenKind.IN)
          ? action(let.apply(expressions.expression()))
          : new DoStatement(cursor.since(first), null, let);
    }
    int absurdBefore = cursor.absurdPatterns();
    Expression written = expressions.expression();
    LeftArrow arrow = LeftArrow.in(written, first);
    if (arrow == null) {
      return action(written);
    }
    boolean absurd = cursor.absurdPatterns() > absurdBefore && arrow.isAbsurd();
    List<Expression.LambdaClause> others =
        cursor.accept(TokenKind.WHERE) ? layout.inner(into -> into.add(otherCase())) : List.of();
    return new DoStatement(
        written.span(),
        absurd ? bind(arrow, null, others) : null,
        rest -> bind(arrow, rest, others));
  }

  // Here a whole pattern needs no parentheses, as there is only one.
  private Expression.LambdaClause otherCase() {
    Expression.LambdaClause clause = lambdas.clause();
    return clause(ExpressionParser.juxtapose(clause.patterns()), clause.body());
  }

  private static DoStatement action(Expression action) {
    return new DoStatement(action.span(), action, rest -> call("_>>_", action, rest));
  }

  private static Expression bind(
      LeftArrow arrow, @Nullable Expression rest, List<Expression.LambdaClause> others) {
    List<Expression.LambdaClause> clauses = new ArrayList<>(others);
    clauses.add(0, clause(arrow.pattern(), rest));
    Span span = arrow.pattern().span();
    return call("_>>=_", arrow.subject(), new Expression.PatternLambda(span, clauses));
  }

  private static Expression.LambdaClause clause(Expression pattern, @Nullable Expression body) {
    return new Expression.LambdaClause(pattern.span(), List.of(Argument.explicit(pattern)), body);
  }

  private static Expression call(String operator, Expression action, Expression rest) {
    return new Expression.Application(
        action.span().to(rest.span()),
        new Expression.Name(action.span(), operator),
        List.of(Argument.explicit(action), Argument.explicit(rest)));
  }
}

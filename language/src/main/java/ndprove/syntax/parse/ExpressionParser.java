package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Quotations;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Directives;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/** Reads terms, types and patterns. Operators are left side by side. */
final class ExpressionParser {
  private final TokenCursor cursor;
  private final LayoutBlocks layout;
  private final DeclarationParser declarations;
  private final BindingParser bindings;
  private final LambdaParser lambdas;

  ExpressionParser(TokenCursor cursor, LayoutBlocks layout, DeclarationParser declarations) {
    this.cursor = cursor;
    this.layout = layout;
    this.declarations = declarations;
    this.bindings = new BindingParser(cursor, this, declarations);
    this.lambdas = new LambdaParser(cursor, layout, this, bindings);
  }

  List<Binding> telescope() {
    return bindings.telescope();
  }

  Expression expression() {
    layout.enter();
    Token first = cursor.token();
    Expression result = bindings.atTyped() ? pi(first) : arrowOrApplication(first);
    layout.leave();
    return result;
  }

  private Expression pi(Token first) {
    List<Binding> telescope = new ArrayList<>();
    while (bindings.atTyped()) {
      bindings.read(telescope);
    }
    return functionType(first, telescope);
  }

  private Expression functionType(Token first, List<Binding> telescope) {
    cursor.expect(TokenKind.ARROW, "`→`");
    Expression codomain = expression();
    return new Expression.Pi(cursor.since(first), telescope, codomain);
  }

  private Expression arrowOrApplication(Token first) {
    List<Argument> items = requiredItems("an expression");
    if (!cursor.accept(TokenKind.ARROW)) {
      return juxtapose(items);
    }
    Expression codomain = expression();
    Span span = cursor.since(first);
    Argument only = items.get(0);
    if (items.size() > 1) {
      return new Expression.Arrow(span, juxtapose(items), codomain);
    }
    Expression domain = only.expression();
    int dots = 0;
    while (domain instanceof Expression.Dot dot) {
      domain = dot.inner();
      dots++;
    }
    boolean irrelevant = dots == 1;
    if (!only.hidden() || only.name() != null) {
      return new Expression.Arrow(
          span, only.hidden() || irrelevant ? juxtapose(items) : domain, codomain);
    }
    List<Name> anonymous = List.of(new Name(only.span(), "_"));
    Binding binding =
        new Binding.Variables(only.span(), anonymous, only.visibility(), domain, null, irrelevant);
    return new Expression.Pi(span, List.of(binding), codomain);
  }

  /** One or more items as a single expression. */
  static Expression juxtapose(List<Argument> items) {
    Argument first = items.get(0);
    if (first.hidden()) {
      throw TokenCursor.error(
          first.span(),
          "an implicit argument in braces has to follow a function",
          "To bind an implicit variable, write {x : A} → … or ∀ {x} → …");
    }
    return items.size() == 1
        ? first.expression()
        : new Expression.Sequence(
            first.span().to(items.get(items.size() - 1).span()), List.copyOf(items));
  }

  /** Items side by side, of which there may be none. */
  List<Argument> items() {
    List<Argument> items = new ArrayList<>(4);
    for (Argument item = item(); item != null; item = item()) {
      items.add(item);
    }
    return items;
  }

  List<Argument> requiredItems(String expected) {
    List<Argument> items = items();
    if (items.isEmpty()) {
      throw cursor.unexpected(expected);
    }
    return items;
  }

  /** The next item, or null if none starts here. */
  @Nullable Argument item() {
    return switch (cursor.kind()) {
      case OPEN_PARENTHESIS -> parenthesised(cursor.advance());
      case OPEN_BRACE -> braced(cursor.advance());
      case NAME -> nameOrAs();
      case DOT -> dotted(cursor.advance());
      case LAMBDA -> Argument.explicit(lambdas.read());
      case FORALL -> Argument.explicit(forall(cursor.advance()));
      case LET -> Argument.explicit(let(cursor.advance()));
      case RECORD -> Argument.explicit(recordExpression(cursor.advance()));
      case DO ->
          Argument.explicit(new DoParser(cursor, layout, this, declarations, lambdas).read());
      case OPEN_IDIOM, EMPTY_IDIOM -> Argument.explicit(idiom(cursor.advance()));
      case STRING, CHARACTER -> Argument.explicit(Quotations.read(cursor.span(cursor.advance())));
      case SIGNED_OR_FRACTION -> Argument.explicit(negativeNumeral());
      case NUMBER -> {
        Span word = cursor.span(cursor.advance());
        yield Argument.explicit(new Expression.Literal(word, Words.numberOf(word)));
      }
      case UNDERSCORE ->
          Argument.explicit(new Expression.Underscore(cursor.span(cursor.advance())));
      case HOLE -> Argument.explicit(new Expression.Hole(cursor.span(cursor.advance())));
      case INVALID, UNSUPPORTED, AT -> throw cursor.unexpected("an expression");
      default -> null;
    };
  }

  Argument requiredItem(String expected) {
    layout.enter();
    Argument item = item();
    if (item == null) {
      throw cursor.unexpected(expected);
    }
    layout.leave();
    return item;
  }

  private Expression negativeNumeral() {
    Span word = cursor.span(cursor.token());
    Span digits = word.source().span(word.start() + 1, word.end());
    if (!word.text().startsWith("-") || !Words.isNumber(digits.text())) {
      throw cursor.unexpected("an expression");
    }
    cursor.advance();
    return new Expression.Literal(word, Words.numberOf(digits).negate());
  }

  private Expression idiom(Token open) {
    List<Expression> alternatives = new ArrayList<>();
    if (open.kind() == TokenKind.OPEN_IDIOM) {
      do {
        alternatives.add(expression());
      } while (cursor.accept(TokenKind.BAR));
      cursor.expect(TokenKind.CLOSE_IDIOM, open.text().equals("⦇") ? "`⦈`" : "`|)`");
    }
    return new Expression.Idiom(cursor.since(open), alternatives);
  }

  private Argument nameOrAs() {
    Token first = cursor.token();
    Name name = cursor.qualifiedName("a name");
    if (cursor.accept(TokenKind.AT)) {
      Argument pattern = requiredItem("a pattern");
      Span span = cursor.since(first);
      Expression named =
          new Expression.As(span, TokenCursor.unqualified(name), pattern.expression());
      return new Argument(span, named, pattern.visibility(), pattern.name());
    }
    Expression universe = Words.universeOf(name.text(), name.span());
    return Argument.explicit(universe == null ? name : universe);
  }

  private Argument dotted(Token dot) {
    Argument inner = requiredItem("an expression");
    Span span = cursor.since(dot);
    return new Argument(
        span, new Expression.Dot(span, inner.expression()), inner.visibility(), inner.name());
  }

  private Argument parenthesised(Token open) {
    if (cursor.accept(TokenKind.CLOSE_PARENTHESIS)) {
      return Argument.explicit(cursor.absurd(open));
    }
    Expression inner = expression();
    close(open);
    return new Argument(cursor.since(open), inner, Visibility.EXPLICIT, null);
  }

  private Argument braced(Token open) {
    Visibility visibility = TokenCursor.visibilityOf(open);
    if (visibility == Visibility.INSTANCE && cursor.at(TokenKind.ELLIPSIS)) {
      Expression all = new Expression.Ellipsis(cursor.span(cursor.advance()));
      cursor.close(open);
      return new Argument(cursor.since(open), all, visibility, null);
    }
    if (cursor.at(TokenKind.CLOSE_BRACE)) {
      cursor.close(open);
      return new Argument(cursor.since(open), cursor.absurd(open), visibility, null);
    }
    String name = null;
    if (cursor.at(TokenKind.NAME) && cursor.peek().kind() == TokenKind.EQUALS) {
      name = cursor.name("a name").text();
      cursor.advance();
    }
    Expression inner = expression();
    close(open);
    return new Argument(cursor.since(open), inner, visibility, name);
  }

  private void close(Token open) {
    if (cursor.at(TokenKind.COLON) && cursor.token().line() == open.line()) {
      throw TokenCursor.error(
          cursor.span(cursor.token()),
          "a typed binding such as (x : A) cannot stand here",
          "It may follow λ, ∀, → or another typed binding. Is an → missing before it?");
    }
    cursor.close(open);
  }

  private Expression forall(Token first) {
    List<Binding> telescope = bindings.telescope();
    if (telescope.isEmpty()) {
      throw cursor.unexpected("a variable");
    }
    return functionType(first, telescope);
  }

  private Expression let(Token first) {
    List<Declaration> bound = declarations.local();
    cursor.expect(TokenKind.IN, "`in`");
    Expression body = expression();
    return new Expression.Let(cursor.since(first), bound, body);
  }

  private Expression recordExpression(Token first) {
    Expression subject = cursor.at(TokenKind.OPEN_BRACE) ? null : requiredItem("`{`").expression();
    Token open = cursor.token();
    if (open.isDoubleBrace()) {
      throw cursor.unexpected("`{`");
    }
    cursor.expect(TokenKind.OPEN_BRACE, "`{`");
    List<Expression.Assignment> fields = new ArrayList<>();
    List<Declaration.ModuleApplication> modules = new ArrayList<>();
    if (!cursor.at(TokenKind.CLOSE_BRACE)) {
      do {
        Name name = cursor.qualifiedName("the name of a field");
        if (subject != null || cursor.at(TokenKind.EQUALS)) {
          cursor.expect(TokenKind.EQUALS, "`=`");
          fields.add(new Expression.Assignment(TokenCursor.unqualified(name), expression()));
        } else {
          modules.add(moduleOfFields(name));
        }
      } while (cursor.accept(TokenKind.SEMICOLON));
    }
    cursor.close(open);
    return subject == null
        ? new Expression.RecordLiteral(cursor.since(first), fields, modules)
        : new Expression.RecordUpdate(cursor.since(first), subject, fields);
  }

  private Declaration.ModuleApplication moduleOfFields(Name module) {
    List<Argument> arguments = items();
    Directives directives = new ModuleParser(cursor, this, declarations).directives();
    return new Declaration.ModuleApplication(
        module.span().to(cursor.span(cursor.previous())),
        new Name(module.span(), "_"),
        List.of(),
        module,
        arguments,
        false,
        directives);
  }
}

package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ndprove.kernel.Visibility;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/** Reads {@code data} and {@code record} declarations. */
record DataTypeParser(
    TokenCursor cursor,
    LayoutBlocks layout,
    ExpressionParser expressions,
    DeclarationParser declarations) {
  Declaration data() {
    Token first = cursor.advance();
    Name name = cursor.name("the name of the data type");
    List<Binding> parameters = expressions.telescope();
    if (cursor.at(TokenKind.EQUALS)) {
      throw TokenCursor.error(
          cursor.span(cursor.token()),
          "a data type lists its constructors after `where`, each with its type",
          "data " + name.text() + " : Set where",
          "  constructor-name : … → " + name.text());
    }
    Expression type = typeBeforeWhere();
    List<Declaration.Signature> constructors =
        cursor.accept(TokenKind.WHERE) ? layout.inner(this::constructors) : null;
    return new Declaration.Data(cursor.since(first), name, parameters, type, constructors);
  }

  Declaration recordType() {
    Token first = cursor.advance();
    Name name = cursor.name("the name of the record type");
    List<Binding> parameters = expressions.telescope();
    Expression type = typeBeforeWhere();
    Declaration.RecordBody body = cursor.accept(TokenKind.WHERE) ? new BodyReader().read() : null;
    return new Declaration.RecordType(cursor.since(first), name, parameters, type, body);
  }

  private @Nullable Expression typeBeforeWhere() {
    if (cursor.at(TokenKind.WHERE)) {
      return null;
    }
    cursor.expect(TokenKind.COLON, "`: Set where`");
    Expression type = expressions.expression();
    if (cursor.at(TokenKind.COLON)) {
      throw TokenCursor.error(type.span(), "`where` is missing after the type of this declaration");
    }
    return type;
  }

  private void constructors(List<Declaration.Signature> into) {
    if (cursor.at(TokenKind.DOT)) {
      throw TokenCursor.error(
          cursor.span(cursor.token()),
          "a constructor cannot be irrelevant, though its arguments can");
    }
    if (!cursor.accept(TokenKind.INSTANCE)) {
      declarations.signatures(into);
      return;
    }
    for (Declaration.Signature each : layout.inner(this::constructors)) {
      into.add(new Declaration.Signature(each.span(), each.name(), each.type(), true, false));
    }
  }

  /** One line of a {@code field} block, or an {@code instance} block in it. */
  void fields(List<Declaration> into) {
    if (cursor.accept(TokenKind.INSTANCE)) {
      for (Declaration.Field each : layout.inner(this::typedNames)) {
        into.add(
            new Declaration.Field(
                each.span(),
                each.name(),
                Visibility.INSTANCE,
                each.irrelevant(),
                true,
                each.type()));
      }
      return;
    }
    if (cursor.accept(TokenKind.OVERLAP) && !cursor.token().isDoubleBrace()) {
      throw cursor.unexpected("an instance field, such as {{name}}");
    }
    List<Declaration.Field> fields = new ArrayList<>();
    typedNames(fields);
    into.addAll(fields);
  }

  /** One line of a {@code variable} block, which is written like one of fields. */
  void variables(List<Declaration> into) {
    List<Declaration.Field> names = new ArrayList<>();
    typedNames(names);
    for (Declaration.Field each : names) {

      into.add(
          new Declaration.Generalisable(
              each.span(), each.name(), each.visibility(), each.irrelevant(), each.type()));
    }
  }

  private void typedNames(List<Declaration.Field> into) {
    Token first = cursor.token();
    List<Binding> names = expressions.telescope();
    if (names.isEmpty()) {
      throw cursor.unexpected("a name and its type");
    }
    cursor.expect(TokenKind.COLON, "`:` and a type");
    Expression type = expressions.expression();
    for (Binding binding : names) {
      if (!(binding instanceof Binding.Variables plain)
          || plain.type() != null
          || plain.label() != null) {
        throw TokenCursor.error(binding.span(), "only names may stand before this `:`");
      }
      for (Name name : plain.names()) {
        into.add(
            new Declaration.Field(
                cursor.since(first), name, plain.visibility(), plain.irrelevant(), false, type));
      }
    }
  }

  /** Separates the directives of one record from its declarations. */
  private final class BodyReader implements Consumer<List<Declaration>> {
    private @Nullable Name constructor;
    private boolean instanceConstructor;
    private boolean inductive;
    private @Nullable Boolean eta;

    Declaration.RecordBody read() {
      List<Declaration> body = layout.inner(this);
      return new Declaration.RecordBody(constructor, instanceConstructor, inductive, eta, body);
    }

    @Override
    public void accept(List<Declaration> into) {
      switch (cursor.kind()) {
        case CONSTRUCTOR -> {
          directive(constructor != null);
          constructor = cursor.name("the name of the constructor");
        }
        case INSTANCE -> {
          if (cursor.peek().kind() == TokenKind.CONSTRUCTOR) {
            cursor.advance();
            instanceConstructor = true;
            into.addAll(layout.inner(this));
          } else {
            declarations.read(into);
          }
        }
        case INDUCTIVE -> {
          directive(inductive);
          inductive = true;
        }
        case ETA_EQUALITY, NO_ETA_EQUALITY ->
            eta = directive(eta != null) == TokenKind.ETA_EQUALITY;
        case PATTERN -> {
          Token next = cursor.peek();
          if (next.kind() == TokenKind.NAME && !next.startsLine()) {
            declarations.read(into);
          } else {
            cursor.advance();
          }
        }
        default -> declarations.read(into);
      }
    }

    private TokenKind directive(boolean repeated) {
      Token keyword = cursor.advance();
      if (repeated) {
        throw TokenCursor.error(
            cursor.span(keyword), "the record already has a directive of this kind");
      }
      return keyword.kind();
    }
  }
}

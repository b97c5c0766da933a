package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.Name;

/** Reads declarations, handing each kind to the class that knows it. */
final class DeclarationParser {
  private final TokenCursor cursor;
  private final LayoutBlocks layout;
  private final ExpressionParser expressions;
  private final ClauseParser clauses;
  private final DataTypeParser types;
  private final ModuleParser modules;

  DeclarationParser(TokenCursor cursor, LayoutBlocks layout) {
    this.cursor = cursor;
    this.layout = layout;
    this.expressions = new ExpressionParser(cursor, layout, this);
    this.clauses = new ClauseParser(cursor, expressions, this);
    this.types = new DataTypeParser(cursor, layout, expressions, this);
    this.modules = new ModuleParser(cursor, expressions, this);
  }

  Expression expression() {
    return expressions.expression();
  }

  /** The block of a module, which goes on after an error. */
  List<Declaration> block() {
    return layout.declarations(this::read);
  }

  /** The block of a {@code let} or a {@code where}. */
  List<Declaration> local() {
    return layout.inner(this::read);
  }

  void read(List<Declaration> into) {
    Token first = cursor.token();
    switch (cursor.kind()) {
      case DATA -> into.add(types.data());
      case RECORD -> {
        if (cursor.peek().kind() == TokenKind.OPEN_BRACE) {
          clauses.read(into);
        } else {
          into.add(types.recordType());
        }
      }
      case MODULE -> into.add(modules.module(first, false));
      case OPEN, IMPORT -> into.add(modules.openOrImport());
      case INFIX -> into.add(NotationParser.infix(cursor));
      case SYNTAX -> into.add(NotationParser.syntax(cursor));
      case PRAGMA -> Pragmas.read(cursor.span(cursor.advance()), into);
      case FIELD -> into.addAll(blockAfterKeyword(types::fields));
      case POSTULATE -> into.addAll(blockAfterKeyword(this::postulates));
      case VARIABLE -> into.addAll(blockAfterKeyword(types::variables));
      case PRIVATE -> into.add(modified(Declaration.Modifier.PRIVATE, this::read));
      case INSTANCE -> into.add(modified(Declaration.Modifier.INSTANCE, this::read));
      case ABSTRACT -> into.add(modified(Declaration.Modifier.ABSTRACT, this::read));
      case PRIMITIVE -> into.addAll(blockAfterKeyword(this::primitives));
      case MUTUAL -> {
        List<Declaration> body = blockAfterKeyword(this::read);
        into.add(new Declaration.Mutual(cursor.since(first), body));
      }
      case PATTERN -> into.add(synonym(cursor.advance()));
      default -> clauses.read(into);
    }
  }

  private List<Declaration> blockAfterKeyword(Consumer<List<Declaration>> item) {
    cursor.advance();
    return layout.declarations(item);
  }

  private Declaration modified(Declaration.Modifier modifier, Consumer<List<Declaration>> item) {
    Token first = cursor.token();
    List<Declaration> body = blockAfterKeyword(item);
    return new Declaration.Modified(cursor.since(first), modifier, body);
  }

  private Declaration synonym(Token first) {
    Name name = cursor.name("the name of the pattern synonym");
    List<Binding.Variables> parameters = new ArrayList<>();
    for (Binding binding : expressions.telescope()) {
      if (!(binding instanceof Binding.Variables plain)
          || plain.type() != null
          || plain.label() != null) {
        throw TokenCursor.error(binding.span(), "a parameter of a pattern synonym is just a name");
      }
      parameters.add(plain);
    }
    cursor.expect(TokenKind.EQUALS, "`=`");
    Expression pattern = expressions.expression();
    return new Declaration.Synonym(cursor.since(first), name, parameters, pattern);
  }

  private void primitives(List<Declaration> into) {
    List<Declaration.Signature> signatures = new ArrayList<>();
    signatures(signatures);
    for (Declaration.Signature signature : signatures) {
      into.add(new Declaration.Primitive(signature.span(), signature.name(), signature.type()));
    }
  }

  private void postulates(List<Declaration> into) {
    if (cursor.at(TokenKind.INSTANCE) || cursor.at(TokenKind.PRIVATE)) {
      Declaration.Modifier modifier =
          cursor.at(TokenKind.INSTANCE)
              ? Declaration.Modifier.INSTANCE
              : Declaration.Modifier.PRIVATE;
      into.add(modified(modifier, this::postulates));
      return;
    }
    List<Declaration.Signature> signatures = new ArrayList<>();
    signatures(signatures);
    for (Declaration.Signature signature : signatures) {
      into.add(
          new Declaration.Postulate(
              signature.span(), signature.name(), signature.type(), signature.irrelevant()));
    }
  }

  /** {@code a b : T}. */
  void signatures(List<Declaration.Signature> into) {
    Token first = cursor.token();
    boolean irrelevant = cursor.accept(TokenKind.DOT);
    List<Name> names = new ArrayList<>();
    do {
      Name name = cursor.nameOrUnderscore("a name and its type");
      if (Words.universeOf(name.text(), name.span()) != null) {
        throw TokenCursor.error(name.span(), name.text() + " cannot be a new name");
      }
      names.add(name);
    } while (cursor.at(TokenKind.NAME) || cursor.at(TokenKind.UNDERSCORE));
    if (!cursor.accept(TokenKind.COLON)) {
      ClauseParser.refuseGluedSymbol(names);
      throw cursor.unexpected("`:` and a type");
    }
    Expression type = expressions.expression();
    for (Name name : names) {
      into.add(
          new Declaration.Signature(
              cursor.since(first), name, type, false, irrelevant && name == names.get(0)));
    }
  }
}

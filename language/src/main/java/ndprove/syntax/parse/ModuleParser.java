package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Directives;
import ndprove.syntax.tree.Expression.Name;
import ndprove.syntax.tree.Fixity;
import org.jspecify.annotations.Nullable;

/** Reads modules, their applications, {@code open} and {@code import}. */
record ModuleParser(
    TokenCursor cursor, ExpressionParser expressions, DeclarationParser declarations) {
  private static final String MODULE_NAME = "the name of a module";

  Declaration module(Token first, boolean open) {
    cursor.advance();
    Name name =
        cursor.at(TokenKind.NAME)
            ? cursor.qualifiedName(MODULE_NAME)
            : cursor.nameOrUnderscore(MODULE_NAME);
    List<Binding> parameters = expressions.telescope();
    if (!open && cursor.accept(TokenKind.WHERE)) {
      List<Declaration> body = declarations.block();
      return new Declaration.ModuleDefinition(cursor.since(first), name, parameters, body);
    }
    cursor.expect(TokenKind.EQUALS, open ? "`=`" : "`where`");
    Name target = cursor.qualifiedName(MODULE_NAME);
    List<Argument> arguments = expressions.items();
    Directives directives = directives();
    return new Declaration.ModuleApplication(
        cursor.since(first),
        TokenCursor.unqualified(name),
        parameters,
        target,
        arguments,
        open,
        directives);
  }

  Declaration openOrImport() {
    Token first = cursor.token();
    boolean open = cursor.accept(TokenKind.OPEN);
    if (cursor.at(TokenKind.MODULE)) {
      return module(first, true);
    }
    boolean imports = cursor.accept(TokenKind.IMPORT);
    Name module = cursor.qualifiedName(MODULE_NAME);
    List<Argument> arguments = expressions.items();
    Name alias = imports ? takeAlias(arguments) : null;
    Directives directives = directives();
    Span span = cursor.since(first);
    if (imports) {
      if (!open && alias == null && !arguments.isEmpty()) {
        throw TokenCursor.error(
            span, "an import with arguments needs `open` before it or `as` after it");
      }
      return new Declaration.Import(span, module, arguments, alias, open, directives);
    }
    Name anonymous = new Name(module.span(), "_");
    return arguments.isEmpty()
        ? new Declaration.Open(span, module, directives)
        : new Declaration.ModuleApplication(
            span, anonymous, List.of(), module, arguments, true, directives);
  }

  // `as` is not reserved, so it has been read as an argument.
  private static @Nullable Name takeAlias(List<Argument> arguments) {
    int count = arguments.size();
    if (count < 2
        || !(arguments.get(count - 2).expression() instanceof Name word)
        || !word.text().equals("as")) {
      return null;
    }
    Argument last = arguments.get(count - 1);
    Name alias = BindingParser.variableOf(last.expression());
    if (alias == null) {
      throw TokenCursor.error(last.span(), "expected " + MODULE_NAME + " after `as`");
    }
    arguments.subList(count - 2, count).clear();
    return alias;
  }

  Directives directives() {
    List<Directives.Item> using = null;
    List<Directives.Item> hiding = new ArrayList<>();
    List<Directives.Renaming> renaming = new ArrayList<>();
    boolean isPublic = false;
    while (true) {
      if (cursor.accept(TokenKind.PUBLIC)) {
        isPublic = true;
      } else if (cursor.accept(TokenKind.USING)) {
        using = using == null ? new ArrayList<>() : using;
        using.addAll(list(this::item));
      } else if (cursor.accept(TokenKind.HIDING)) {
        hiding.addAll(list(this::item));
      } else if (cursor.accept(TokenKind.RENAMING)) {
        renaming.addAll(list(this::renaming));
      } else {
        return new Directives(using, hiding, renaming, isPublic);
      }
    }
  }

  private <T> List<T> list(Supplier<T> item) {
    Token open = cursor.token();
    cursor.expect(TokenKind.OPEN_PARENTHESIS, "`(`");
    List<T> items = cursor.at(TokenKind.CLOSE_PARENTHESIS) ? List.of() : cursor.separated(item);
    if (cursor.at(TokenKind.NAME)) {
      throw cursor.unexpected("`;` between the names");
    }
    cursor.close(open);
    return items;
  }

  private Directives.Item item() {
    boolean module = cursor.accept(TokenKind.MODULE);
    return new Directives.Item(cursor.name("a name"), module);
  }

  private Directives.Renaming renaming() {
    Directives.Item from = item();
    if (!cursor.atWord("to")) {
      throw cursor.unexpected("`to`");
    }
    cursor.advance();
    Fixity fixity = cursor.at(TokenKind.INFIX) ? NotationParser.fixity(cursor) : null;
    return new Directives.Renaming(from, cursor.name("the new name"), fixity);
  }
}

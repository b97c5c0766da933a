package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.Span;
import ndprove.syntax.source.UnsupportedFeatures;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/** Reads the binders of λ, ∀, function types and parametrised declarations. */
public record BindingParser(
    TokenCursor cursor, ExpressionParser expressions, DeclarationParser declarations) {
  /** Whether {@code (x : A)}, <code>{x : A}</code> or {@code (let …)} starts here. */
  boolean atTyped() {
    if (cursor.at(TokenKind.END)) {
      return false;
    }
    TokenCursor.Link at = cursor.link();
    for (int dots = 0; dots < 2 && at.token.kind() == TokenKind.DOT; dots++) {
      at = at.next();
    }
    if (!opens(at.token.kind())) {
      return false;
    }
    TokenKind first = at.next().token.kind();
    return first == TokenKind.OPEN
        || (first == TokenKind.LET ? letHasNoBody(at.next()) : reachesColon(at.next()));
  }

  // Patterns in binders are small, so giving up on deep brackets keeps parsing linear.
  private boolean reachesColon(TokenCursor.Link start) {
    int depth = 0;
    for (TokenCursor.Link at = start; depth >= 0 && depth < 8; at = at.next()) {
      switch (cursor.isOffside(at.token) ? TokenKind.END : at.token.kind()) {
        case OPEN_PARENTHESIS, OPEN_BRACE -> depth++;
        case CLOSE_PARENTHESIS, CLOSE_BRACE -> depth--;
        case NAME, UNDERSCORE, DOT, AT, EQUALS -> {}
        case COLON -> {
          return depth == 0;
        }
        default -> {
          return false;
        }
      }
    }
    return false;
  }

  private static boolean letHasNoBody(TokenCursor.Link let) {
    int depth = 0;
    int lets = 0;
    for (TokenCursor.Link at = let; depth >= 0; at = at.next()) {
      TokenKind kind = at.token.kind();
      depth += opens(kind) ? 1 : closes(kind) ? -1 : 0;
      if (depth == 0) {
        lets += kind == TokenKind.LET ? 1 : kind == TokenKind.IN ? -1 : 0;
      }
      if (lets == 0 || kind == TokenKind.END) {
        return false;
      }
    }
    return true;
  }

  static boolean opens(TokenKind kind) {
    return kind == TokenKind.OPEN_PARENTHESIS || kind == TokenKind.OPEN_BRACE;
  }

  static boolean closes(TokenKind kind) {
    return kind == TokenKind.CLOSE_PARENTHESIS || kind == TokenKind.CLOSE_BRACE;
  }

  /** Bindings with or without types, up to anything else; an absurd pattern is something else. */
  List<Binding> telescope() {
    List<Binding> telescope = new ArrayList<>();
    while (atBinding()) {
      read(telescope);
    }
    return telescope;
  }

  private boolean atBinding() {
    return switch (cursor.kind()) {
      case NAME, UNDERSCORE, DOT -> true;
      case OPEN_PARENTHESIS, OPEN_BRACE -> !closes(cursor.peek().kind());
      default -> false;
    };
  }

  void read(List<Binding> into) {
    Token first = cursor.token();
    boolean irrelevant = readIrrelevance();
    int start = into.size();
    read(first, into);
    if (irrelevant) {
      into.subList(start, into.size()).replaceAll(BindingParser::madeIrrelevant);
    }
  }

  private static Binding madeIrrelevant(Binding binding) {
    if (!(binding instanceof Binding.Variables group)) {
      throw UnsupportedFeatures.error(binding.span(), "a dot before a pattern in a binder");
    }
    return new Binding.Variables(
        group.span(), group.names(), group.visibility(), group.type(), group.label(), true);
  }

  private void read(Token first, List<Binding> into) {
    if (!opens(cursor.kind())) {
      add(List.of(binder()), cursor.since(first), Visibility.EXPLICIT, null, into);
      return;
    }
    Token open = cursor.advance();
    if (cursor.at(TokenKind.OPEN) || cursor.accept(TokenKind.LET)) {
      List<Declaration> bound = declarations.local();
      cursor.close(open);
      into.add(new Binding.Let(cursor.since(first), bound));
      return;
    }
    boolean hidden = open.kind() == TokenKind.OPEN_BRACE;
    List<Argument> binders = new ArrayList<>();
    do {

      if (!hidden && !binders.isEmpty() && cursor.at(TokenKind.OPEN_BRACE)) {
        hiddenBinders(binders);
      } else {
        binders.add(hidden ? labelledBinder() : binder());
      }
    } while (!cursor.at(TokenKind.COLON) && !cursor.at(TokenKind.END) && !closes(cursor.kind()));
    Expression type = cursor.accept(TokenKind.COLON) ? expressions.expression() : null;
    cursor.close(open);
    Span span = cursor.since(first);
    if (type == null && !hidden && binders.size() > 1) {
      refuseGluedColon(binders);
      into.add(
          new Binding.Pattern(
              span, ExpressionParser.juxtapose(binders), Visibility.EXPLICIT, null));
    } else {
      add(binders, span, TokenCursor.visibilityOf(open), type, into);
    }
  }

  private static void refuseGluedColon(List<Argument> binders) {
    if (binders.get(0).expression() instanceof Name name
        && name.text().length() > 1
        && name.text().endsWith(":")) {
      throw TokenCursor.error(name.span(), "a space is missing before `:`");
    }
  }

  // Two dots mark an argument that is only irrelevant to a type's shape, and is still compared.
  private boolean readIrrelevance() {
    return cursor.accept(TokenKind.DOT) && !cursor.accept(TokenKind.DOT);
  }

  // The `{y z}` of `(x {y z} : A)`.
  private void hiddenBinders(List<Argument> into) {
    Token open = cursor.advance();
    do {
      Argument binder = labelledBinder();
      into.add(
          new Argument(
              binder.span(), binder.expression(), TokenCursor.visibilityOf(open), binder.name()));
    } while (!closes(cursor.kind()));
    cursor.close(open);
  }

  private Argument labelledBinder() {
    if (cursor.at(TokenKind.END) || cursor.peek().kind() != TokenKind.EQUALS) {
      return binder();
    }
    Name label = cursor.nameOrUnderscore("a name");
    cursor.advance();
    Argument binder = binder();
    return new Argument(binder.span(), binder.expression(), Visibility.EXPLICIT, label.text());
  }

  private Argument binder() {
    return switch (cursor.kind()) {
      case NAME, UNDERSCORE, OPEN_PARENTHESIS, RECORD -> expressions.requiredItem("a variable");
      default -> throw cursor.unexpected("a variable");
    };
  }

  private static void add(
      List<Argument> binders,
      Span span,
      Visibility visibility,
      @Nullable Expression type,
      List<Binding> into) {
    List<Name> names = new ArrayList<>();
    for (Argument binder : binders) {
      Name name = variableOf(binder.expression());
      if (name != null && binder.name() == null && !binder.hidden()) {
        names.add(name);
        continue;
      }
      if (!names.isEmpty()) {
        into.add(new Binding.Variables(span, List.copyOf(names), visibility, type, null));
        names.clear();
      }
      if (name == null && binder.name() != null) {
        throw TokenCursor.error(
            binder.span(), "a variable is needed after `" + binder.name() + " =`");
      }
      Visibility braced = binder.hidden() ? binder.visibility() : visibility;
      into.add(
          name == null
              ? new Binding.Pattern(span, binder.expression(), braced, type)
              : new Binding.Variables(span, List.of(name), braced, type, binder.name()));
    }
    if (!names.isEmpty()) {
      into.add(new Binding.Variables(span, List.copyOf(names), visibility, type, null));
    }
  }

  /** The variable that an expression binds or declares, or null if it is not just a name. */
  public static @Nullable Name variableOf(Expression expression) {
    if (expression instanceof Expression.Underscore) {
      return new Name(expression.span(), "_");
    }
    if (expression instanceof Expression.Universe) {
      throw TokenCursor.error(
          expression.span(), expression.span().text() + " cannot be a new name");
    }
    return expression instanceof Name name ? TokenCursor.unqualified(name) : null;
  }
}

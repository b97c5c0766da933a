package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.parse.Term.Identifier;
import ndprove.curry.parse.Token.Kind;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Parses declarations and right-hand sides. */
final class DeclarationParser {
  private static final String NO_RULES = "is defined outside Curry";

  private final Cursor cursor;
  private final TypeParser types;
  private final TermParser terms;

  DeclarationParser(Cursor cursor, Map<String, Fixity> fixities) {
    this.cursor = cursor;
    this.types = new TypeParser(cursor);
    this.terms = new TermParser(cursor, fixities, types, this);
  }

  Declaration topLevel() {
    if (cursor.at("data") || cursor.at("newtype")) {
      return types.data(cursor.next().is("newtype"));
    } else if (cursor.accept("external")) {
      cursor.expect("data");
      return types.data(false);
    } else if (cursor.accept("type")) {
      return types.synonym();
    } else if (cursor.accept("class")) {
      return typeClass();
    } else if (cursor.accept("instance")) {
      types.context();
      TypeTerm head = types.type();
      cursor.skipItem();
      return new Declaration.Instance(head);
    } else if (cursor.accept("default")) {
      cursor.skipItem();
      return new Declaration.Ignored();
    }
    return local();
  }

  private Declaration typeClass() {
    while (!cursor.at(Kind.END) && !cursor.at("where")) {
      cursor.next();
    }
    List<Identifier> methods = new ArrayList<>();
    for (Declaration member : locals()) {
      if (member instanceof Declaration.Signature signature) {
        methods.addAll(signature.names());
      }
    }
    return new Declaration.External(methods, "is a method of a user-defined class");
  }

  List<Declaration> block() {
    return cursor.block(this::local);
  }

  private List<Declaration> locals() {
    return cursor.accept("where") ? block() : List.of();
  }

  private Declaration local() {
    if (startsFixity(cursor.peek())) {
      fixity(cursor);
      return new Declaration.Ignored();
    }
    return startsNameList() ? nameList() : equation();
  }

  private boolean startsNameList() {
    boolean operator = cursor.at("(") && cursor.ahead(2).is(")");
    Token after = cursor.ahead(operator ? 3 : 1);
    return (operator || cursor.at(Kind.VARIABLE))
        && (after.is(",") || after.is("::") || after.is("free") || after.is("external"));
  }

  private Declaration nameList() {
    List<Identifier> names = cursor.separated(",", this::name);
    if (cursor.accept("free")) {
      return new Declaration.FreeVariables(names);
    } else if (cursor.accept("external")) {
      return new Declaration.External(names, NO_RULES);
    }
    cursor.expect("::");
    return new Declaration.Signature(names, types.context(), types.type());
  }

  /** A name, or an operator in parentheses. */
  Identifier name() {
    if (cursor.accept("(")) {
      Identifier operator = cursor.expect(Kind.OPERATOR, "an operator").identifier();
      cursor.expect(")");
      return operator;
    }
    return cursor.at(Kind.CONSTRUCTOR)
        ? cursor.next().identifier()
        : cursor.expect(Kind.VARIABLE, "a name").identifier();
  }

  private Declaration equation() {
    Term left = terms.operators();
    if (left.head() instanceof Identifier name && !name.isConstructor()) {
      if (!name.qualifier().isEmpty()) {
        throw new DiagnosticException(
            ErrorKind.PARSE, name.span(), "a rule must start with the plain name of its function");
      }
      return new Declaration.Equation(name, rule(left.arguments(), "=", left.span()));
    }
    return new Declaration.Destructuring(left, rule(List.of(), "=", left.span()));
  }

  /** The guards, results and local declarations after some patterns. */
  Rule rule(List<Term> patterns, String arrow, Span start) {
    List<Rule.Guarded> results = new ArrayList<>();
    while (cursor.accept("|")) {
      Term condition = terms.operators();
      cursor.expect(arrow);
      results.add(new Rule.Guarded(condition, terms.term()));
    }
    if (results.isEmpty()) {
      cursor.expect(arrow);
      results.add(new Rule.Guarded(null, terms.term()));
    }
    return new Rule(patterns, results, locals(), start);
  }

  static boolean startsFixity(Token token) {
    return token.is("infix") || token.is("infixl") || token.is("infixr");
  }

  static Map<String, Fixity> fixity(Cursor cursor) {
    Fixity.Grouping grouping =
        switch (cursor.next().text()) {
          case "infixl" -> Fixity.Grouping.LEFT;
          case "infixr" -> Fixity.Grouping.RIGHT;
          default -> Fixity.Grouping.NONE;
        };
    int precedence = Fixity.DEFAULT.precedence();
    if (cursor.at(Kind.INTEGER)) {
      if (cursor.peek().text().length() > 1) {
        throw cursor.expected("a precedence from 0 to 9");
      }
      precedence = Integer.parseInt(cursor.next().text());
    }
    Map<String, Fixity> fixities = new HashMap<>();
    for (Identifier operator : cursor.separated(",", () -> TermParser.operator(cursor))) {
      fixities.put(operator.text(), new Fixity(precedence, grouping));
    }
    return fixities;
  }
}

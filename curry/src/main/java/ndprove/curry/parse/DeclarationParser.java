package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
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

  DeclarationParser(Cursor cursor) {
    this.cursor = cursor;
    this.types = new TypeParser(cursor);
    this.terms = new TermParser(cursor, types, this);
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
    } else if (cursor.at("default")) {
      return defaultTypes();
    }
    return local();
  }

  /** A number whose type nothing decides is an Int, unless this declaration says otherwise. */
  private Declaration defaultTypes() {
    Span start = cursor.next().span();
    cursor.expect("(");
    List<TypeTerm> candidates = cursor.listUntil(")", types::type);
    if (!candidates.isEmpty() && !candidates.get(0).head().text().equals(Name.INT.text())) {
      throw new DiagnosticException(
          ErrorKind.UNSUPPORTED,
          cursor.since(start),
          "a `default` declaration that does not start with Int",
          "Write the types of the numbers that rely on it.");
    }
    return new Declaration.Ignored();
  }

  private Declaration typeClass() {
    while (!cursor.at(Kind.END) && !cursor.at("where")) {
      cursor.next();
    }
    List<Identifier> methods = new ArrayList<>();
    List<Declaration.Fixities> fixities = new ArrayList<>();
    for (Declaration member : locals()) {
      if (member instanceof Declaration.Signature signature) {
        methods.addAll(signature.names());
      } else if (member instanceof Declaration.Fixities declared) {
        fixities.add(declared);
      }
    }
    return new Declaration.External(methods, "is a method of a user-defined class", fixities);
  }

  List<Declaration> block() {
    return cursor.block(this::local);
  }

  private List<Declaration> locals() {
    return cursor.accept("where") ? block() : List.of();
  }

  private Declaration local() {
    if (cursor.at("infix") || cursor.at("infixl") || cursor.at("infixr")) {
      return fixities();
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
      return new Declaration.External(names, NO_RULES, List.of());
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
    Term left = inPrefixForm(terms.operators());
    if (left.head() instanceof Identifier name && !name.isConstructor()) {
      if (!name.qualifier().isEmpty()) {
        throw new DiagnosticException(
            ErrorKind.PARSE, name.span(), "a rule must start with the plain name of its function");
      }
      return new Declaration.Equation(name, rule(left.arguments(), "=", left.span()));
    }
    return new Declaration.Destructuring(left, rule(List.of(), "=", left.span()));
  }

  /** A left side defines its first operator that is no constructor, whatever the fixities are. */
  private static Term inPrefixForm(Term left) {
    if (left instanceof Term.Application application) {
      return new Term.Application(
          inPrefixForm(application.function()), application.argument(), left.span());
    } else if (left instanceof Term.Infix row) {
      List<Term.Operand> operands = row.operands();
      List<Identifier> operators = row.operators();
      for (int index = 0; index < operators.size(); index++) {
        if (!operators.get(index).isConstructor()) {
          Term before = Term.Infix.of(operands.subList(0, index + 1), operators.subList(0, index));
          Term after =
              Term.Infix.of(
                  operands.subList(index + 1, operands.size()),
                  operators.subList(index + 1, operators.size()));
          return Term.apply(operators.get(index), List.of(before, after), left.span());
        }
      }
    }
    return left;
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

  private Declaration fixities() {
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
    return new Declaration.Fixities(
        cursor.separated(",", () -> TermParser.operator(cursor)), new Fixity(precedence, grouping));
  }
}

package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.curry.parse.CurryTerm.Identifier;
import ndprove.curry.parse.CurryToken.Kind;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Parses declarations and right-hand sides. */
final class CurryDeclarationParser {
  private static final String NO_RULES = "is defined outside Curry";

  private final Cursor cursor;
  private final TypeParser types;
  private final TermParser terms;

  CurryDeclarationParser(Cursor cursor) {
    this.cursor = cursor;
    this.types = new TypeParser(cursor);
    this.terms = new TermParser(cursor, types, this);
  }

  CurryDeclaration topLevel() {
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
      return new CurryDeclaration.Instance(head);
    } else if (cursor.at("default")) {
      return defaultTypes();
    }
    return local();
  }

  /** A number whose type nothing decides is an Int, unless this declaration says otherwise. */
  private CurryDeclaration defaultTypes() {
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
    return new CurryDeclaration.Ignored();
  }

  private CurryDeclaration typeClass() {
    while (!cursor.at(Kind.END) && !cursor.at("where")) {
      cursor.next();
    }
    List<Identifier> methods = new ArrayList<>();
    List<CurryDeclaration.Fixities> fixities = new ArrayList<>();
    for (CurryDeclaration member : locals()) {
      if (member instanceof CurryDeclaration.Signature signature) {
        methods.addAll(signature.names());
      } else if (member instanceof CurryDeclaration.Fixities declared) {
        fixities.add(declared);
      }
    }
    return new CurryDeclaration.External(methods, "is a method of a user-defined class", fixities);
  }

  List<CurryDeclaration> block() {
    return cursor.block(this::local);
  }

  private List<CurryDeclaration> locals() {
    return cursor.accept("where") ? block() : List.of();
  }

  private CurryDeclaration local() {
    if (cursor.at("infix") || cursor.at("infixl") || cursor.at("infixr")) {
      return fixities();
    }
    return startsNameList() ? nameList() : equation();
  }

  private boolean startsNameList() {
    boolean operator = cursor.at("(") && cursor.ahead(2).is(")");
    CurryToken after = cursor.ahead(operator ? 3 : 1);
    return (operator || cursor.at(Kind.VARIABLE))
        && (after.is(",") || after.is("::") || after.is("free") || after.is("external"));
  }

  private CurryDeclaration nameList() {
    List<Identifier> names = cursor.separated(",", this::name);
    if (cursor.accept("free")) {
      return new CurryDeclaration.FreeVariables(names);
    } else if (cursor.accept("external")) {
      return new CurryDeclaration.External(names, NO_RULES, List.of());
    }
    cursor.expect("::");
    return new CurryDeclaration.Signature(names, types.context(), types.type());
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

  private CurryDeclaration equation() {
    CurryTerm left = inPrefixForm(terms.operators());
    if (left.head() instanceof Identifier name && !name.isConstructor()) {
      if (!name.qualifier().isEmpty()) {
        throw new DiagnosticException(
            ErrorKind.PARSE, name.span(), "a rule must start with the plain name of its function");
      }
      return new CurryDeclaration.Equation(name, rule(left.arguments(), "=", left.span()));
    }
    return new CurryDeclaration.Destructuring(left, rule(List.of(), "=", left.span()));
  }

  /** A left side defines its first operator that is no constructor, whatever the fixities are. */
  private static CurryTerm inPrefixForm(CurryTerm left) {
    if (left instanceof CurryTerm.Application application) {
      return new CurryTerm.Application(
          inPrefixForm(application.function()), application.argument(), left.span());
    } else if (left instanceof CurryTerm.Infix row) {
      List<CurryTerm.Operand> operands = row.operands();
      List<Identifier> operators = row.operators();
      for (int index = 0; index < operators.size(); index++) {
        if (!operators.get(index).isConstructor()) {
          CurryTerm before =
              CurryTerm.Infix.of(operands.subList(0, index + 1), operators.subList(0, index));
          CurryTerm after =
              CurryTerm.Infix.of(
                  operands.subList(index + 1, operands.size()),
                  operators.subList(index + 1, operators.size()));
          return CurryTerm.apply(operators.get(index), List.of(before, after), left.span());
        }
      }
    }
    return left;
  }

  /** The guards, results and local declarations after some patterns. */
  CurryRule rule(List<CurryTerm> patterns, String arrow, Span start) {
    List<CurryRule.Guarded> results = new ArrayList<>();
    while (cursor.accept("|")) {
      CurryTerm condition = terms.operators();
      cursor.expect(arrow);
      results.add(new CurryRule.Guarded(condition, terms.term()));
    }
    if (results.isEmpty()) {
      cursor.expect(arrow);
      results.add(new CurryRule.Guarded(null, terms.term()));
    }
    return new CurryRule(patterns, results, locals(), start);
  }

  private CurryDeclaration fixities() {
    CurryFixity.Grouping grouping =
        switch (cursor.next().text()) {
          case "infixl" -> CurryFixity.Grouping.LEFT;
          case "infixr" -> CurryFixity.Grouping.RIGHT;
          default -> CurryFixity.Grouping.NONE;
        };
    int precedence = CurryFixity.DEFAULT.precedence();
    if (cursor.at(Kind.INTEGER)) {
      if (cursor.peek().text().length() > 1) {
        throw cursor.expected("a precedence from 0 to 9");
      }
      precedence = Integer.parseInt(cursor.next().text());
    }
    return new CurryDeclaration.Fixities(
        cursor.separated(",", () -> TermParser.operator(cursor)),
        new CurryFixity(precedence, grouping));
  }
}

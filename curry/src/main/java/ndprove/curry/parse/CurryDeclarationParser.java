package ndprove.curry.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.curry.parse.CurryToken.Kind;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryFixity;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.curry.tree.TypeTerm;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Parses declarations and right-hand sides. */
final class CurryDeclarationParser {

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
      return instance();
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

  /** A functional dependency is skipped: in a valid program, the instances say the same. */
  private CurryDeclaration typeClass() {
    List<TypeTerm> context = types.context();
    Identifier name = cursor.expect(Kind.CONSTRUCTOR, "the name of the class").identifier();
    List<Identifier> parameters = types.parameters();
    if (cursor.accept("|")) {
      while (!cursor.at(Kind.END) && !cursor.at("where")) {
        cursor.next();
      }
    }
    return new CurryDeclaration.ClassDefinition(context, name, parameters, locals());
  }

  private CurryDeclaration instance() {
    List<TypeTerm> context = types.context();
    TypeTerm head = types.type();
    List<CurryDeclaration> members =
        cursor.recovering(
            this::locals,
            (skipped, problem) ->
                List.of(new CurryDeclaration.Unreadable(problem, List.of(), List.of())));
    return new CurryDeclaration.Instance(context, head, members);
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
    if (startsNameList()) {
      return nameList();
    }
    CurryTerm left = terms.operators();
    return new CurryDeclaration.Definition(left, rule(List.of(), "=", left.span()));
  }

  private boolean startsNameList() {
    boolean operator = cursor.at("(") && cursor.ahead(2).is(")");
    CurryToken after = cursor.ahead(operator ? 3 : 1);
    return (operator || cursor.atName())
        && (after.is(",") || after.is("::") || after.is("free") || after.is("external"));
  }

  private CurryDeclaration nameList() {
    List<Identifier> names = cursor.separated(",", this::name);
    if (cursor.accept("free")) {
      return new CurryDeclaration.FreeVariables(names);
    } else if (cursor.accept("external")) {
      return new CurryDeclaration.External(names);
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
      BigInteger written = CurryLexer.valueOf(cursor.peek().text(), cursor.peek().span());
      if (written.compareTo(BigInteger.valueOf(precedence)) > 0) {
        throw cursor.expected("a precedence from 0 to 9");
      }
      cursor.next();
      precedence = written.intValue();
    }
    return new CurryDeclaration.Fixities(
        cursor.separated(",", () -> TermParser.operator(cursor)),
        new CurryFixity(precedence, grouping));
  }
}

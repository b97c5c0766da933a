package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.curry.parse.CurryToken.Kind;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.Span;

/** Parses expressions and patterns. */
final class TermParser {
  private final Cursor cursor;
  private final TypeParser types;
  private final CurryDeclarationParser declarations;

  TermParser(Cursor cursor, TypeParser types, CurryDeclarationParser declarations) {
    this.cursor = cursor;
    this.types = types;
    this.declarations = declarations;
  }

  CurryTerm term() {
    CurryTerm term = operators();
    if (!cursor.accept("::")) {
      return term;
    }
    types.context();
    return new CurryTerm.Annotated(term, types.type(), cursor.since(term.span()));
  }

  /** An expression without a type annotation. */
  CurryTerm operators() {
    List<CurryTerm.Operand> operands = new ArrayList<>(List.of(signedOperand()));
    List<Identifier> operators = new ArrayList<>();
    while (atOperator() && !cursor.ahead(cursor.at("`") ? 3 : 1).is(")")) {
      operators.add(operator(cursor));
      operands.add(signedOperand());
    }
    return CurryTerm.Infix.of(operands, operators);
  }

  private CurryTerm.Operand signedOperand() {
    Span start = cursor.peek().span();
    boolean isNegated = cursor.accept("-");
    return new CurryTerm.Operand(isNegated, operand(), cursor.since(start));
  }

  private boolean atOperator() {
    return cursor.at(Kind.OPERATOR) || cursor.at("`");
  }

  /** A symbol, or a name in backquotes. */
  static Identifier operator(Cursor cursor) {
    if (!cursor.accept("`")) {
      CurryToken token = cursor.expect(Kind.OPERATOR, "an operator");
      return token.is(":") ? Identifier.prelude(":", token.span()) : token.identifier();
    }
    CurryToken name =
        cursor.at(Kind.CONSTRUCTOR) ? cursor.next() : cursor.expect(Kind.VARIABLE, "a name");
    cursor.expect("`");
    return name.identifier();
  }

  private CurryTerm operand() {
    Span start = cursor.peek().span();
    if (cursor.accept("\\")) {
      List<CurryTerm> patterns = new ArrayList<>();
      do {
        patterns.add(atom());
      } while (startsAtom());
      cursor.expect("->");
      return new CurryTerm.Abstraction(CurryRule.of(patterns, term()), cursor.since(start));
    } else if (cursor.accept("let")) {
      return localBody(declarations.block(), start);
    } else if (cursor.accept("if")) {
      CurryTerm condition = term();
      cursor.expectAligned("then");
      CurryTerm yes = term();
      cursor.expectAligned("else");
      return Sugar.conditional(condition, yes, term(), cursor.since(start));
    } else if (cursor.at("case") || cursor.at("fcase")) {
      return selection(start);
    } else if (cursor.accept("do")) {
      return Sugar.statements(cursor.block(this::qualifier), cursor.since(start));
    }
    CurryTerm applied = atom();
    while (startsAtom()) {
      applied = new CurryTerm.Application(applied, atom(), cursor.since(start));
    }
    return applied;
  }

  private CurryTerm localBody(List<CurryDeclaration> locals, Span start) {
    cursor.expectAligned("in");
    return new CurryTerm.Local(locals, term(), cursor.since(start));
  }

  private CurryTerm selection(Span start) {
    boolean firstMatch = cursor.next().is("case");
    CurryTerm scrutinee = term();
    cursor.expect("of");
    List<CurryRule> rules =
        cursor.block(
            () -> {
              CurryTerm pattern = operators();
              return declarations.rule(List.of(pattern), "->", pattern.span());
            });
    if (rules.isEmpty()) {
      throw cursor.expected("a branch");
    }
    return new CurryTerm.Selection(scrutinee, rules, firstMatch, cursor.since(start));
  }

  private boolean startsAtom() {
    return switch (cursor.peek().kind()) {
      case OPERATOR, INVALID, END -> false;
      case RESERVED -> cursor.at("(") || cursor.at("[") || cursor.at("_") || cursor.at("~");
      default -> true;
    };
  }

  private CurryTerm atom() {
    if (!startsAtom()) {
      throw cursor.expected("an expression");
    }
    CurryToken token = cursor.next();
    Span start = token.span();
    CurryTerm atom =
        switch (token.kind()) {
          case INTEGER -> new CurryTerm.Numeral(CurryLexer.valueOf(token.text(), start), start);
          case FLOAT -> new CurryTerm.Outside("a floating-point number", start);
          case CHARACTER -> new CurryTerm.Text(token.text(), true, start);
          case STRING -> new CurryTerm.Text(token.text(), false, start);
          case RESERVED -> punctuated(token.text(), start);
          default ->
              cursor.accept("@")
                  ? new CurryTerm.Alias(token.identifier(), atom(), cursor.since(start))
                  : token.identifier();
        };
    while (cursor.accept("{")) {
      atom = new CurryTerm.Labelled(atom, cursor.listUntil("}", this::field), cursor.since(start));
    }
    return atom;
  }

  private CurryTerm.Field field() {
    Identifier label = cursor.expect(Kind.VARIABLE, "a field").identifier();
    cursor.expect("=");
    return new CurryTerm.Field(label, term());
  }

  private CurryTerm punctuated(String mark, Span start) {
    return switch (mark) {
      case "(" -> parenthesised(start);
      case "[" -> bracketed(start);
      case "~" -> new CurryTerm.Deferred(atom(), cursor.since(start));
      default -> new CurryTerm.Wildcard(start);
    };
  }

  private CurryTerm parenthesised(Span start) {
    if (cursor.at(",") || cursor.at(")")) {
      int commas = 0;
      while (cursor.accept(",")) {
        commas++;
      }
      cursor.expect(")");
      return Sugar.call(Name.tuple(commas + 1).text(), cursor.since(start));
    }
    if (atOperator() && (!cursor.at("-") || cursor.ahead(1).is(")"))) {
      Identifier operator = operator(cursor);
      if (cursor.accept(")")) {
        return operator;
      }
      CurryTerm operand = operators();
      cursor.expect(")");
      return Sugar.rightSection(operator, operand, cursor.since(start));
    }
    List<CurryTerm> parts = cursor.separated(",", this::term);
    if (parts.size() == 1 && atOperator()) {
      Identifier operator = operator(cursor);
      cursor.expect(")");
      return new CurryTerm.Application(operator, parts.get(0), cursor.since(start));
    }
    cursor.expect(")");
    Span span = cursor.since(start);
    return parts.size() == 1
        ? parts.get(0)
        : CurryTerm.apply(Sugar.call(Name.tuple(parts.size()).text(), span), parts, span);
  }

  private CurryTerm bracketed(Span start) {
    List<CurryTerm> elements = cursor.at("]") ? List.of() : cursor.separated(",", this::term);
    if (elements.size() == 1 && cursor.accept("|")) {
      List<Sugar.Qualifier> qualifiers = cursor.listUntil("]", this::qualifier);
      return Sugar.comprehension(elements.get(0), qualifiers, cursor.since(start));
    }
    if (elements.size() <= 2 && cursor.accept("..")) {
      String function = elements.size() == 1 ? "enumFrom" : "enumFromThen";
      if (!cursor.at("]")) {
        function += "To";
        elements.add(term());
      }
      cursor.expect("]");
      return CurryTerm.apply(Sugar.call(function, start), elements, cursor.since(start));
    }
    cursor.expect("]");
    return Sugar.list(elements, cursor.since(start));
  }

  private Sugar.Qualifier qualifier() {
    Span start = cursor.peek().span();
    if (cursor.accept("let")) {
      List<CurryDeclaration> locals = declarations.block();
      return cursor.ahead(0).is("in")
          ? new Sugar.Filter(localBody(locals, start))
          : new Sugar.Definitions(locals);
    }
    CurryTerm term = term();
    return cursor.accept("<-") ? new Sugar.Generator(term, term()) : new Sugar.Filter(term);
  }
}

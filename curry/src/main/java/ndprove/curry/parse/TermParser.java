package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.curry.parse.Term.Identifier;
import ndprove.curry.parse.Token.Kind;
import ndprove.syntax.source.Span;

/** Parses expressions and patterns. */
final class TermParser {
  private final Cursor cursor;
  private final TypeParser types;
  private final DeclarationParser declarations;

  TermParser(Cursor cursor, TypeParser types, DeclarationParser declarations) {
    this.cursor = cursor;
    this.types = types;
    this.declarations = declarations;
  }

  Term term() {
    Term term = operators();
    if (!cursor.accept("::")) {
      return term;
    }
    types.context();
    return new Term.Annotated(term, types.type(), cursor.since(term.span()));
  }

  /** An expression without a type annotation. */
  Term operators() {
    List<Term.Operand> operands = new ArrayList<>(List.of(signedOperand()));
    List<Identifier> operators = new ArrayList<>();
    while (atOperator() && !cursor.ahead(cursor.at("`") ? 3 : 1).is(")")) {
      operators.add(operator(cursor));
      operands.add(signedOperand());
    }
    return Term.Infix.of(operands, operators);
  }

  private Term.Operand signedOperand() {
    Span start = cursor.peek().span();
    boolean isNegated = cursor.accept("-");
    return new Term.Operand(isNegated, operand(), cursor.since(start));
  }

  private boolean atOperator() {
    return cursor.at(Kind.OPERATOR) || cursor.at("`");
  }

  /** A symbol, or a name in backquotes. */
  static Identifier operator(Cursor cursor) {
    if (!cursor.accept("`")) {
      Token token = cursor.expect(Kind.OPERATOR, "an operator");
      return token.is(":") ? Identifier.prelude(":", token.span()) : token.identifier();
    }
    Token name =
        cursor.at(Kind.CONSTRUCTOR) ? cursor.next() : cursor.expect(Kind.VARIABLE, "a name");
    cursor.expect("`");
    return name.identifier();
  }

  private Term operand() {
    Span start = cursor.peek().span();
    if (cursor.accept("\\")) {
      List<Term> patterns = new ArrayList<>();
      do {
        patterns.add(atom());
      } while (startsAtom());
      cursor.expect("->");
      return new Term.Abstraction(Rule.of(patterns, term()), cursor.since(start));
    } else if (cursor.accept("let")) {
      return localBody(declarations.block(), start);
    } else if (cursor.accept("if")) {
      Term condition = term();
      cursor.expectAligned("then");
      Term yes = term();
      cursor.expectAligned("else");
      return Sugar.conditional(condition, yes, term(), cursor.since(start));
    } else if (cursor.at("case") || cursor.at("fcase")) {
      return selection(start);
    } else if (cursor.accept("do")) {
      cursor.block(this::qualifier);
      return new Term.Outside("`do` notation", start);
    }
    Term applied = atom();
    while (startsAtom()) {
      applied = new Term.Application(applied, atom(), cursor.since(start));
    }
    return applied;
  }

  private Term localBody(List<Declaration> locals, Span start) {
    cursor.expectAligned("in");
    return new Term.Local(locals, term(), cursor.since(start));
  }

  private Term selection(Span start) {
    boolean firstMatch = cursor.next().is("case");
    Term scrutinee = term();
    cursor.expect("of");
    List<Rule> rules =
        cursor.block(
            () -> {
              Term pattern = operators();
              return declarations.rule(List.of(pattern), "->", pattern.span());
            });
    if (rules.isEmpty()) {
      throw cursor.expected("a branch");
    }
    return new Term.Selection(scrutinee, rules, firstMatch, cursor.since(start));
  }

  private boolean startsAtom() {
    return switch (cursor.peek().kind()) {
      case OPERATOR, END -> false;
      case RESERVED -> cursor.at("(") || cursor.at("[") || cursor.at("_") || cursor.at("~");
      default -> true;
    };
  }

  private Term atom() {
    if (!startsAtom()) {
      throw cursor.expected("an expression");
    }
    Token token = cursor.next();
    Span start = token.span();
    Term atom =
        switch (token.kind()) {
          case INTEGER -> new Term.Numeral(Lexer.valueOf(token.text(), start), start);
          case FLOAT -> new Term.Outside("a floating-point number", start);
          case CHARACTER -> new Term.Outside("a character", start);
          case STRING -> new Term.Outside("a string", start);
          case RESERVED -> punctuated(token.text(), start);
          default ->
              cursor.accept("@")
                  ? new Term.Alias(token.identifier(), atom(), cursor.since(start))
                  : token.identifier();
        };
    while (cursor.accept("{")) {
      atom = new Term.Labelled(atom, cursor.listUntil("}", this::field), cursor.since(start));
    }
    return atom;
  }

  private Term.Field field() {
    Identifier label = cursor.expect(Kind.VARIABLE, "a field").identifier();
    cursor.expect("=");
    return new Term.Field(label, term());
  }

  private Term punctuated(String mark, Span start) {
    return switch (mark) {
      case "(" -> parenthesised(start);
      case "[" -> bracketed(start);
      case "~" -> new Term.Deferred(atom(), cursor.since(start));
      default -> new Term.Wildcard(start);
    };
  }

  private Term parenthesised(Span start) {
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
      Term operand = operators();
      cursor.expect(")");
      return Sugar.rightSection(operator, operand, cursor.since(start));
    }
    List<Term> parts = cursor.separated(",", this::term);
    if (parts.size() == 1 && atOperator()) {
      Identifier operator = operator(cursor);
      cursor.expect(")");
      return new Term.Application(operator, parts.get(0), cursor.since(start));
    }
    cursor.expect(")");
    Span span = cursor.since(start);
    return parts.size() == 1
        ? parts.get(0)
        : Term.apply(Sugar.call(Name.tuple(parts.size()).text(), span), parts, span);
  }

  private Term bracketed(Span start) {
    List<Term> elements = cursor.at("]") ? List.of() : cursor.separated(",", this::term);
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
      return Term.apply(Sugar.call(function, start), elements, cursor.since(start));
    }
    cursor.expect("]");
    return Sugar.list(elements, cursor.since(start));
  }

  private Sugar.Qualifier qualifier() {
    Span start = cursor.peek().span();
    if (cursor.accept("let")) {
      List<Declaration> locals = declarations.block();
      return cursor.ahead(0).is("in")
          ? new Sugar.Filter(localBody(locals, start))
          : new Sugar.Definitions(locals);
    }
    Term term = term();
    return cursor.accept("<-") ? new Sugar.Generator(term, term()) : new Sugar.Filter(term);
  }
}

package ndprove.curry.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** The meaning of Curry's abbreviations, in the smaller language of {@link CurryTerm}. */
public final class Sugar {
  private Sugar() {}

  /** A qualifier of a list comprehension, or a statement of a {@code do} block. */
  sealed interface Qualifier {}

  record Generator(CurryTerm pattern, CurryTerm list) implements Qualifier {}

  record Filter(CurryTerm condition) implements Qualifier {}

  record Definitions(List<CurryDeclaration> declarations) implements Qualifier {}

  static CurryTerm call(String function, Span span, CurryTerm... arguments) {
    return CurryTerm.apply(Identifier.prelude(function, span), List.of(arguments), span);
  }

  static CurryTerm list(List<CurryTerm> elements, Span span) {
    CurryTerm list = call("[]", span);
    for (int index = elements.size() - 1; index >= 0; index--) {
      list = call(":", span, elements.get(index), list);
    }
    return list;
  }

  static CurryTerm conditional(CurryTerm condition, CurryTerm yes, CurryTerm no, Span span) {
    return new CurryTerm.Selection(
        condition,
        List.of(
            CurryRule.of(List.of(call("True", condition.span())), yes),
            CurryRule.of(List.of(call("False", condition.span())), no)),
        true,
        span);
  }

  /** The operand is bound outside the function, so that all applications share its choice. */
  static CurryTerm rightSection(CurryTerm operator, CurryTerm operand, Span span) {
    Identifier left = Identifier.hidden("x", span);
    Identifier right = Identifier.hidden("y", span);
    CurryTerm body = CurryTerm.apply(operator, List.of(left, right), span);
    return new CurryTerm.Application(lambda(right, lambda(left, body, span), span), operand, span);
  }

  static CurryTerm comprehension(CurryTerm element, List<Qualifier> qualifiers, Span span) {
    if (qualifiers.isEmpty()) {
      return list(List.of(element), span);
    }
    CurryTerm rest = comprehension(element, qualifiers.subList(1, qualifiers.size()), span);
    CurryTerm empty = call("[]", span);
    if (qualifiers.get(0) instanceof Filter filter) {
      return conditional(filter.condition(), rest, empty, span);
    } else if (qualifiers.get(0) instanceof Definitions definitions) {
      return new CurryTerm.Local(definitions.declarations(), rest, span);
    }
    Generator generator = (Generator) qualifiers.get(0);
    if (generator.pattern() instanceof Identifier variable && !variable.isCapitalised()) {
      return qualifiers.size() == 1
          ? call("map", span, lambda(variable, element, span), generator.list())
          : call("concatMap", span, lambda(variable, rest, span), generator.list());
    }
    return call(
        "concatMap", span, matching(generator.pattern(), rest, empty, span), generator.list());
  }

  static CurryTerm statements(List<Qualifier> statements, Span span) {
    if (statements.isEmpty() || !(statements.get(statements.size() - 1) instanceof Filter last)) {
      throw new DiagnosticException(ErrorKind.PARSE, span, "a `do` block ends in an expression");
    }
    CurryTerm rest = last.condition();
    for (int index = statements.size() - 2; index >= 0; index--) {
      Qualifier statement = statements.get(index);
      if (statement instanceof Filter action) {
        rest = call(">>", action.condition().span(), action.condition(), rest);
      } else if (statement instanceof Definitions definitions) {
        rest = new CurryTerm.Local(definitions.declarations(), rest, span);
      } else {
        Generator bound = (Generator) statement;
        rest = new CurryTerm.Bind(bound.pattern(), bound.list(), rest, bound.pattern().span());
      }
    }
    return rest;
  }

  /** Only a pattern that may not match needs the monad's {@code fail}. */
  public static CurryTerm bind(CurryTerm.Bind bind, boolean mayFail) {
    Span span = bind.span();
    if (!mayFail) {
      return call(">>=", span, bind.action(), lambda(bind.pattern(), bind.rest(), span));
    }
    CurryTerm failure =
        call("fail", span, new CurryTerm.Text("Pattern match failed!", false, span));
    return call(">>=", span, bind.action(), matching(bind.pattern(), bind.rest(), failure, span));
  }

  /** A character is its code under a constructor, and a string is a list. */
  public static CurryTerm spelledOut(CurryTerm.Text text) {
    Span span = text.span();
    List<CurryTerm> characters = new ArrayList<>();
    for (int code : text.value().codePoints().toArray()) {
      CurryTerm number = new CurryTerm.Numeral(BigInteger.valueOf(code), span);
      characters.add(call(Name.CODE.text(), span, number));
    }
    return text.isCharacter() ? characters.get(0) : list(characters, span);
  }

  private static CurryTerm matching(CurryTerm pattern, CurryTerm yes, CurryTerm no, Span span) {
    Identifier item = Identifier.hidden("item", span);
    List<CurryRule> rules =
        List.of(
            CurryRule.of(List.of(pattern), yes),
            CurryRule.of(List.of(new CurryTerm.Wildcard(span)), no));
    return lambda(item, new CurryTerm.Selection(item, rules, true, span), span);
  }

  private static CurryTerm lambda(CurryTerm pattern, CurryTerm body, Span span) {
    return new CurryTerm.Abstraction(CurryRule.of(List.of(pattern), body), span);
  }
}

package ndprove.curry.parse;

import java.util.List;
import ndprove.curry.parse.CurryTerm.Identifier;
import ndprove.syntax.source.Span;

/** The meaning of Curry's abbreviations, in the smaller language of {@link Term}. */
final class Sugar {
  private Sugar() {}

  /** A qualifier of a list comprehension: it wraps the list that the later ones give. */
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
    if (generator.pattern() instanceof Identifier variable && !variable.isConstructor()) {
      return qualifiers.size() == 1
          ? call("map", span, lambda(variable, element, span), generator.list())
          : call("concatMap", span, lambda(variable, rest, span), generator.list());
    }
    Identifier item = Identifier.hidden("item", span);
    List<CurryRule> rules =
        List.of(
            CurryRule.of(List.of(generator.pattern()), rest),
            CurryRule.of(List.of(new CurryTerm.Wildcard(span)), empty));
    CurryTerm select = lambda(item, new CurryTerm.Selection(item, rules, true, span), span);
    return call("concatMap", span, select, generator.list());
  }

  private static CurryTerm lambda(CurryTerm pattern, CurryTerm body, Span span) {
    return new CurryTerm.Abstraction(CurryRule.of(List.of(pattern), body), span);
  }
}

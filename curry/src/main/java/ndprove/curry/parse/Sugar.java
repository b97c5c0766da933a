package ndprove.curry.parse;

import java.util.List;
import ndprove.curry.parse.Term.Identifier;
import ndprove.syntax.source.Span;

/** The meaning of Curry's abbreviations, in the smaller language of {@link Term}. */
final class Sugar {
  private Sugar() {}

  /** A qualifier of a list comprehension: it wraps the list that the later ones give. */
  sealed interface Qualifier {}

  record Generator(Term pattern, Term list) implements Qualifier {}

  record Filter(Term condition) implements Qualifier {}

  record Definitions(List<Declaration> declarations) implements Qualifier {}

  static Term call(String function, Span span, Term... arguments) {
    return Term.apply(Identifier.prelude(function, span), List.of(arguments), span);
  }

  static Term list(List<Term> elements, Span span) {
    Term list = call("[]", span);
    for (int index = elements.size() - 1; index >= 0; index--) {
      list = call(":", span, elements.get(index), list);
    }
    return list;
  }

  static Term conditional(Term condition, Term yes, Term no, Span span) {
    return new Term.Selection(
        condition,
        List.of(
            Rule.of(List.of(call("True", condition.span())), yes),
            Rule.of(List.of(call("False", condition.span())), no)),
        true,
        span);
  }

  /** The operand is bound outside the function, so that all applications share its choice. */
  static Term rightSection(Term operator, Term operand, Span span) {
    Identifier left = Identifier.hidden("x", span);
    Identifier right = Identifier.hidden("y", span);
    Term body = Term.apply(operator, List.of(left, right), span);
    return new Term.Application(lambda(right, lambda(left, body, span), span), operand, span);
  }

  static Term comprehension(Term element, List<Qualifier> qualifiers, Span span) {
    if (qualifiers.isEmpty()) {
      return list(List.of(element), span);
    }
    Term rest = comprehension(element, qualifiers.subList(1, qualifiers.size()), span);
    Term empty = call("[]", span);
    if (qualifiers.get(0) instanceof Filter filter) {
      return conditional(filter.condition(), rest, empty, span);
    } else if (qualifiers.get(0) instanceof Definitions definitions) {
      return new Term.Local(definitions.declarations(), rest, span);
    }
    Generator generator = (Generator) qualifiers.get(0);
    if (generator.pattern() instanceof Identifier variable && !variable.isConstructor()) {
      return qualifiers.size() == 1
          ? call("map", span, lambda(variable, element, span), generator.list())
          : call("concatMap", span, lambda(variable, rest, span), generator.list());
    }
    Identifier item = Identifier.hidden("item", span);
    List<Rule> rules =
        List.of(
            Rule.of(List.of(generator.pattern()), rest),
            Rule.of(List.of(new Term.Wildcard(span)), empty));
    Term select = lambda(item, new Term.Selection(item, rules, true, span), span);
    return call("concatMap", span, select, generator.list());
  }

  private static Term lambda(Term pattern, Term body, Span span) {
    return new Term.Abstraction(Rule.of(List.of(pattern), body), span);
  }
}

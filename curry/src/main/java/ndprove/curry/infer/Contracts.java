package ndprove.curry.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.parse.Declaration;
import ndprove.curry.parse.Rule;
import ndprove.curry.parse.Term;
import ndprove.curry.parse.Term.Identifier;
import ndprove.syntax.source.Span;

/** Writes down the properties that {@code 'post}, {@code 'spec} and {@code DET} stand for. */
final class Contracts {
  private final CurryModule module;
  private final Definition function;
  private final List<Declaration> properties;

  private Contracts(CurryModule module, Definition function, List<Declaration> properties) {
    this.module = module;
    this.function = function;
    this.properties = properties;
  }

  static List<Declaration> propertiesOf(CurryModule module) {
    List<Declaration> properties = new ArrayList<>();
    for (Definition function : module.definitions()) {
      new Contracts(module, function, properties).write();
    }
    return properties;
  }

  private void write() {
    String name = function.name().text();
    Definition post = module.definition(name + "'post");
    if (post != null) {
      Span span = post.span();
      List<Term> arguments = new ArrayList<>(parameters(span));
      arguments.add(call(function, parameters(span), span));
      Term claim = combinator("always", span, call(post, arguments, span));
      add("SatisfiesPostCondition", parameters(span), guarded(claim, span));
    }
    Definition specification = module.definition(name + "'spec");
    if (specification != null) {
      Span span = specification.span();
      Term own = call(function, List.of(), span);
      add(
          "SatisfiesSpecification",
          List.of(),
          combinator("<=>", span, own, call(specification, List.of(), span)));
    }
    if (function.isMarkedDeterministic()) {
      Span span = function.span();
      Term two = new Term.Numeral(BigInteger.TWO, span);
      Term claim = combinator("#<", span, call(function, parameters(span), span), two);
      add("IsDeterministic", parameters(span), guarded(claim, span));
    }
  }

  private void add(String suffix, List<Term> parameters, Term claim) {
    String name = function.name().text() + suffix;
    if (module.definition(name) == null) {
      Identifier property = new Identifier("", name, claim.span());
      properties.add(new Declaration.Equation(property, Rule.of(parameters, claim)));
    }
  }

  private Term guarded(Term claim, Span span) {
    Definition pre = module.definition(function.name().text() + "'pre");
    return pre == null ? claim : combinator("==>", span, call(pre, parameters(span), span), claim);
  }

  /** Named as in the rules of the function or of its contracts, where those have plain names. */
  private List<Term> parameters(Span span) {
    List<Rule> rules = new ArrayList<>();
    for (String suffix : List.of("'post", "'pre", "")) {
      Definition source = module.definition(function.name().text() + suffix);
      rules.addAll(source == null ? List.of() : source.rules);
    }
    Set<String> names = new LinkedHashSet<>();
    for (int index = 0; index < function.shape().spine().size() - 1; index++) {
      for (Rule rule : rules) {
        if (names.size() == index
            && index < rule.patterns().size()
            && rule.patterns().get(index) instanceof Identifier variable
            && !variable.isConstructor()) {
          names.add(variable.text());
        }
      }
      for (int number = index + 1; names.size() == index; number++) {
        names.add("x" + number);
      }
    }
    return names.stream().<Term>map(name -> Identifier.hidden(name, span)).toList();
  }

  private static Term call(Definition callee, List<Term> arguments, Span span) {
    return Term.apply(new Identifier("", callee.name().text(), span), arguments, span);
  }

  private static Term combinator(String name, Span span, Term... arguments) {
    Identifier head = new Identifier(Identifier.DIRECT + Modules.TEST_PROP, name, span);
    return Term.apply(head, List.of(arguments), span);
  }
}

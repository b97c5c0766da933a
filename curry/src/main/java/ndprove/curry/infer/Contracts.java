package ndprove.curry.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.Span;

/** Writes down the properties that {@code 'post}, {@code 'spec} and {@code DET} stand for. */
final class Contracts {
  private final CurryModule module;
  private final FunctionDefinition function;
  private final List<CurryDeclaration> properties;

  private Contracts(
      CurryModule module, FunctionDefinition function, List<CurryDeclaration> properties) {
    this.module = module;
    this.function = function;
    this.properties = properties;
  }

  static List<CurryDeclaration> propertiesOf(CurryModule module) {
    List<CurryDeclaration> properties = new ArrayList<>();
    for (FunctionDefinition function : module.definitions()) {
      new Contracts(module, function, properties).write();
    }
    return properties;
  }

  private void write() {
    String name = function.name().text();
    FunctionDefinition post = module.definition(name + "'post");
    if (post != null) {
      Span span = post.span();
      List<CurryTerm> arguments = new ArrayList<>(parameters(span));
      arguments.add(call(function, parameters(span), span));
      CurryTerm claim = combinator("always", span, call(post, arguments, span));
      add("SatisfiesPostCondition", parameters(span), guarded(claim, span));
    }
    FunctionDefinition specification = module.definition(name + "'spec");
    if (specification != null) {
      Span span = specification.span();
      CurryTerm own = call(function, List.of(), span);
      add(
          "SatisfiesSpecification",
          List.of(),
          combinator("<=>", span, own, call(specification, List.of(), span)));
    }
    if (function.isMarkedDeterministic()) {
      Span span = function.span();
      CurryTerm two = new CurryTerm.Numeral(BigInteger.TWO, span);
      CurryTerm claim = combinator("#<", span, call(function, parameters(span), span), two);
      add("IsDeterministic", parameters(span), guarded(claim, span));
    }
  }

  private void add(String suffix, List<CurryTerm> parameters, CurryTerm claim) {
    String name = function.name().text() + suffix;
    if (module.definition(name) == null) {
      Identifier property = new Identifier("", name, claim.span());
      properties.add(new CurryDeclaration.Equation(property, CurryRule.of(parameters, claim)));
    }
  }

  private CurryTerm guarded(CurryTerm claim, Span span) {
    FunctionDefinition pre = module.definition(function.name().text() + "'pre");
    return pre == null ? claim : combinator("==>", span, call(pre, parameters(span), span), claim);
  }

  /** Named as in the rules of the function or of its contracts, where those have plain names. */
  private List<CurryTerm> parameters(Span span) {
    List<CurryRule> rules = new ArrayList<>();
    for (String suffix : List.of("'post", "'pre", "")) {
      FunctionDefinition source = module.definition(function.name().text() + suffix);
      rules.addAll(source == null ? List.of() : source.rules);
    }
    Set<String> names = new LinkedHashSet<>();
    for (int index = 0; index < function.shape().spine().size() - 1; index++) {
      for (CurryRule rule : rules) {
        if (names.size() == index
            && index < rule.patterns().size()
            && rule.patterns().get(index) instanceof Identifier variable
            && !module.scope.mayBeConstructor(variable)) {
          names.add(variable.text());
        }
      }
      for (int number = index + 1; names.size() == index; number++) {
        names.add("x" + number);
      }
    }
    return names.stream().<CurryTerm>map(name -> Identifier.hidden(name, span)).toList();
  }

  private static CurryTerm call(FunctionDefinition callee, List<CurryTerm> arguments, Span span) {
    return CurryTerm.apply(new Identifier("", callee.name().text(), span), arguments, span);
  }

  private static CurryTerm combinator(String name, Span span, CurryTerm... arguments) {
    Identifier head = new Identifier(Identifier.DIRECT + Modules.TEST_PROP, name, span);
    return CurryTerm.apply(head, List.of(arguments), span);
  }
}

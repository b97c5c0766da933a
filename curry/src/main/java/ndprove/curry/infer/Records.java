package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryRule;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Named fields, explained by positional ones. */
final class Records {
  private Records() {}

  static List<CurryDeclaration> selectors(CurryDeclaration.Data data) {
    Map<String, List<CurryDeclaration>> rules = new LinkedHashMap<>();
    for (CurryDeclaration.Variant variant : data.variants()) {
      for (Identifier label : variant.labels()) {
        Span span = label.span();
        Identifier value = Identifier.hidden("value", span);
        CurryTerm pattern =
            new CurryTerm.Labelled(
                variant.name(), List.of(new CurryTerm.Field(label, value)), span);
        rules
            .computeIfAbsent(label.text(), key -> new ArrayList<>())
            .add(new CurryDeclaration.Equation(label, CurryRule.of(List.of(pattern), value)));
      }
    }
    return rules.values().stream().flatMap(List::stream).toList();
  }

  /** A field that is not named becomes {@code _}: any value in a pattern, a free one elsewhere. */
  static CurryTerm positional(CurryTerm.Labelled labelled, CurryScope scope) {
    Span span = labelled.span();
    if (!(labelled.base() instanceof Identifier name) || !scope.mayBeConstructor(name)) {
      return update(labelled, scope);
    }
    if (!(scope.find(name) instanceof ValueSymbol.Constructor constructor)) {
      return name;
    }
    List<CurryTerm> blanks =
        Collections.nCopies(constructor.fields().size(), new CurryTerm.Wildcard(span));
    return CurryTerm.apply(name, filled(blanks, constructor, labelled), span);
  }

  private static List<CurryTerm> filled(
      List<CurryTerm> defaults, ValueSymbol.Constructor constructor, CurryTerm.Labelled labelled) {
    List<CurryTerm> arguments = new ArrayList<>(defaults);
    for (CurryTerm.Field field : labelled.fields()) {
      int index = constructor.labels().indexOf(field.label().text());
      if (index < 0) {
        throw new DiagnosticException(
            ErrorKind.SCOPE,
            field.label().span(),
            constructor.name() + " has no field `" + field.label() + "`");
      }
      arguments.set(index, field.value());
    }
    return arguments;
  }

  private static CurryTerm update(CurryTerm.Labelled labelled, CurryScope scope) {
    Span span = labelled.span();
    List<String> labels = labelled.fields().stream().map(field -> field.label().text()).toList();
    if (labels.isEmpty()) {
      throw new DiagnosticException(ErrorKind.PARSE, span, "an update must name a field");
    }
    Identifier first = labelled.fields().get(0).label();
    ValueSymbol selector = scope.module.findValue(first);
    if (selector == null) {
      return first;
    }
    List<CurryRule> rules = new ArrayList<>();
    CurryModule home =
        selector instanceof FunctionDefinition found ? found.scope.module : scope.module;
    for (ValueSymbol symbol : home.values.own.values()) {
      if (symbol instanceof ValueSymbol.Constructor constructor
          && constructor.labels().containsAll(labels)) {
        Identifier name =
            new Identifier(Identifier.DIRECT + home.name(), constructor.name().text(), span);
        List<CurryTerm> old = new ArrayList<>();
        constructor.labels().forEach(label -> old.add(Identifier.hidden(label, span)));
        CurryTerm updated = CurryTerm.apply(name, filled(old, constructor, labelled), span);
        rules.add(CurryRule.of(List.of(CurryTerm.apply(name, old, span)), updated));
      }
    }
    if (rules.isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, span, "no constructor has the fields " + String.join(", ", labels));
    }
    return new CurryTerm.Selection(labelled.base(), rules, false, span);
  }
}

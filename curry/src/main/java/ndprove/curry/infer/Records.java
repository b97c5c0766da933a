package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.parse.Declaration;
import ndprove.curry.parse.Rule;
import ndprove.curry.parse.Term;
import ndprove.curry.parse.Term.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Named fields, explained by positional ones. */
final class Records {
  private Records() {}

  static List<Declaration> selectors(Declaration.Data data) {
    Map<String, List<Declaration>> rules = new LinkedHashMap<>();
    for (Declaration.Variant variant : data.variants()) {
      for (Identifier label : variant.labels()) {
        Span span = label.span();
        Identifier value = Identifier.hidden("value", span);
        Term pattern =
            new Term.Labelled(variant.name(), List.of(new Term.Field(label, value)), span);
        rules
            .computeIfAbsent(label.text(), key -> new ArrayList<>())
            .add(new Declaration.Equation(label, Rule.of(List.of(pattern), value)));
      }
    }
    return rules.values().stream().flatMap(List::stream).toList();
  }

  /** A field that is not named becomes {@code _}: any value in a pattern, a free one elsewhere. */
  static Term positional(Term.Labelled labelled, Scope scope) {
    Span span = labelled.span();
    if (!(labelled.base() instanceof Identifier name) || !name.isConstructor()) {
      return update(labelled, scope);
    }
    if (!(scope.find(name) instanceof Symbol.Constructor constructor)) {
      return name;
    }
    List<Term> blanks = Collections.nCopies(constructor.fields().size(), new Term.Wildcard(span));
    return Term.apply(name, filled(blanks, constructor, labelled), span);
  }

  private static List<Term> filled(
      List<Term> defaults, Symbol.Constructor constructor, Term.Labelled labelled) {
    List<Term> arguments = new ArrayList<>(defaults);
    for (Term.Field field : labelled.fields()) {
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

  private static Term update(Term.Labelled labelled, Scope scope) {
    Span span = labelled.span();
    List<String> labels = labelled.fields().stream().map(field -> field.label().text()).toList();
    if (labels.isEmpty()) {
      throw new DiagnosticException(ErrorKind.PARSE, span, "an update must name a field");
    }
    Identifier first = labelled.fields().get(0).label();
    Symbol selector = scope.module.findValue(first);
    if (selector == null) {
      return first;
    }
    List<Rule> rules = new ArrayList<>();
    CurryModule home = selector instanceof Definition found ? found.scope.module : scope.module;
    for (Symbol symbol : home.values.own.values()) {
      if (symbol instanceof Symbol.Constructor constructor
          && constructor.labels().containsAll(labels)) {
        Identifier name =
            new Identifier(Identifier.DIRECT + home.name(), constructor.name().text(), span);
        List<Term> old = new ArrayList<>();
        constructor.labels().forEach(label -> old.add(Identifier.hidden(label, span)));
        Term updated = Term.apply(name, filled(old, constructor, labelled), span);
        rules.add(Rule.of(List.of(Term.apply(name, old, span)), updated));
      }
    }
    if (rules.isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, span, "no constructor has the fields " + String.join(", ", labels));
    }
    return new Term.Selection(labelled.base(), rules, false, span);
  }
}

package ndprove.elab.context;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.PatternSynonym;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.ResolvedName;
import ndprove.kernel.Binder;
import ndprove.kernel.Visibility;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;

/** Replaces a use of a pattern synonym by what it stands for. */
final class SynonymExpansion {
  private final Span span;
  private final Expression.Name name;
  private final List<Expression> given = new ArrayList<>();

  private SynonymExpansion(Span span, Expression.Name name) {
    this.span = span;
    this.name = name;
  }

  /** The same object unless its head is a synonym. Its operators must have been grouped. */
  static Expression of(Expression use, Context context, boolean inPattern) {
    if (!(use.head() instanceof Expression.Name name)) {
      return use;
    }
    List<Entry> entries = context.scope().lookup(name);
    List<PatternSynonym> synonyms = List.of();
    for (Entry entry : entries) {
      if (entry.reference() instanceof PatternSynonym synonym) {
        synonyms = synonyms.isEmpty() ? new ArrayList<>() : synonyms;
        synonyms.add(synonym);
      }
    }
    // An ambiguous name is left for whoever looks it up to report.
    int rivals =
        synonyms.isEmpty()
            ? 0
            : inPattern
                ? Notations.constructorsNamed(name, context).size()
                : entries.size() - synonyms.size();
    if (synonyms.isEmpty() || rivals > 0 || (!inPattern && context.local(name.text()) != null)) {
      return use;
    }
    return new SynonymExpansion(use.span(), name).expand(synonyms, use.arguments(), inPattern);
  }

  private Expression expand(
      List<PatternSynonym> synonyms, List<Argument> arguments, boolean inPattern) {
    List<Binding> missing = new ArrayList<>();
    int next = 0;
    for (Binder parameter : synonyms.get(0).parameters()) {
      if (next < arguments.size() && isFor(parameter, arguments.get(next))) {
        given.add(arguments.get(next++).expression());
      } else if (parameter.hidden()) {
        given.add(new Expression.Underscore(span));
      } else if (next == arguments.size() && !inPattern) {
        // No name of the user's has a semicolon, so this one captures nothing.
        Expression.Name variable = new Expression.Name(span, "p;" + given.size());
        missing.add(
            new Binding.Variables(span, List.of(variable), Visibility.EXPLICIT, null, null));
        given.add(variable);
      } else {
        throw wrongArguments(synonyms.get(0));
      }
    }
    Expression body = instantiate(synonyms.stream().map(PatternSynonym::body).toList());
    if (next == arguments.size()) {
      return missing.isEmpty() ? body : new Expression.Lambda(span, missing, body);
    }
    List<Argument> all = new ArrayList<>(body.arguments());
    all.addAll(arguments.subList(next, arguments.size()));
    return new Expression.Application(span, body.head(), all);
  }

  private static boolean isFor(Binder parameter, Argument argument) {
    return argument.visibility() == parameter.visibility()
        && (argument.name() == null || parameter.name().equals(argument.name()));
  }

  /** Synonyms may share a name if they differ only in their constructors. */
  private Expression instantiate(List<PatternSynonym.Template> alike) {
    PatternSynonym.Template first = alike.get(0);
    if (first instanceof PatternSynonym.Compound compound) {
      return instantiate(compound, alike);
    }
    if (!alike.stream().allMatch(first::equals)) {
      throw ambiguous();
    }
    return first instanceof PatternSynonym.Parameter parameter
        ? given.get(parameter.position())
        : atom((PatternSynonym.Atom) first);
  }

  private Expression instantiate(
      PatternSynonym.Compound first, List<PatternSynonym.Template> alike) {
    Set<Reference> constructors = new LinkedHashSet<>();
    List<List<PatternSynonym.Part>> partsOfEach = new ArrayList<>();
    for (PatternSynonym.Template template : alike) {
      if (!(template instanceof PatternSynonym.Compound compound)
          || compound.parts().size() != first.parts().size()) {
        throw ambiguous();
      }
      constructors.addAll(compound.constructors());
      partsOfEach.add(compound.parts());
    }
    List<Argument> arguments = new ArrayList<>();
    for (PatternSynonym.Part part : first.parts()) {
      int position = arguments.size();
      Expression inner =
          instantiate(partsOfEach.stream().map(parts -> parts.get(position).template()).toList());
      arguments.add(new Argument(inner.span(), inner, part.visibility(), part.label()));
    }
    if (constructors.isEmpty()) {
      return new Expression.RecordLiteral(span, arguments.stream().map(this::assignment).toList());
    }
    Expression head =
        ResolvedName.ofConstructors(name.span(), first.name(), List.copyOf(constructors));
    return arguments.isEmpty() ? head : new Expression.Application(span, head, arguments);
  }

  private Expression.Assignment assignment(Argument field) {
    return new Expression.Assignment(
        new Expression.Name(span, Objects.requireNonNull(field.name())), field.expression());
  }

  private Expression atom(PatternSynonym.Atom atom) {
    Expression read = Parser.expression(new SourceFile("", atom.text()).whole());
    if (read instanceof Expression.Literal literal) {
      return new Expression.Literal(span, literal.number());
    }
    if (read instanceof Expression.Quoted quoted) {
      return new Expression.Quoted(span, quoted.text(), quoted.character());
    }
    return read instanceof Expression.Absurd
        ? new Expression.Absurd(span)
        : new Expression.Underscore(span);
  }

  private DiagnosticException wrongArguments(PatternSynonym synonym) {
    long explicit = synonym.parameters().stream().filter(binder -> !binder.hidden()).count();
    return new DiagnosticException(
        ErrorKind.SCOPE,
        span,
        "the pattern synonym "
            + name.text()
            + " takes "
            + explicit
            + (explicit == 1 ? " argument" : " arguments"));
  }

  private DiagnosticException ambiguous() {
    return new DiagnosticException(
        ErrorKind.SCOPE,
        name.span(),
        name.text() + " names pattern synonyms of different shapes; qualify it");
  }
}

package ndprove.elab.declaration;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Origin;
import ndprove.elab.module.DeclarationContext;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.PatternSynonym;
import ndprove.elab.scope.Section;
import ndprove.kernel.Binder;
import ndprove.kernel.Visibility;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Checks one {@code pattern} declaration, which has scopes but no types. */
final class SynonymDeclaration {
  private final Declaration.Synonym declared;
  private final DeclarationContext enclosing;
  private final List<Binder> parameters = new ArrayList<>();
  private final BitSet used = new BitSet();

  SynonymDeclaration(Declaration.Synonym declared, DeclarationContext enclosing) {
    this.declared = declared;
    this.enclosing = enclosing;
  }

  void check() {
    Expression.Name name = declared.name();
    if (!enclosing.elaboration().attempt(name.text(), name.span(), this::define)) {
      enclosing.bindBroken(name, Origin.Role.CONSTRUCTOR);
    }
  }

  private void define() {
    for (Binding.Variables group : declared.parameters()) {
      group
          .names()
          .forEach(name -> parameters.add(new Binder(name.text(), group.visibility(), false)));
    }
    PatternSynonym.Template body = templateOf(declared.pattern());
    int unused = used.nextClearBit(0);
    if (unused < parameters.size()) {
      throw error(
          declared.name(),
          "the pattern does not use its parameter " + parameters.get(unused).name());
    }
    String name = declared.name().text();
    enclosing.requireFree(declared.name(), Entry.Kind.SYNONYM);
    Entry entry =
        new Entry(
            new PatternSynonym(name, List.copyOf(parameters), body),
            Entry.Kind.SYNONYM,
            Section.ROOT,
            enclosing.spellings().get(name));
    enclosing.context().scope().define(name, entry, enclosing.exported());
  }

  private PatternSynonym.Template templateOf(Expression written) {
    if (written instanceof Expression.Quoted quoted) {
      return new PatternSynonym.Atom(SourcePrinter.print(quoted));
    }
    Expression pattern = Notations.resolvePattern(written, enclosing.context());
    if (pattern instanceof Expression.Underscore
        || pattern instanceof Expression.Absurd
        || pattern instanceof Expression.Literal) {
      return new PatternSynonym.Atom(SourcePrinter.print(pattern));
    }
    List<PatternSynonym.Part> parts = new ArrayList<>();
    if (pattern instanceof Expression.RecordLiteral literal && literal.modules().isEmpty()) {
      for (Expression.Assignment field : literal.fields()) {
        parts.add(
            new PatternSynonym.Part(
                Visibility.EXPLICIT, field.field().text(), templateOf(field.value())));
      }
      return new PatternSynonym.Compound("record", List.of(), parts);
    }
    if (!(pattern.head() instanceof Expression.Name head)) {
      throw error(
          pattern,
          "a pattern synonym may hold only constructors, literals, its parameters, _ and ()");
    }
    List<Entry> constructors = Notations.constructorsNamed(head, enclosing.context());
    if (constructors.isEmpty()) {
      return parameter(head, pattern);
    }
    for (Argument argument : pattern.arguments()) {
      parts.add(
          new PatternSynonym.Part(
              argument.visibility(), argument.name(), templateOf(argument.expression())));
    }
    return new PatternSynonym.Compound(
        head.text(), constructors.stream().map(Entry::reference).toList(), parts);
  }

  private PatternSynonym.Template parameter(Expression.Name name, Expression pattern) {
    int position = parameters.stream().map(Binder::name).toList().indexOf(name.text());
    if (position < 0 || pattern != name) {
      throw enclosing
          .elaboration()
          .log()
          .unlessScopeIncomplete(
              error(name, name.text() + " is neither a constructor nor a parameter of the synonym")
                  .diagnostic());
    }
    if (used.get(position)) {
      throw error(name, name.text() + " may stand only once in the pattern");
    }
    used.set(position);
    return new PatternSynonym.Parameter(position);
  }

  private static DiagnosticException error(Expression place, String message) {
    return new DiagnosticException(ErrorKind.SCOPE, place.span(), message);
  }
}

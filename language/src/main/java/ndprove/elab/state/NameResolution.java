package ndprove.elab.state;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.error.CascadingError;
import ndprove.elab.error.Suggestions;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Scope;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;

/** Looks names up, and says what might have been meant by one that is not in scope. */
public final class NameResolution {
  private NameResolution() {}

  /** The meanings of a name that is not local: one definition, or constructors, or fields. */
  public static List<Entry> lookup(Elaboration elaboration, Expression.Name name, Context context) {
    List<Entry> entries = context.scope().lookup(name);
    if (entries.isEmpty()) {
      throw unbound(elaboration, name, context);
    }
    if (entries.size() > 1 && !Scope.overloads(entries.get(0), entries)) {
      List<String> origins = new ArrayList<>();
      for (Entry entry : entries) {
        Origin origin = Origin.of(entry.constant());
        origins.add(
            "one from "
                + (origin.span() == Span.NOWHERE ? origin.module() : origin.span().toString()));
      }
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.SCOPE,
                  name.span(),
                  name.text() + " is ambiguous; qualify it, or hide all but one of its meanings")
              .withDetails(origins));
    }
    for (Entry entry : entries) {
      requireUsable(elaboration, entry.reference(), name);
    }
    return entries;
  }

  public static void requireUsable(
      Elaboration elaboration, Reference reference, Expression.Name name) {
    if (!reference.allMatch(elaboration::isUsable)) {
      throw new CascadingError(
          Diagnostic.error(
              ErrorKind.SCOPE,
              name.span(),
              name.text() + " cannot be used, since its declaration has an error"));
    }
  }

  /** An operator that is not in scope reads as an argument, so this goes before a type error. */
  public static void requireBound(
      Elaboration elaboration, List<Argument> arguments, Context context) {
    for (Argument argument : arguments) {
      if (argument.expression() instanceof Expression.Name name
          && name.meaning() == null
          && context.local(name.text()) == null
          && context.scope().lookup(name.text()).isEmpty()) {
        throw unbound(elaboration, name, context);
      }
    }
  }

  static RuntimeException unbound(Elaboration elaboration, Expression.Name name, Context context) {
    List<String> details = new ArrayList<>();
    Set<String> candidates = new LinkedHashSet<>();
    if (name.isQualified()) {
      String qualifier = name.text().substring(0, name.text().lastIndexOf('.'));
      for (Namespace module : context.scope().modules(qualifier)) {
        candidates.addAll(module.names().keySet());
      }
      if (context.scope().modules(qualifier).isEmpty()) {
        details.add("There is no module " + qualifier + " in scope.");
      }
    } else {
      for (Context.Local local : context.locals()) {
        candidates.add(local.name());
      }
      candidates.addAll(context.scope().names());
      for (String operator : context.scope().operatorsWith(name.text())) {
        details.add("It is only a part of the operator " + operator + ".");
      }
    }
    for (Context.Local local : context.locals()) {
      if (List.of(local.name().split("[:∷,+]+")).contains(name.text())) {
        details.add(local.name() + " is one name: an operator needs spaces around it.");
      }
    }
    List<String> modules = elaboration.importer().modulesExporting(name.base());
    if (modules.isEmpty()) {
      modules = elaboration.importer().modulesExporting("_" + name.base() + "_");
    }
    Optional<String> lookalike = Suggestions.lookalike(name.base(), candidates);
    if (lookalike.isPresent()) {
      details.add(lookalike.get());
    } else if (!modules.isEmpty()) {
      details.add("To use it, add: open import " + modules.get(0));
    } else {
      details.addAll(Suggestions.of(name.base(), candidates));
    }
    if (name.text().length() == 1 && Character.isUpperCase(name.text().charAt(0))) {
      details.add("If it is a type variable, bind it first: ∀ {" + name.text() + " : Set} → …");
    }
    if (name.text().equals("Prop")) {
      return new DiagnosticException(
          ErrorKind.UNSUPPORTED, name.span(), "the universe Prop is not supported; use Set");
    }
    Diagnostic diagnostic =
        Diagnostic.error(ErrorKind.SCOPE, name.span(), name.text() + " is not in scope")
            .withDetails(details);
    return elaboration.log().isExcused(name.text())
        ? new CascadingError(diagnostic)
        : new DiagnosticException(diagnostic);
  }
}

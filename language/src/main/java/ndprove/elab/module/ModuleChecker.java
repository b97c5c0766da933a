package ndprove.elab.module;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Primitives;
import ndprove.elab.core.Typed;
import ndprove.elab.error.Suggestions;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.ModuleInterface;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Scope;
import ndprove.elab.scope.Section;
import ndprove.elab.scope.Selection;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NotationDeclarations;
import ndprove.elab.term.TelescopeChecker;
import ndprove.elab.variable.Generalised;
import ndprove.kernel.Constant;
import ndprove.kernel.Universes;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Directives;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Checks modules, {@code open} and {@code import}. */
public record ModuleChecker(Elaboration elaboration) {
  /** An {@code open}, an {@code import} or a module application. */
  public void bringIntoScope(
      Declaration.ModuleStatement declaration, DeclarationContext enclosing) {
    if (!elaboration.attempt(
        "the module", declaration.span(), () -> bring(declaration, enclosing))) {
      elaboration.log().markScopeIncomplete();
    }
  }

  /** Gives the context at the end of the module. */
  public Context checkFileModule(Declaration.ModuleDefinition module, Context outer) {
    Context inside = checkBody(module, outer, false);
    return inside == null ? outer : inside;
  }

  private @Nullable Context checkBody(
      Declaration.ModuleDefinition module, Context outer, boolean local) {
    Expression.Name name = module.name();
    elaboration.hold();
    Context inside =
        enter(
            "the module " + name.text(),
            name.span(),
            outer,
            () ->
                Generalised.of(
                        elaboration,
                        outer,
                        around ->
                            new TelescopeChecker(elaboration).bind(module.parameters(), around))
                    .result());
    if (inside == null) {
      elaboration.attempt("the module", name.span(), elaboration::release);
    } else if (elaboration.withParameters(
        inside, name.span(), () -> checkDeclarations(module, inside, local))) {
      return inside;
    }
    elaboration.log().markScopeIncomplete();
    return null;
  }

  private boolean checkDeclarations(
      Declaration.ModuleDefinition module, Context inside, boolean local) {
    Reference telescope = inside.section().telescope();
    boolean usable = telescope == null || elaboration.isUsable(telescope.get());
    if (usable) {
      elaboration.checkDeclarations(module.declarations(), inside, local);
    }
    return usable;
  }

  public void define(Declaration.ModuleDefinition module, DeclarationContext enclosing) {
    Expression.Name name = module.name();
    boolean free =
        name.isAnonymous()
            || elaboration.attempt(
                name.text(), name.span(), () -> enclosing.requireFreeModuleName(name));
    Context inside = checkBody(module, enclosing.context(), enclosing.local());
    if (inside != null && name.isAnonymous()) {
      elaboration.attempt(
          "the module",
          name.span(),
          () -> open(inside.exports(), enclosing.exported(), name.span(), enclosing.context()));
    } else if (inside != null && free) {
      enclosing.bindModule(name.text(), inside.exports());
    }
  }

  /**
   * A new scope inside {@code outer}, in a new section if it has parameters; null after an error.
   */
  public @Nullable Context enter(
      String name, Span span, Context outer, Supplier<Context> parameters) {
    List<Context> entered = new ArrayList<>();
    boolean succeeded =
        elaboration.attempt(
            name,
            span,
            () -> {
              Context inner = parameters.get();
              Context scoped = inner.withScope(inner.scope().child());
              entered.add(
                  inner.size() == outer.size() ? scoped : scoped.enter(newSection(inner, span)));
            });
    return succeeded ? entered.get(0) : null;
  }

  Section newSection(Context context, Span span) {
    Constant telescope = elaboration.newConstant("module", Origin.Role.TELESCOPE, context, span);
    elaboration
        .block()
        .abbreviate(telescope, context, new Typed(Universes.ZERO, Universes.LEVEL.value()));
    return new Section(
        context.size(),
        context.extendsSection() ? context.section() : Section.ROOT,
        Reference.to(telescope));
  }

  // Every variable of the clause or let is a parameter of what is defined in it.
  private Context enterLocal(Context context, @Nullable Span named) {
    Context scoped = context.withScope(context.scope().child());
    if (context.extendsSection() && context.size() == context.section().size()) {
      return scoped;
    }
    return named == null ? scoped.enterUnnamed() : scoped.enter(newSection(context, named));
  }

  /** Gives the context of the clause's right-hand side. */
  public Context checkWhere(Declaration.@Nullable Where where, Context context) {
    if (where == null) {
      return context;
    }
    Expression.Name name = where.moduleName();
    Context inside = enterLocal(context, name == null ? null : name.span());
    elaboration.checkDeclarations(where.declarations(), inside, true);
    if (name != null) {
      Namespace module = inside.exports();
      // The clause itself does not see the module's name, which is for the declarations after it.
      inside = inside.withScope(inside.scope().snapshot());
      if (name.isAnonymous()) {
        open(module, true, name.span(), context);
      } else {
        DeclarationContext enclosing = local(context, true);
        enclosing.requireFreeModuleName(name);
        enclosing.bindModule(name.text(), module);
      }
    }
    return inside;
  }

  public Context openLocally(Declaration.ModuleStatement declaration, Context context) {
    Context inside = enterLocal(context, null);
    bring(declaration, local(inside, false));
    return inside;
  }

  private DeclarationContext local(Context context, boolean exported) {
    return new DeclarationContext(
        elaboration, context, NotationDeclarations.of(List.of()), exported, true);
  }

  private void bring(Declaration.ModuleStatement declaration, DeclarationContext enclosing) {
    Context context = enclosing.context();
    if (declaration instanceof Declaration.Open open) {
      open(find(open.module(), context), open.directives(), open.span(), enclosing);
    } else if (declaration instanceof Declaration.Import imported) {
      importModule(imported, enclosing);
    } else {
      Declaration.ModuleApplication application = (Declaration.ModuleApplication) declaration;
      apply(application, find(application.target(), context), enclosing);
    }
  }

  private void apply(
      Declaration.ModuleApplication application, Namespace source, DeclarationContext enclosing) {
    Expression.Name name = application.name();
    Directives directives = application.directives();
    if (!name.isAnonymous()) {
      enclosing.requireFreeModuleName(name);
    }
    // The directives of a named module that is also opened belong to the opening.
    boolean selectsLater = application.open() && !name.isAnonymous();
    Namespace selected =
        selectsLater ? source : Selection.of(source, directives, elaboration.log()::report);
    Namespace applied =
        new ModuleInstantiation(elaboration, application, selected.section(), enclosing.context())
            .of(selected);
    if (!name.isAnonymous()) {
      enclosing.bindModule(name.text(), applied);
    }
    if (selectsLater) {
      open(applied, directives, application.span(), enclosing);
    } else if (application.open() || name.isAnonymous()) {
      open(
          applied,
          directives.isPublic() || (enclosing.exported() && !application.open()),
          application.span(),
          enclosing.context());
    }
  }

  private void importModule(Declaration.Import imported, DeclarationContext enclosing) {
    String name = imported.module().text();
    Namespace module = Primitives.NAMESPACE;
    if (name.startsWith("Agda.Builtin.Internal.")
        && !elaboration.module().startsWith("Agda.Builtin.")) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, imported.module().span(), name + " is private to the built-in modules");
    }
    if (!name.equals(Primitives.MODULE)) {
      ModuleInterface loaded = elaboration.importer().load(name, imported.module().span());
      // At the prompt, a library with its own numerals shadows the prelude's, as its names do.
      elaboration.bind(
          enclosing.context().scope().isShadowing() && imported.open()
              ? loaded.builtins().orElse(elaboration.builtins())
              : elaboration.builtins().orElse(loaded.builtins()),
          enclosing.context().scope());
      module = loaded.namespace();
    }
    Expression.Name alias = imported.alias();
    Scope scope = enclosing.context().scope();
    if (!imported.arguments().isEmpty()) {
      if (alias == null) {
        scope.addImport(name, module);
      }
      Expression.Name own = alias == null ? new Expression.Name(imported.span(), "_") : alias;
      apply(
          new Declaration.ModuleApplication(
              imported.span(),
              own,
              List.of(),
              imported.module(),
              imported.arguments(),
              imported.open(),
              imported.directives()),
          module,
          imported.open() ? enclosing : enclosing.hidden());
    } else if (imported.open()) {
      scope.addImport(alias == null ? name : alias.text(), module);
      open(module, imported.directives(), imported.span(), enclosing);
    } else {
      scope.addImport(
          alias == null ? name : alias.text(),
          Selection.of(module, imported.directives(), elaboration.log()::report));
    }
  }

  private void open(
      Namespace module, Directives directives, Span span, DeclarationContext enclosing) {
    open(
        Selection.of(module, directives, elaboration.log()::report),
        directives.isPublic(),
        span,
        enclosing.context());
  }

  private static void open(Namespace module, boolean export, Span span, Context context) {
    Scope scope = context.scope();
    if (export && !scope.isShadowing()) {
      for (Map.Entry<String, List<Entry>> named : module.names().entrySet()) {
        for (Entry known : scope.exportedAs(named.getKey())) {
          if (!named.getValue().get(0).reference().equals(known.reference())
              && !named.getKey().equals(Scope.UNNAMED)
              && !Scope.overloads(known, named.getValue())) {
            throw new DiagnosticException(
                ErrorKind.SCOPE,
                span,
                "this would export a second " + named.getKey() + "; hide or rename it");
          }
        }
      }
    }
    scope.open(module, export);
  }

  private Namespace find(Expression.Name name, Context context) {
    List<Namespace> found = context.scope().modules(name.text());
    if (found.size() == 1) {
      return found.get(0);
    }
    Diagnostic diagnostic =
        found.isEmpty()
            ? Diagnostic.error(
                    ErrorKind.SCOPE,
                    name.span(),
                    "there is no module "
                        + name.text()
                        + " in scope; one in another file needs `open import`")
                .withDetails(Suggestions.of(name.text(), context.scope().moduleNames()))
            : Diagnostic.error(
                ErrorKind.SCOPE, name.span(), "several modules are called " + name.text());
    throw elaboration.log().unlessScopeIncomplete(diagnostic);
  }
}

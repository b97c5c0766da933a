package ndprove.elab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Scope;
import ndprove.elab.scope.Section;
import ndprove.elab.scope.Selection;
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
final class Modules {
  private static final AtomicLong SECTIONS = new AtomicLong();

  private final Elaboration elaboration;

  Modules(Elaboration elaboration) {
    this.elaboration = elaboration;
  }

  void check(Declaration declaration, Definer definer) {
    if (declaration instanceof Declaration.ModuleDefinition module) {
      define(module, definer);
    } else if (!elaboration.attempt(
        "the module", declaration.span(), () -> bring(declaration, definer))) {
      elaboration.markScopeIncomplete();
    }
  }

  /** Gives the context at the end of the module. */
  Context checkFileModule(Declaration.ModuleDefinition module, Context outer) {
    Context inside = checkBody(module, outer, false);
    return inside == null ? outer : inside;
  }

  private @Nullable Context checkBody(
      Declaration.ModuleDefinition module, Context outer, boolean local) {
    List<Context> entered = new ArrayList<>();
    Expression.Name name = module.name();
    if (!elaboration.attempt(
        "the module " + name.text(),
        name.span(),
        () ->
            entered.add(
                enter(
                    outer,
                    new Telescopes(elaboration).bind(module.parameters(), outer),
                    name.span())))) {
      elaboration.markScopeIncomplete();
      return null;
    }
    Context inside = entered.get(0);
    Reference telescope = inside.section().telescope();
    if (telescope != null && !Names.isUsable(elaboration, telescope.get())) {
      elaboration.markScopeIncomplete();
      return null;
    }
    new Declarations(elaboration, inside, local).check(module.declarations());
    return inside;
  }

  private void define(Declaration.ModuleDefinition module, Definer definer) {
    Expression.Name name = module.name();
    boolean free =
        name.isAnonymous()
            || elaboration.attempt(
                name.text(), name.span(), () -> definer.requireFreeModuleName(name));
    Context inside = checkBody(module, definer.context(), definer.local());
    if (inside != null && name.isAnonymous()) {
      elaboration.attempt(
          "the module",
          name.span(),
          () ->
              open(
                  inside.scope().exports(inside.section()),
                  definer.exported(),
                  name.span(),
                  definer.context()));
    } else if (inside != null && free) {
      definer.bindModule(name.text(), inside.scope().exports(inside.section()));
    }
  }

  /** A new scope inside {@code outer}; in a new section if {@code inner} has more variables. */
  Context enter(Context outer, Context inner, Span span) {
    Context scoped = inner.withScope(inner.scope().child());
    return inner.size() == outer.size() ? scoped : scoped.enter(newSection(inner, span));
  }

  Section newSection(Context context, Span span) {
    Constant telescope = elaboration.newConstant("module", Origin.Role.TELESCOPE, context, span);
    elaboration
        .block()
        .abbreviate(telescope, context, new Typed(Universes.ZERO, Universes.LEVEL.value()));
    return section(
        context.size(),
        context.extendsSection() ? context.section() : Section.ROOT,
        Reference.to(telescope));
  }

  Section section(int size, Section parent, @Nullable Reference telescope) {
    return new Section(identity(elaboration.module()), size, parent, telescope);
  }

  private static String identity(String module) {
    return module + "#" + SECTIONS.incrementAndGet();
  }

  /** Inside a module that cannot be applied, and has all the variables as its parameters. */
  static Context enterUnnamed(String module, Context context) {
    return context.enter(new Section(identity(module), context.size(), Section.ROOT, null));
  }

  // Every variable of the clause or let is a parameter of what is defined in it.
  private Context enterLocal(Context context, @Nullable Span named) {
    Context scoped = context.withScope(context.scope().child());
    if (context.extendsSection() && context.size() == context.section().size()) {
      return scoped;
    }
    return named == null
        ? enterUnnamed(elaboration.module(), scoped)
        : scoped.enter(newSection(context, named));
  }

  /** Gives the context of the clause's right-hand side. */
  Context checkWhere(Declaration.Where where, Context context) {
    Expression.Name name = where.moduleName();
    Context inside = enterLocal(context, name == null ? null : name.span());
    new Declarations(elaboration, inside, true).check(where.declarations());
    if (name != null) {
      Namespace module = inside.scope().exports(inside.section());
      if (name.isAnonymous()) {
        open(module, true, name.span(), context);
      } else {
        Definer definer = new Definer(elaboration, context, Spellings.of(List.of()), true, true);
        definer.requireFreeModuleName(name);
        definer.bindModule(name.text(), module);
      }
    }
    return inside;
  }

  Context openLocally(Declaration declaration, Context context) {
    Context inside = enterLocal(context, null);
    bring(declaration, new Definer(elaboration, inside, Spellings.of(List.of()), false, true));
    return inside;
  }

  private void bring(Declaration declaration, Definer definer) {
    Context context = definer.context();
    if (declaration instanceof Declaration.Open open) {
      open(find(open.module(), context), open.directives(), open.span(), definer);
    } else if (declaration instanceof Declaration.Import imported) {
      importModule(imported, definer);
    } else {
      Declaration.ModuleApplication application = (Declaration.ModuleApplication) declaration;
      apply(application, find(application.target(), context), definer);
    }
  }

  private void apply(Declaration.ModuleApplication application, Namespace source, Definer definer) {
    Expression.Name name = application.name();
    Directives directives = application.directives();
    if (!name.isAnonymous()) {
      definer.requireFreeModuleName(name);
    }
    // The directives of a named module that is also opened belong to the opening.
    boolean selectsLater = application.open() && !name.isAnonymous();
    Namespace selected =
        selectsLater ? source : Selection.of(source, directives, elaboration::report);
    Namespace applied = new Instantiation(elaboration, application, definer.context()).of(selected);
    if (!name.isAnonymous()) {
      definer.bindModule(name.text(), applied);
    }
    if (selectsLater) {
      open(applied, directives, application.span(), definer);
    } else if (application.open() || name.isAnonymous()) {
      open(
          applied,
          definer.exported() && (directives.isPublic() || !application.open()),
          application.span(),
          definer.context());
    }
  }

  private void importModule(Declaration.Import imported, Definer definer) {
    String name = imported.module().text();
    Namespace module = Primitives.NAMESPACE;
    if (!name.equals(Primitives.MODULE)) {
      ModuleInterface loaded = elaboration.importer.load(name, imported.module().span());
      // At the prompt, a library with its own numerals shadows the prelude's, as its names do.
      elaboration.bind(
          definer.context().scope().isShadowing() && imported.open()
              ? loaded.builtins().orElse(elaboration.builtins())
              : elaboration.builtins().orElse(loaded.builtins()),
          definer.context().scope());
      module = loaded.namespace();
    }
    Expression.Name alias = imported.alias();
    Scope scope = definer.context().scope();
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
          imported.open() ? definer : definer.hidden());
    } else if (imported.open()) {
      scope.addImport(alias == null ? name : alias.text(), module);
      open(module, imported.directives(), imported.span(), definer);
    } else {
      scope.addImport(
          alias == null ? name : alias.text(),
          Selection.of(module, imported.directives(), elaboration::report));
    }
  }

  private void open(Namespace module, Directives directives, Span span, Definer definer) {
    open(
        Selection.of(module, directives, elaboration::report),
        directives.isPublic() && definer.exported(),
        span,
        definer.context());
  }

  private static void open(Namespace module, boolean export, Span span, Context context) {
    Scope scope = context.scope();
    if (export && !scope.isShadowing()) {
      for (Map.Entry<String, List<Entry>> named : module.names().entrySet()) {
        for (Entry known : scope.exportedAs(named.getKey())) {
          if (named.getValue().get(0).reference() != known.reference()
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
    throw elaboration.unlessScopeIncomplete(diagnostic);
  }
}

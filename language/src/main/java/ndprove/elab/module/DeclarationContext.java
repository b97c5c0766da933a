package ndprove.elab.module;

import java.util.List;
import java.util.function.Consumer;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Scope;
import ndprove.elab.scope.Section;
import ndprove.elab.scope.Spelling;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NotationDeclarations;
import ndprove.kernel.Constant;
import ndprove.kernel.Universes;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Brings the names that one list of declarations defines into its scope. */
public record DeclarationContext(
    Elaboration elaboration,
    Context context,
    NotationDeclarations spellings,
    boolean exported,
    boolean local,
    boolean instances) {
  public DeclarationContext(
      Elaboration elaboration,
      Context context,
      NotationDeclarations spellings,
      boolean exported,
      boolean local) {
    this(elaboration, context, spellings, exported, local, false);
  }

  public DeclarationContext hidden() {
    return new DeclarationContext(elaboration, context, spellings, false, local, instances);
  }

  /** For the declarations in a block with this keyword. */
  public DeclarationContext under(Declaration.Modifier modifier) {
    return switch (modifier) {
      case PRIVATE -> hidden();
      case INSTANCE -> withInstances(true);
      case ABSTRACT ->
          new DeclarationContext(
              elaboration, context.seeingAbstract(), spellings, exported, local, instances);
    };
  }

  public DeclarationContext withInstances(boolean on) {
    return new DeclarationContext(elaboration, context, spellings, exported, local, on);
  }

  /** A new constant for a name that is about to be defined; the name must be free. */
  public Constant create(Expression.Name name, Origin.Role role, Context parameters) {
    requireFree(name, kindOf(role));
    return elaboration.newConstant(name.text(), role, parameters, name.span());
  }

  public void requireFree(Expression.Name name, Entry.Kind kind) {
    List<Entry> known = context.scope().lookup(name.text());
    Entry probe = new Entry(Reference.to(Universes.LEVEL), kind, Section.ROOT, Spelling.PLAIN);
    if (!context.scope().isShadowing() && !Scope.overloads(probe, known)) {
      if (known.get(0).kind() == Entry.Kind.SYNONYM) {
        throw new DiagnosticException(
            ErrorKind.SCOPE, name.span(), name.text() + " is already a pattern synonym");
      }
      Origin origin = Origin.of(known.get(0).constant());
      boolean imported =
          !origin.module().equals(elaboration.module()) || origin.span() == Span.NOWHERE;
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          name.span(),
          name.text() + " is already defined",
          imported
              ? "It comes from "
                  + origin.module()
                  + ": choose another name, or add `hiding ("
                  + name.text()
                  + ")` where that is opened."
              : "The earlier one is at " + origin.span() + ".");
    }
    if (context.local(name.text()) != null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, name.span(), name.text() + " is already the name of a variable");
    }
  }

  private static Entry.Kind kindOf(Origin.Role role) {
    return switch (role) {
      case CONSTRUCTOR -> Entry.Kind.CONSTRUCTOR;
      case PROJECTION, IRRELEVANT_FIELD -> Entry.Kind.FIELD;
      case VARIABLE -> Entry.Kind.VARIABLE;
      default -> Entry.Kind.DEFINITION;
    };
  }

  public Entry bind(Constant constant) {
    String name = constant.name();
    Origin.Role role = Origin.of(constant).role();
    if (!local
        && context.seesAbstract()
        && (role == Origin.Role.FUNCTION || role == Origin.Role.CONSTRUCTOR)) {
      Origin.of(constant).markAbstract();
      elaboration.bind(elaboration.builtins().withAbstract(), context.scope());
    }
    Entry entry =
        new Entry(
            Reference.to(constant),
            kindOf(Origin.of(constant).role()),
            context.section(),
            spellings.get(name),
            instances && Origin.of(constant).role() != Origin.Role.VARIABLE);
    if (!name.equals(Scope.UNNAMED) || instances) {
      context.scope().define(name, entry, exported);
    }
    if (entry.kind() != Entry.Kind.VARIABLE) {
      elaboration.noteDefined(constant, local);
    }
    return entry;
  }

  /** Checks the declaration of a name, and says whether that succeeded. Either way it is bound. */
  public boolean declare(Expression.Name name, Origin.Role role, Consumer<Constant> check) {
    boolean declared =
        elaboration.attempt(
            name.text(), name.span(), () -> check.accept(create(name, role, context)));
    if (!declared) {
      bindBroken(name, role);
    }
    return declared;
  }

  /** Binds a name whose declaration failed, so that its uses are not reported as well. */
  public void bindBroken(Expression.Name name, Origin.Role role) {
    if (!name.isAnonymous()
        && !name.isQualified()
        && context.scope().lookup(name.text()).isEmpty()) {
      Constant constant = elaboration.newConstant(name.text(), role, context, name.span());
      Origin.of(constant).fail();
      context
          .scope()
          .define(
              name.text(),
              new Entry(
                  Reference.to(constant), kindOf(role), Section.ROOT, spellings.get(name.text())),
              exported);
    }
  }

  public void requireFreeModuleName(Expression.Name name) {
    if (name.isQualified()) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          name.span(),
          "only the module of a whole file can have a qualified name");
    }
    if (!context.scope().isShadowing() && context.scope().definesModule(name.text())) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, name.span(), "there is already a module " + name.text());
    }
  }

  public void bindModule(String name, Namespace module) {
    context.scope().define(name, module, exported);
  }
}

package ndprove.elab.module;

import java.util.List;
import java.util.Objects;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Alias;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Closing;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Section;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NameResolution;
import ndprove.elab.term.ApplicationChecker;
import ndprove.elab.term.TelescopeChecker;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.operator.Operators;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Applies a module to arguments: each of its names becomes an {@link Alias} that has them. */
final class ModuleInstantiation {
  private final Elaboration elaboration;
  private final Declaration.ModuleApplication application;
  private final Context outer;
  private final Section source;
  private Context inside;

  ModuleInstantiation(
      Elaboration elaboration,
      Declaration.ModuleApplication application,
      Section source,
      Context outer) {
    this.elaboration = elaboration;
    this.application = application;
    this.source = source;
    this.outer = outer;
    this.inside = outer;
  }

  Namespace of(Namespace module) {
    inside = new TelescopeChecker(elaboration).bind(application.parameters(), outer);
    if (application.arguments().isEmpty()
        && inside.size() == outer.size()
        && inside.argumentsOf(source).length == source.size()) {
      return module;
    }
    Variable collect = new Variable("collect", telescopeType());
    Value collected = checkArguments(collect);
    elaboration.solver().settle();
    Constant holder =
        elaboration.newConstant("module", Origin.Role.TELESCOPE, inside, application.span());
    elaboration
        .block()
        .abbreviate(
            holder,
            inside.bind("_", Binder.ANONYMOUS, collect),
            new Typed(collected, Universes.LEVEL.value()));
    boolean addsParameters = inside.size() > outer.size();
    Section target =
        addsParameters
            ? new ModuleChecker(elaboration).newSection(inside, application.span())
            : outer.section();
    return new AliasedNames(Reference.to(holder), source, target, inside.size(), addsParameters)
        .copy(module);
  }

  /** A function type over the parameters of the module that is applied. */
  private Value telescopeType() {
    Reference telescope = source.telescope();
    if (telescope != null) {
      NameResolution.requireUsable(elaboration, telescope, application.target());
      return Alias.call(telescope, Value.NONE).type();
    }
    // The module is in a `where` block, and has the variables of its clause.
    Value[] arguments = inside.argumentsOf(source);
    Value type = Universes.LEVEL.value();
    for (int index = arguments.length - 1; index >= 0; index--) {
      boolean irrelevant =
          inside.variables().contains(arguments[index])
              && inside.binders().get(inside.variables().indexOf(arguments[index])).irrelevant();
      type =
          Closing.arrow(
              Binder.ANONYMOUS.withIrrelevance(irrelevant),
              Objects.requireNonNullElse(Types.of(arguments[index]), Universes.SET),
              type);
    }
    return type;
  }

  // Parameters that get no argument become parameters of the new module.
  private Value checkArguments(Variable collect) {
    Expression.Name name = application.target();
    List<Argument> written =
        Operators.resolveArguments(application.arguments(), Notations.ofExpressions(inside));
    Value[] known = inside.argumentsOf(source);
    Typed start =
        new Typed(
            Evaluator.apply(collect, known),
            Objects.requireNonNull(Types.applied(collect.type(), known)));
    if (!written.isEmpty() && (source.telescope() == null || known.length == source.size())) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          written.get(0).span(),
          "the module " + name.text() + " takes no arguments");
    }
    if (written.size() == 1 && written.get(0).expression() instanceof Expression.Ellipsis) {
      return takeRecordAsInstance(start);
    }
    Typed applied = ApplicationChecker.apply(elaboration, name, start, written, inside);
    return FunctionTypes.saturate(applied, pi -> addParameter(pi, pi.binder()));
  }

  // In `R {{...}}` the last parameter, which for a record is the record itself, is an instance.
  private Value takeRecordAsInstance(Typed telescope) {
    int last = inside.size() + FunctionTypes.bindersOf(telescope.type()).size() - 1;
    return FunctionTypes.saturate(
        telescope,
        pi ->
            addParameter(
                pi, inside.size() == last ? pi.binder().as(Visibility.INSTANCE) : pi.binder()));
  }

  private Variable addParameter(Value.Pi pi, Binder binder) {
    Variable parameter = pi.fresh();
    inside = inside.bind("_", binder, parameter);
    return parameter;
  }
}

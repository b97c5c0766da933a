package ndprove.elab.module;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Section;
import ndprove.elab.scope.Spelling;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NameResolution;
import ndprove.elab.term.ApplicationChecker;
import ndprove.elab.term.TelescopeChecker;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.operator.Operators;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Applies a module to arguments: each of its definitions gets an alias that has them filled in. */
final class ModuleInstantiation {
  private final Elaboration elaboration;
  private final Declaration.ModuleApplication application;
  private final Context outer;
  private final Map<Reference, Reference> aliases = new HashMap<>();
  private final Map<Section, Section> sections = new HashMap<>();
  private Context inside;
  private Section source = Section.ROOT;
  private Section target = Section.ROOT;
  private Value[] arguments = Value.NONE;

  ModuleInstantiation(
      Elaboration elaboration, Declaration.ModuleApplication application, Context outer) {
    this.elaboration = elaboration;
    this.application = application;
    this.outer = outer;
    this.inside = outer;
  }

  Namespace of(Namespace module) {
    inside = new TelescopeChecker(elaboration).bind(application.parameters(), outer);
    if (application.arguments().isEmpty() && inside.size() == outer.size()) {
      return module;
    }
    source = module.section();
    checkArguments();
    elaboration.solver().settle();
    target =
        inside.size() == outer.size()
            ? outer.section()
            : new ModuleChecker(elaboration).newSection(inside, application.span());
    return copy(module);
  }

  // Parameters that get no argument become parameters of the new module.
  private void checkArguments() {
    Expression.Name name = application.target();
    List<Argument> written =
        Operators.resolveArguments(application.arguments(), Notations.ofExpressions(inside));
    Reference telescope = source.telescope();
    if (telescope == null || inside.argumentsOf(source).length == source.size()) {
      if (!written.isEmpty()) {
        throw new DiagnosticException(
            ErrorKind.TYPE,
            written.get(0).span(),
            "the module " + name.text() + " takes no arguments");
      }
      arguments = inside.argumentsOf(source);
      return;
    }
    NameResolution.requireUsable(elaboration, telescope.get(), name);
    Typed start = inside.use(new Entry(telescope, Entry.Kind.DEFINITION, source, Spelling.PLAIN));
    if (written.size() == 1 && written.get(0).expression() instanceof Expression.Ellipsis) {
      takeRecordAsInstance(start);
      return;
    }
    Typed applied = ApplicationChecker.apply(elaboration, name, start, written, inside);
    arguments = ((Global) FunctionTypes.saturate(applied, this::addParameter)).arguments();
  }

  // In `R {{...}}` the parameters of the record are implicit, and the record is an instance.
  private void takeRecordAsInstance(Typed telescope) {
    int last = inside.size() + FunctionTypes.bindersOf(telescope.type()).size() - 1;
    Value applied =
        FunctionTypes.saturate(
            telescope,
            pi ->
                addParameter(
                    pi, inside.size() == last ? pi.binder().as(Visibility.INSTANCE) : pi.binder()));
    arguments = ((Global) applied).arguments();
    if (!(Evaluator.whnf(inside.variables().get(last).type()) instanceof Global type
        && Origin.of(type.constant()).role() == Origin.Role.RECORD)) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          application.target().span(),
          "{{...}} needs the module of a record, and "
              + application.target().text()
              + " is not one");
    }
  }

  private Variable addParameter(Value.Pi pi) {
    return addParameter(pi, pi.binder());
  }

  private Variable addParameter(Value.Pi pi, Binder binder) {
    Variable parameter = pi.fresh();
    inside = inside.bind("_", binder, parameter);
    return parameter;
  }

  private Namespace copy(Namespace module) {
    return new Namespace(
        copy(module.names(), this::copy),
        copy(module.modules(), this::copy),
        copy(module.section()));
  }

  private static <T> Map<String, List<T>> copy(Map<String, List<T>> table, UnaryOperator<T> copy) {
    Map<String, List<T>> copies = new LinkedHashMap<>();
    table.forEach((name, meanings) -> copies.put(name, meanings.stream().map(copy).toList()));
    return copies;
  }

  private Entry copy(Entry entry) {
    int shared = entry.section().sharedWith(source).size();
    boolean unaffected = shared == 0 && inside.size() == outer.size();
    if (unaffected
        || entry.kind() == Entry.Kind.SYNONYM
        || !elaboration.isUsable(entry.constant())) {
      return entry;
    }
    Origin.Role role =
        entry.kind() == Entry.Kind.DEFINITION || entry.kind() == Entry.Kind.VARIABLE
            ? Origin.Role.ALIAS
            : Origin.Role.INLINE_ALIAS;
    Context parameters = inside;
    if (entry.kind() == Entry.Kind.CONSTRUCTOR
        || (entry.kind() == Entry.Kind.FIELD && shared < entry.section().size())) {
      parameters = inside.hidden();
    } else if (entry.kind() == Entry.Kind.FIELD
        && shared > 0
        && arguments[shared - 1] instanceof Variable self) {
      parameters = inside.hiddenExcept(self);
    }
    return new Entry(
        alias(entry.reference(), shared, role, parameters),
        entry.kind(),
        copy(entry.section()),
        entry.spelling(),
        entry.instance());
  }

  private Section copy(Section section) {
    Section shared = section.sharedWith(source);
    Section parent = section.parent();
    if (section == shared || parent == null) {
      return target;
    }
    Section known = sections.get(section);
    if (known == null) {
      Reference telescope = section.telescope();
      known =
          new Section(
              inside.size() + section.size() - shared.size(),
              copy(parent),
              telescope == null
                  ? null
                  : alias(telescope, shared.size(), Origin.Role.TELESCOPE, inside));
      sections.put(section, known);
    }
    return known;
  }

  private Reference alias(Reference original, int given, Origin.Role role, Context parameters) {
    Reference known = aliases.get(original);
    if (known == null) {
      Constant constant = original.get();

      Constant alias =
          elaboration.newConstant(constant.name(), role, parameters, application.span());
      Origin.of(alias).irrelevant(Origin.of(constant).isIrrelevant());
      Typed meaning = Typed.call(constant, Arrays.copyOf(arguments, given));
      elaboration.block().abbreviate(alias, parameters, meaning);
      known = Reference.to(alias);
      aliases.put(original, known);
    }
    return known;
  }
}

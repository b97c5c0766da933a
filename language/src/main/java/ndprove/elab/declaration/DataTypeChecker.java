package ndprove.elab.declaration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import ndprove.elab.context.Context;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Origin;
import ndprove.elab.error.CascadingError;
import ndprove.elab.error.IrrelevanceErrors;
import ndprove.elab.match.AxiomK;
import ndprove.elab.module.DeclarationContext;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Scope;
import ndprove.elab.state.Elaboration;
import ndprove.elab.term.TelescopeChecker;
import ndprove.elab.variable.Generalised;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.LevelForm;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Checks the signatures of data types and records, and the constructors of data types. */
final class DataTypeChecker {
  /**
   * A type that awaits its definition. {@code inside} has its parameters as variables, and {@code
   * before} just those that are generalised.
   */
  record Header(
      Constant type,
      List<Binding> written,
      Context before,
      Context inside,
      DeclarationContext enclosing) {
    /** The type applied to its parameters. */
    Value applied() {
      return Evaluator.apply(type.value(), inside.arguments());
    }
  }

  private record Opening(Context inside, @Nullable Value recordSort) {}

  private final Elaboration elaboration;
  private final Map<String, Header> awaited = new LinkedHashMap<>();

  DataTypeChecker(Elaboration elaboration) {
    this.elaboration = elaboration;
  }

  void check(Declaration.Data data, DeclarationContext enclosing) {
    if (data.type() != null) {
      declare(data.name(), data.parameters(), data.type(), Origin.Role.DATA, enclosing);
    }
    List<Declaration.Signature> constructors = data.constructors();
    if (constructors != null
        && !define(
            data.name(),
            data.parameters(),
            Origin.Role.DATA,
            header -> constructors(header, constructors))) {
      for (Declaration.Signature constructor : constructors) {
        enclosing.bindBroken(constructor.name(), Origin.Role.CONSTRUCTOR);
      }
    }
  }

  void check(Declaration.RecordType recordType, DeclarationContext enclosing) {
    if (recordType.type() != null) {
      declare(
          recordType.name(),
          recordType.parameters(),
          recordType.type(),
          Origin.Role.RECORD,
          enclosing);
    }
    Declaration.RecordBody body = recordType.body();
    List<Runnable> rest = new ArrayList<>();
    if (body != null
        && !define(
            recordType.name(),
            recordType.parameters(),
            Origin.Role.RECORD,
            header -> rest.add(new RecordTypeChecker(elaboration, header, body).define()))) {
      elaboration.log().markScopeIncomplete();
    } else {
      rest.forEach(Runnable::run);
    }
  }

  void requireDefinitions() {
    for (Header header : awaited.values()) {
      Span span = Origin.of(header.type()).span();
      elaboration.attempt(
          header.type().name(),
          span,
          () -> {
            elaboration.release();
            throw new DiagnosticException(
                ErrorKind.SCOPE, span, header.type() + " is declared but never defined");
          });
    }
  }

  private void declare(
      Expression.Name name,
      List<Binding> parameters,
      Expression written,
      Origin.Role role,
      DeclarationContext enclosing) {
    Context context = enclosing.context();
    enclosing.declare(
        name,
        role,
        type -> {
          enclosing.requireFreeModuleName(name);
          Generalised<Opening> generalised =
              Generalised.of(
                  elaboration, context, around -> open(parameters, written, role, around));
          Context inside = generalised.result().inside();
          Value recordSort = generalised.result().recordSort();
          Value sort =
              recordSort == null ? Generalised.ofType(elaboration, written, inside) : recordSort;
          elaboration.solver().settle();
          requireSort(
              role == Origin.Role.DATA ? FunctionTypes.resultOf(sort) : Evaluator.whnf(sort),
              written.span(),
              inside);
          retireConstructors(name.text(), context.scope());
          elaboration.block().declare(type, inside, sort);
          enclosing.bind(type);
          awaited.put(
              name.text(),
              new Header(
                  type, parameters, generalised.context(), inside, enclosing.withInstances(false)));
          elaboration.hold();
        });
  }

  // A variable in the type of a data type is an index. A record has none, so there it is a
  // parameter.
  private Opening open(List<Binding> parameters, Expression type, Origin.Role role, Context outer) {
    Context inside = new TelescopeChecker(elaboration).bind(parameters, outer);
    return new Opening(
        inside, role == Origin.Role.RECORD ? elaboration.checkType(type, inside) : null);
  }

  private void requireSort(Value result, Span span, Context context) {
    if (result instanceof Value.Flexible) {
      elaboration.unify(result, Universes.SET, span, context);
    } else if (!Universes.isSort(result)) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          span,
          "this must end in a universe such as Set, and ends in " + context.show(result));
    }
  }

  // At the prompt, a type that is defined again takes the old one's constructors and fields away.
  private static void retireConstructors(String name, Scope scope) {
    for (Entry old : scope.lookup(name)) {
      if (old.original().definition() instanceof Definition.Data data) {
        retireFields(name, scope);
        for (Constant constructor : data.constructors()) {
          for (Entry entry : scope.lookup(constructor.name())) {
            if (entry.constant() == constructor) {
              scope.hide(constructor.name(), entry);
            }
          }
        }
      }
    }
  }

  private static void retireFields(String record, Scope scope) {
    for (Namespace module : scope.modules(record)) {
      module
          .names()
          .forEach(
              (name, members) -> {
                for (Entry entry : scope.lookup(name)) {
                  if (entry.kind() == Entry.Kind.FIELD
                      && members.stream()
                          .anyMatch(own -> own.reference().equals(entry.reference()))) {
                    scope.hide(name, entry);
                  }
                }
              });
    }
  }

  private boolean define(
      Expression.Name name, List<Binding> parameters, Origin.Role role, Consumer<Header> action) {
    Header header = awaited.remove(name.text());
    return elaboration.attempt(
        name.text(),
        name.span(),
        () -> {
          if (header != null) {
            elaboration.release();
          }
          if (header == null || Origin.of(header.type()).role() != role) {
            Diagnostic diagnostic =
                Diagnostic.error(
                    ErrorKind.SCOPE,
                    name.span(),
                    name.text() + " has no matching signature; give it a type, as in `: Set`");
            throw header == null
                ? new CascadingError(diagnostic)
                : new DiagnosticException(diagnostic);
          }
          action.accept(header.written() == parameters ? header : rename(header, parameters));
        });
  }

  /** The definition after a signature names the parameters afresh, and may skip implicit ones. */
  private Header rename(Header header, List<Binding> parameters) {

    Context inside = header.inside();
    Context renamed = header.before();
    for (Binding binding : parameters) {
      if (!(binding instanceof Binding.Variables group)) {
        throw new DiagnosticException(
            ErrorKind.PARSE, binding.span(), "expected the name of a parameter");
      }
      for (Expression.Name name : group.names()) {
        renamed = skipImplicit(inside, renamed, group);
        int next = renamed.size();
        if (next == inside.size()
            || inside.binders().get(next).visibility() != group.visibility()) {
          throw new DiagnosticException(
              ErrorKind.TYPE,
              name.span(),
              "the signature of " + header.type() + " has no such parameter");
        }
        if (group.irrelevant() && !inside.binders().get(next).irrelevant()) {
          throw IrrelevanceErrors.binder(name.span());
        }
        Variable variable = inside.variables().get(next);
        if (group.type() != null) {
          elaboration.unify(
              variable.type(), elaboration.checkType(group.type(), renamed), name.span(), renamed);
        }
        renamed = renamed.bind(name.text(), inside.binders().get(next), variable);
      }
    }
    renamed = skipImplicit(inside, renamed, null);
    if (renamed.size() < inside.size()) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          Origin.of(header.type()).span(),
          "the definition of " + header.type() + " must name each of its parameters");
    }
    return new Header(header.type(), parameters, header.before(), renamed, header.enclosing());
  }

  private static Context skipImplicit(
      Context inside, Context sofar, Binding.@Nullable Variables upTo) {
    Context context = sofar;
    while (context.size() < inside.size()) {
      Binder binder = inside.binders().get(context.size());
      if (!binder.hidden()
          || (upTo != null
              && upTo.visibility() == binder.visibility()
              && (upTo.label() == null || binder.name().equals(upTo.label())))) {
        break;
      }
      context = context.bind("_", binder, inside.variables().get(context.size()));
    }
    return context;
  }

  private void constructors(Header header, List<Declaration.Signature> signatures) {
    Context parameters = header.inside().hidden();
    if (!elaboration.options().axiomK()) {
      AxiomK.requireSmall(
          Objects.requireNonNull(Types.of(header.applied())),
          "an index of " + header.type(),
          Origin.of(header.type()).span());
    }
    List<Constant> constructors = new ArrayList<>();
    Map<String, List<Entry>> names = new LinkedHashMap<>();
    for (Declaration.Signature signature : signatures) {
      Expression.Name name = signature.name();
      if (names.containsKey(name.text()) || name.isAnonymous()) {
        throw new DiagnosticException(
            ErrorKind.SCOPE,
            name.span(),
            "each constructor of " + header.type() + " needs a name of its own");
      }
      Constant constructor =
          header.enclosing().create(name, Origin.Role.CONSTRUCTOR, header.enclosing().context());
      Generalised<Value> generalised =
          Generalised.of(
              elaboration,
              parameters,
              inner -> {
                // The parameters of the result may settle what the variables have brought along.
                Value written = elaboration.checkType(signature.type(), inner);
                elaboration.solver().finishTasks();
                requireTarget(header, written, signature);
                return written;
              });
      elaboration.solver().settle();
      Value type = generalised.context().closeFrom(parameters.size(), generalised.result());
      fitFields(elaboration, header, type, signature.span());
      if (!elaboration.options().axiomK()) {
        AxiomK.requireSmall(type, "an argument of " + name.text(), name.span());
      }
      elaboration.block().draft(constructor, parameters, type);
      constructors.add(constructor);
      names.put(
          name.text(),
          List.of(header.enclosing().withInstances(signature.instance()).bind(constructor)));
    }
    elaboration.block().define(header.type(), parameters.size(), false, constructors);
    header
        .enclosing()
        .bindModule(
            header.type().name(),
            new Namespace(names, Map.of(), header.enclosing().context().section()));
  }

  /** An unknown level of a field can only be zero if the field would otherwise be too large. */
  static void fitFields(Elaboration elaboration, Header header, Value constructorType, Span span) {
    if (elaboration.solver().unsolved().isEmpty()
        || !(FunctionTypes.resultOf(header.type().type()) instanceof Value.Sort own)) {
      return;
    }
    LevelForm bound = LevelForm.of(own.level());
    Value rest = constructorType;
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      if (bound.atoms().isEmpty() && Types.sortOf(pi.domain()) instanceof Value.Sort sort) {
        for (LevelForm.Atom atom : LevelForm.of(sort.level()).atoms()) {
          if (atom.value() instanceof Value.Flexible && atom.offset().equals(bound.floor())) {
            elaboration.unify(Universes.ZERO, atom.value(), span, header.inside());
          }
        }
      }
      rest = pi.instantiate(pi.fresh());
    }
  }

  private void requireTarget(Header header, Value type, Declaration.Signature signature) {
    Context inside = header.inside();
    Value result = FunctionTypes.resultOf(type);
    if (result instanceof Value.Flexible) {
      elaboration.unify(result, header.applied(), signature.type().span(), inside);
      result = FunctionTypes.resultOf(type);
    }
    DiagnosticException wrong =
        new DiagnosticException(
            ErrorKind.TYPE,
            signature.type().span(),
            "the type of "
                + signature.name().text()
                + " must end in "
                + header.type()
                + ", applied to its parameters as they are declared",
            "What varies between constructors is an index, and goes after the colon of the data type.");
    if (!(result instanceof Global target) || target.constant() != header.type()) {
      throw wrong;
    }
    try {
      for (int index = 0; index < inside.size(); index++) {
        elaboration.unify(
            inside.variables().get(index), target.arguments()[index], signature.span(), inside);
      }
    } catch (DiagnosticException otherParameter) {
      throw wrong;
    }
  }
}

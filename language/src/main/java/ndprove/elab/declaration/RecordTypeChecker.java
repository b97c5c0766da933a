package ndprove.elab.declaration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.core.RecordFields;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Closing;
import ndprove.elab.module.DeclarationContext;
import ndprove.elab.module.ModuleChecker;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NotationDeclarations;
import ndprove.elab.term.LetChecker;
import ndprove.elab.variable.Generalised;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Checks a record: first its constructor, then the module of its fields and definitions. */
final class RecordTypeChecker {
  private final Elaboration elaboration;
  private final DataTypeChecker.Header header;
  private final Declaration.RecordBody body;
  private int nextField;

  RecordTypeChecker(
      Elaboration elaboration, DataTypeChecker.Header header, Declaration.RecordBody body) {
    this.elaboration = elaboration;
    this.header = header;
    this.body = body;
  }

  /** Defines the type, and gives the check of its module, to be run once the type is admitted. */
  Runnable define() {
    Context parameters = header.inside().hidden();
    Context all = bindFields(parameters);
    elaboration.solver().settle();
    List<Variable> fields = all.variables().subList(parameters.size(), all.size());
    DeclarationContext enclosing = header.enclosing();
    Constant type = header.type();
    Expression.Name name = body.constructor();
    Constant constructor =
        name == null
            ? elaboration.newConstant(
                RecordFields.ANONYMOUS_CONSTRUCTOR,
                Origin.Role.CONSTRUCTOR,
                enclosing.context(),
                Origin.of(type).span())
            : enclosing.create(name, Origin.Role.CONSTRUCTOR, enclosing.context());
    Value constructorType =
        Closing.pi(all.binders().subList(parameters.size(), all.size()), fields, header.applied());
    DataTypeChecker.fitFields(elaboration, header, constructorType, Origin.of(type).span());
    elaboration.block().draft(constructor, parameters, constructorType);
    elaboration.block().define(type, parameters.size(), hasEta(fields), List.of(constructor));
    return () -> {
      checkModule(parameters, constructor);
      if (name != null) {
        enclosing.withInstances(body.instanceConstructor()).bind(constructor);
      }
    };
  }

  private boolean hasEta(List<Variable> fields) {
    for (Variable field : fields) {
      if (!body.inductive()
          && Occurrences.any(
              field.type(),
              part -> part instanceof Global global && global.constant() == header.type())) {
        throw new DiagnosticException(
            ErrorKind.POSITIVITY,
            Origin.of(header.type()).span(),
            "the record " + header.type() + " contains itself, so it must be declared `inductive`");
      }
      if (body.inductive()
          && Occurrences.any(
              field.type(),
              part -> part instanceof Global global && !global.constant().isAdmitted())) {
        return false;
      }
    }
    return Objects.requireNonNullElse(body.eta(), elaboration.options().eta());
  }

  // A definition between fields may be used by later ones, so there it is read as a let.
  private Context bindFields(Context parameters) {
    NotationDeclarations spellings = NotationDeclarations.of(body.declarations());
    List<Declaration> between = new ArrayList<>();
    Set<String> names = new HashSet<>();
    Context context = parameters;
    for (Declaration declaration : body.declarations()) {
      if (declaration instanceof Declaration.Field field) {
        context = new LetChecker(elaboration).bind(between, spellings, context);
        between.clear();
        String name = field.name().text();
        if (!names.add(name)) {
          throw new DiagnosticException(
              ErrorKind.SCOPE, field.name().span(), "there is already a field " + name);
        }
        Variable variable =
            new Variable(name, Generalised.ofType(elaboration, field.type(), context));
        context =
            context
                .bind("_", new Binder(name, field.visibility(), field.irrelevant()), variable)
                .define(name, Typed.of(variable), spellings.get(name), field.irrelevant());
      } else {
        between.add(declaration);
      }
    }
    return context;
  }

  private void checkModule(Context parameters, Constant constructor) {
    if (!elaboration.isUsable(constructor)) {
      elaboration.log().markScopeIncomplete();
      return;
    }
    Variable self = new Variable("r", header.applied());
    Context withSelf = parameters.bind("_", new Binder("r", false), self);
    Context inside =
        new ModuleChecker(elaboration)
            .enter(
                header.type().name(),
                Origin.of(header.type()).span(),
                header.enclosing().context(),
                () -> withSelf);
    if (inside != null) {
      new DeclarationChecker(elaboration, inside, header.enclosing().local())
          .withFields((field, enclosing) -> project(field, enclosing, self, constructor))
          .check(body.declarations());
      header.enclosing().bindModule(header.type().name(), inside.exports());
    }
  }

  private void project(
      Declaration.Field field, DeclarationContext enclosing, Variable self, Constant constructor) {
    int index = nextField++;
    Context inside = enclosing.context();
    Value type = Types.ofField((Global) header.applied(), self, constructor, index);
    if (type == null) {
      throw new DiagnosticException(
          ErrorKind.PARSE, field.span(), "a field cannot stand inside another block");
    }
    if (field.irrelevant()) {
      Constant name = enclosing.create(field.name(), Origin.Role.IRRELEVANT_FIELD, inside);
      elaboration.block().abbreviate(name, inside, Typed.of(self));
      enclosing.bind(name);
      return;
    }
    Constant projection = enclosing.create(field.name(), Origin.Role.PROJECTION, inside);
    elaboration
        .block()
        .abbreviate(
            projection, inside, new Typed(Evaluator.project(self, constructor, index), type));
    enclosing.withInstances(field.instance()).bind(projection);
  }
}

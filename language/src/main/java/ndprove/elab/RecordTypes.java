package ndprove.elab;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.match.Closing;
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
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Checks a record: first its constructor, then the module of its fields and definitions. */
final class RecordTypes {
  /** A keyword, so that no constructor with a name of its own is called so. */
  static final String ANONYMOUS_CONSTRUCTOR = "record";

  private final Elaboration elaboration;
  private final DataTypes.Header header;
  private final Declaration.RecordBody body;
  private int nextField;

  RecordTypes(Elaboration elaboration, DataTypes.Header header, Declaration.RecordBody body) {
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
    Definer definer = header.definer();
    Constant type = header.type();
    Expression.Name name = body.constructor();
    Constant constructor =
        name == null
            ? elaboration.newConstant(
                ANONYMOUS_CONSTRUCTOR,
                Origin.Role.CONSTRUCTOR,
                definer.context(),
                Origin.of(type).span())
            : definer.create(name, Origin.Role.CONSTRUCTOR, definer.context());
    Value constructorType =
        Closing.pi(all.binders().subList(parameters.size(), all.size()), fields, header.applied());
    DataTypes.fitFields(elaboration, header, constructorType, Origin.of(type).span());
    elaboration.block().draft(constructor, parameters, constructorType);
    elaboration.block().define(type, parameters.size(), hasEta(fields), List.of(constructor));
    return () -> {
      checkModule(parameters, constructor);
      if (name != null) {
        definer.bind(constructor);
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
    return !Boolean.FALSE.equals(body.eta());
  }

  // A definition between fields may be used by later ones, so there it is read as a let.
  private Context bindFields(Context parameters) {
    Spellings spellings = Spellings.of(body.declarations());
    List<Declaration> between = new ArrayList<>();
    Set<String> names = new HashSet<>();
    Context context = parameters;
    for (Declaration declaration : body.declarations()) {
      if (declaration instanceof Declaration.Field field) {
        context = new Lets(elaboration).bind(between, spellings, context);
        between.clear();
        String name = field.name().text();
        if (!names.add(name)) {
          throw new DiagnosticException(
              ErrorKind.SCOPE, field.name().span(), "there is already a field " + name);
        }
        Variable variable =
            new Variable(name, elaboration.expressions.checkType(field.type(), context));
        context =
            context
                .bind("_", new Binder(name, field.hidden()), variable)
                .define(name, new Typed(variable, variable.type()), spellings.get(name));
      } else {
        between.add(declaration);
      }
    }
    return context;
  }

  private void checkModule(Context parameters, Constant constructor) {
    if (!Names.isUsable(elaboration, constructor)) {
      elaboration.markScopeIncomplete();
      return;
    }
    Variable self = new Variable("r", header.applied());
    Modules modules = new Modules(elaboration);
    Span span = Origin.of(header.type()).span();
    List<Context> entered = new ArrayList<>();
    Context outer = header.definer().context();
    if (elaboration.attempt(
        header.type().name(),
        span,
        () ->
            entered.add(
                modules.enter(outer, parameters.bind("_", new Binder("r", false), self), span)))) {
      Context inside = entered.get(0);
      new Declarations(elaboration, inside, header.definer().local())
          .withFields((field, definer) -> project(field, definer, self, constructor))
          .check(body.declarations());
      header.definer().bindModule(header.type().name(), inside.scope().exports(inside.section()));
    }
  }

  private void project(
      Declaration.Field field, Definer definer, Variable self, Constant constructor) {
    int index = nextField++;
    Context inside = definer.context();
    Value type = Types.ofField((Global) header.applied(), self, constructor, index);
    if (type == null) {
      throw new DiagnosticException(
          ErrorKind.PARSE, field.span(), "a field cannot stand inside another block");
    }
    Constant projection = definer.create(field.name(), Origin.Role.PROJECTION, inside);
    elaboration
        .block()
        .abbreviate(
            projection, inside, new Typed(Evaluator.project(self, constructor, index), type));
    definer.bind(projection);
  }
}

package ndprove.elab.unify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Typed;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Quoter;
import ndprove.kernel.Substitution;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** η for metavariables: an unknown record is a record of unknowns. */
final class RecordExpansion {
  private RecordExpansion() {}

  /** Whether the metavariable's type is a record with η, so that it has now been solved. */
  static boolean expand(MetaSolver solver, MetaVariable meta) {
    Value type = meta.type();
    if (type == null || meta.isReserved() || meta.purpose() == MetaVariable.Purpose.INSTANCE) {
      return false;
    }
    List<Variable> variables = new ArrayList<>(Arrays.asList(meta.context()));
    if (!(FunctionTypes.open(type, variables) instanceof Global owner
        && owner.constant().definition() instanceof Definition.Data data
        && data.eta())) {
      return false;
    }

    Variable[] context = variables.toArray(new Variable[0]);
    Value value =
        withUnknownFields(solver, data.constructors().get(0), owner, context, meta.blame());
    solver.assign(meta, context, value);
    return true;
  }

  /** Replaces a record variable of which an argument is a field by a record of new variables. */
  static @Nullable Substitution ofProjected(Value[] arguments) {
    for (Value argument : arguments) {
      Substitution found = within(Spine.contract(argument));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Substitution within(Value head) {
    if (head instanceof Value.Projection field) {
      return ofSubject(field);
    }

    return Types.isEtaRecord(head) ? ofProjected(((Global) head).fields()) : null;
  }

  private static @Nullable Substitution ofSubject(Value.Projection field) {
    return field.subject() instanceof Variable whole
            && field.constructor().asConstructor().type().asData().eta()
        ? Substitution.of(whole, ofVariables(field.constructor(), whole.typeIfKnown()))
        : within(field.subject());
  }

  // The variable of a λ may have no type. Its parameters are then variables that no solution can
  // use.
  private static Value ofVariables(Constant constructor, @Nullable Value type) {
    Typed start =
        type != null
                && Evaluator.whnf(type) instanceof Global owner
                && owner.constant() == constructor.asConstructor().type()
            ? Typed.call(constructor, owner.arguments())
            : Typed.call(constructor);
    return FunctionTypes.saturate(start, Value.Pi::fresh);
  }

  /** The value of a type that has just one by η, or null if that needs an irrelevant field. */
  static @Nullable Value onlyValueOf(Value singleton) {
    Value type = Evaluator.whnf(singleton);
    if (type instanceof Value.Pi pi) {
      Variable bound = pi.fresh();
      Value body = onlyValueOf(pi.instantiate(bound));
      Quoter quoter = new Quoter();
      quoter.bind(bound);
      return body == null
          ? null
          : new Value.Lambda(pi.binder(), Environment.EMPTY, quoter.quote(body));
    }
    Global record = (Global) type;
    Typed start = Typed.call(record.constant().asData().constructors().get(0), record.arguments());
    Value value = start.value();
    Value rest = start.type();
    while (Evaluator.whnf(rest) instanceof Value.Pi field) {
      Value content = field.binder().irrelevant() ? null : onlyValueOf(field.domain());
      if (content == null) {
        return null;
      }
      value = Evaluator.apply(value, content);
      rest = field.instantiate(content);
    }
    return value;
  }

  /** The constructor at the parameters of {@code type}, with a new metavariable for each field. */
  static Value withUnknownFields(
      MetaSolver solver, Constant constructor, Global type, Variable[] context, Blame blame) {
    Value[] parameters = Arrays.copyOf(type.arguments(), constructor.asConstructor().parameters());
    return FunctionTypes.saturate(
        Typed.call(constructor, parameters), field -> solver.fresh(context, field.domain(), blame));
  }
}

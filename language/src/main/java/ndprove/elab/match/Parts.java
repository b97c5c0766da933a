package ndprove.elab.match;

import java.util.function.UnaryOperator;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Changes the immediate parts of a value. If none changes, the value stays the same object. */
public final class Parts {
  private Parts() {}

  public static Value map(Value value, UnaryOperator<Value> change) {
    if (value instanceof Global global) {
      Value[] arguments = global.arguments();
      Value[] changed = map(arguments, change);
      return changed == arguments ? value : new Global(global.constant(), changed);
    }
    if (value instanceof Value.Applied applied) {
      Value function = change.apply(applied.head());
      Value[] arguments = applied.arguments();
      Value[] changed = map(arguments, change);
      return function == applied.head() && changed == arguments
          ? value
          : Evaluator.apply(function, changed);
    }
    if (value instanceof Value.Projection projection) {
      Value subject = change.apply(projection.subject());
      return subject == projection.subject()
          ? value
          : Evaluator.project(subject, projection.constructor(), projection.field());
    }
    if (value instanceof Value.Pi pi) {
      Value domain = change.apply(pi.domain());
      Variable bound = new Variable(pi.binder().name(), domain);
      Value codomain = pi.instantiate(bound);
      Value changed = change.apply(codomain);
      return domain == pi.domain() && changed == codomain
          ? value
          : Closing.pi(pi.binder(), bound, changed);
    }
    if (value instanceof Value.Lambda lambda) {
      return mapBody(value, lambda.binder(), change);
    }
    if (value instanceof Value.Sort sort) {
      Value level = change.apply(sort.level());
      return level == sort.level() ? value : new Value.Sort(level);
    }
    if (value instanceof Value.Level level) {
      Value[] operands = level.operands();
      Value[] changed = map(operands, change);
      return changed == operands ? value : new Value.Level(level.offset(), changed);
    }
    if (value instanceof Variable
        || value instanceof Value.Flexible
        || value instanceof Value.Omega) {
      return value;
    }
    return (Value.Natural) value;
  }

  static Value mapBody(Value function, Binder binder, UnaryOperator<Value> change) {
    Variable bound = new Variable(binder.name(), null);
    Value body = Evaluator.apply(function, bound);
    Value changed = change.apply(body);
    return changed == body ? function : Closing.lambda(binder, bound, changed);
  }

  static Value[] map(Value[] values, UnaryOperator<Value> change) {
    Value[] result = values;
    for (int index = 0; index < values.length; index++) {
      Value changed = change.apply(values[index]);
      if (changed != values[index]) {
        result = result == values ? values.clone() : result;
        result[index] = changed;
      }
    }
    return result;
  }
}

package ndprove.elab.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Looks through the arguments of a function type. */
public final class FunctionTypes {
  private FunctionTypes() {}

  /** What a type gives after all its arguments. */
  public static Value resultOf(Value type) {
    return open(type, new ArrayList<>());
  }

  /** The same, adding the variable that stands for each argument. */
  public static Value open(Value type, List<Variable> variables) {
    Value rest = Evaluator.whnf(type);
    while (rest instanceof Value.Pi pi) {
      Variable variable = pi.fresh();
      variables.add(variable);
      rest = Evaluator.whnf(pi.instantiate(variable));
    }
    return rest;
  }

  public static List<Binder> bindersOf(Value type) {
    List<Binder> binders = new ArrayList<>();
    Value rest = type;
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      binders.add(pi.binder());
      rest = pi.instantiate(pi.fresh());
    }
    return binders;
  }

  /** The function with all the arguments that its type takes, each chosen for its parameter. */
  public static Value saturate(Typed function, Function<Value.Pi, Value> choose) {
    Value value = function.value();
    Value rest = function.type();
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      Value argument = choose.apply(pi);
      value = Evaluator.apply(value, argument);
      rest = pi.instantiate(argument);
    }
    return value;
  }
}

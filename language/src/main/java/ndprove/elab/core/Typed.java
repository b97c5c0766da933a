package ndprove.elab.core;

import java.util.Objects;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Substitution;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** A value with its type. */
public record Typed(Value value, Value type) {
  public static Typed of(Variable variable) {
    return new Typed(variable, variable.type());
  }

  /** The constant applied to arguments that its type takes. */
  public static Typed call(Constant constant, Value... arguments) {
    return new Typed(
        Evaluator.apply(constant.value(), arguments),
        Objects.requireNonNull(Types.applied(constant.type(), arguments)));
  }

  public Typed refine(Substitution substitution) {
    return new Typed(substitution.apply(value), substitution.apply(type));
  }
}

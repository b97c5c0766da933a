package ndprove.elab.core;

import ndprove.kernel.Substitution;
import ndprove.kernel.Value;

/** A value with its type. */
public record Typed(Value value, Value type) {
  public Typed refine(Substitution substitution) {
    return new Typed(substitution.apply(value), substitution.apply(type));
  }
}

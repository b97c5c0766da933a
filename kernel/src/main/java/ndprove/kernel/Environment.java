package ndprove.kernel;

import org.jspecify.annotations.Nullable;

/** What the bound variables of a term stand for: a chain of frames, the innermost first. */
public final class Environment {
  public static final Environment EMPTY = new Environment(Value.NONE, 0, null);

  private final Value[] frame;
  private final int size;
  private final @Nullable Environment outer;

  Environment(Value[] frame, int size, @Nullable Environment outer) {
    this.frame = frame;
    this.size = size;
    this.outer = outer;
  }

  /** The last value is the innermost. */
  public static Environment of(Value[] values) {
    return new Environment(Copy.of(values), values.length, null);
  }

  public Environment extend(Value value) {
    return new Environment(new Value[] {value}, 1, this);
  }

  Value get(int index) {
    int remaining = index;
    for (Environment at = this; at != null && remaining >= 0; at = at.outer) {
      if (remaining < at.size) {
        return at.frame[at.size - 1 - remaining];
      }
      remaining -= at.size;
    }
    throw new Refusal(Refusal.Reason.SCOPE, "a variable is used outside its binder");
  }
}

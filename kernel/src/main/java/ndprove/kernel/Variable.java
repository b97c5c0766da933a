package ndprove.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A free variable. Two variables are the same only if they are one object. */
public final class Variable implements Value {
  private final String name;
  private final @Nullable Value type;

  /** The type is null for a variable that only stands in for the argument of a λ. */
  public Variable(String name, @Nullable Value type) {
    this.name = name;
    this.type = type;
  }

  public String name() {
    return name;
  }

  public @Nullable Value typeIfKnown() {
    return type;
  }

  /** The type of a variable that belongs to a context. */
  public Value type() {
    return Objects.requireNonNull(type);
  }

  @Override
  public String toString() {
    return name;
  }
}

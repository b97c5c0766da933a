package ndprove.kernel;

import org.jspecify.annotations.Nullable;

/** The elaborator's unknown, as far as the shared evaluator has to know it. */
public interface Meta {
  /** The solution at these arguments, or null while there is none. */
  @Nullable Value solutionAt(Value[] arguments);

  /** The type at these arguments, or null if all that is known is that it stands for a type. */
  @Nullable Value typeAt(Value[] arguments);
}

package ndprove.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A constant with its arguments: a constructor, a data type, a postulate or a call of a function. A
 * call is glued to its result, which is computed at most once.
 */
public final class Global implements Value {
  private final Constant constant;
  private final Value[] arguments;

  // Only the evaluator writes this. It is the call itself once that is known to be stuck for good.
  // Threads may race to fill it in, but they compute equal values.
  @Nullable Value result;

  public Global(Constant constant, Value[] arguments) {
    this(constant, Copy.of(arguments), null);
  }

  /** Takes the array over, so nobody outside the kernel may hold it. */
  Global(Constant constant, Value[] arguments, @Nullable Value result) {
    this.constant = constant;
    this.arguments = arguments;
    this.result = result;
  }

  public Constant constant() {
    return constant;
  }

  /** A copy of the arguments. */
  public Value[] arguments() {
    return Copy.of(arguments);
  }

  public int argumentCount() {
    return arguments.length;
  }

  public Value argument(int index) {
    return arguments[index];
  }

  Value[] spine() {
    return arguments;
  }

  /** Whether this is a constructor that has all its parameters and fields. */
  public boolean isConstructed() {
    return constant.definition() instanceof Definition.Constructor constructor
        && arguments.length == constructor.parameters() + constructor.fields();
  }

  /** The arguments of a constructor after the parameters of its data type. */
  public Value[] fields() {
    return Arrays.copyOfRange(arguments, constant.asConstructor().parameters(), arguments.length);
  }
}

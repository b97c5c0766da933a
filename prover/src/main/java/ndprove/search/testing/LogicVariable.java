package ndprove.search.testing;

import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** A value that a trial is free to choose, and chooses when it is first needed. */
final class LogicVariable {
  /** What a function gives at one argument. */
  record Entry(Value argument, LogicVariable result) {}

  record Call(LogicVariable function, Value argument) {}

  final Trial owner;
  final Variable variable;

  /** The call of a made-up function that it is the result of, if any. */
  @Nullable Call call;

  /** How many constructors of indexed families lie above it. */
  final int depth;

  /** The data types of the values that it is a part of, the innermost first. */
  io.vavr.collection.List<Constant> enclosing = io.vavr.collection.List.empty();

  /** Whether its type is known to be {@linkplain Plainness plain}. */
  boolean plain;

  /** What it becomes when it is needed, if that fits its type. */
  Seed seed = Seed.OPEN;

  // Once it is chosen, exactly one of the following says what it is.
  @Nullable Value value;
  @Nullable List<Entry> table;
  @Nullable Carrier carrier;
  @Nullable Carrier elementOf;

  /** A level, or the proof of a universal statement: it exists, but has no value to look at. */
  boolean opaque;

  LogicVariable(Trial owner, Variable variable, int depth) {
    this.owner = owner;
    this.variable = variable;
    this.depth = depth;
  }

  boolean isOpen() {
    return value == null && table == null && carrier == null && elementOf == null && !opaque;
  }
}

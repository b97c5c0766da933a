package ndprove.kernel;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An evaluated term. A call of a defined function stays folded until {@link Evaluator#whnf} is
 * asked for its result, which makes evaluation call-by-need and keeps goals readable.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Value
    permits Variable,
        Global,
        Value.Flexible,
        Value.Applied,
        Value.Projection,
        Value.Lambda,
        Value.Pi,
        Value.Sort,
        Value.Omega,
        Value.Level,
        Value.Natural {
  Value[] NONE = {};

  /** A metavariable and its arguments. None reaches a check: terms cannot hold one. */
  record Flexible(Meta meta, Value[] arguments) implements Value {}

  /** A variable or a projection, applied to at least one argument. */
  record Applied(Value head, Value[] arguments) implements Value {
    public Applied {
      arguments = Copy.of(arguments);
    }

    @Override
    public Value[] arguments() {
      return Copy.of(arguments);
    }

    Value[] spine() {
      return arguments;
    }
  }

  /** A field of a value that is not, or not yet, a constructor. */
  record Projection(Value subject, Constant constructor, int field) implements Value {}

  record Lambda(Binder binder, Environment environment, Term body) implements Value {
    public Value instantiate(Value argument) {
      return Evaluator.evaluate(body, environment.extend(argument));
    }
  }

  record Pi(Binder binder, Value domain, Environment environment, Term codomain) implements Value {
    public Value instantiate(Value argument) {
      return Evaluator.evaluate(codomain, environment.extend(argument));
    }

    /** A new variable of the domain. */
    public Variable fresh() {
      return new Variable(binder.name(), domain);
    }
  }

  record Sort(Value level) implements Value {}

  record Omega(BigInteger rank) implements Value {}

  /** {@code offset} plus the greatest of {@code operands}; {@link LevelForm} is its normal form. */
  record Level(BigInteger offset, Value[] operands) implements Value {
    public Level {
      offset = Naturals.plain(offset);
      operands = Copy.of(operands);
    }

    @Override
    public Value[] operands() {
      return Copy.of(operands);
    }
  }

  /** A numeral of a data type that has the shape of the natural numbers. */
  final class Natural implements Value {
    private final Constant type;
    private final BigInteger number;

    // What Naturals.expose has given for it.
    @Nullable Value exposed;

    public Natural(Constant type, BigInteger number) {
      this.type = type;
      this.number = Naturals.plain(number);
    }

    public Constant type() {
      return type;
    }

    public BigInteger number() {
      return number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Natural natural
          && type == natural.type
          && number.equals(natural.number);
    }

    @Override
    public int hashCode() {
      return number.hashCode();
    }
  }
}

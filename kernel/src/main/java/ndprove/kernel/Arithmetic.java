package ndprove.kernel;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of a function whose clauses {@link ArithmeticLaws} has checked. For a test, {@code
 * yes} and {@code no} are the values that those clauses give.
 */
record Arithmetic(Operation operation, Constant naturals, Value yes, Value no) {
  // A product beyond this is refused as out of memory before BigInteger spends minutes on it.
  private static final long MOST_BITS = 1L << 26;

  /** The result if every argument is a number, and otherwise null. */
  @Nullable Value compute(Value[] arguments, Reduction reduction) {
    if (arguments.length != operation.arity()) {
      return null;
    }
    BigInteger[] numbers = new BigInteger[arguments.length];
    for (int index = 0; index < arguments.length; index++) {
      BigInteger number = Naturals.numberOf(arguments[index], reduction);
      if (number == null) {
        return null;
      }
      numbers[index] = number;
    }
    BigInteger first = numbers[0];
    BigInteger second = numbers[1];
    return switch (operation) {
      case PLUS -> literal(first.add(second));
      case MINUS -> literal(first.subtract(second).max(BigInteger.ZERO));
      case TIMES -> literal(multiply(first, second));
      case EQUALS -> first.equals(second) ? yes : no;
      case LESS -> first.compareTo(second) < 0 ? yes : no;
      case DIVIDE, MODULO -> literal(divide(first, second, numbers[2], numbers[3]));
    };
  }

  private static BigInteger multiply(BigInteger first, BigInteger second) {
    if ((long) first.bitLength() + second.bitLength() > MOST_BITS) {
      throw new OutOfMemoryError("a product has more than " + MOST_BITS + " bits");
    }
    return first.multiply(second);
  }

  private BigInteger divide(
      BigInteger accumulated, BigInteger limit, BigInteger dividend, BigInteger countdown) {
    if (dividend.compareTo(countdown) <= 0) {
      return operation == Operation.DIVIDE ? accumulated : accumulated.add(dividend);
    }
    BigInteger rest = dividend.subtract(countdown).subtract(BigInteger.ONE);
    BigInteger divisor = limit.add(BigInteger.ONE);
    return operation == Operation.DIVIDE
        ? accumulated.add(BigInteger.ONE).add(rest.divide(divisor))
        : rest.mod(divisor);
  }

  private Value literal(BigInteger number) {
    return new Value.Natural(naturals, number);
  }
}

package ndprove.kernel;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of a function whose clauses {@link ArithmeticLaws} has checked. For a test, {@code
 * answers} has what they give if the first number is less, equal and greater. Unless it is {@code
 * strict}, it computes no argument, and so applies only to numerals.
 */
record Arithmetic(Operation operation, boolean strict, Constant naturals, List<Value> answers) {
  // A product beyond this is refused as out of memory.
  private static final long MOST_BITS = 1L << 26;

  // So is a divisor beyond this, since it cannot be taken in pieces.
  private static final int MOST_DIVISOR_BITS = 1 << 22;

  // BigInteger cannot be interrupted, so it is given numbers in pieces of at most this size.
  private static final int PIECE_BITS = 1 << 20;

  // Beyond this a lazy product is left to its clauses, which may need only its first successor.
  private static final long MOST_LAZY_BITS = 1L << 20;

  /** The result if every argument is a number, and otherwise null. */
  @Nullable Value compute(Value[] arguments, Reduction reduction) {
    if (arguments.length != operation.arity() || !(strict || isCheap(arguments))) {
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
      case EQUALS, LESS, COMPARE -> answers.get(1 + Integer.signum(first.compareTo(second)));
      case DIVIDE, MODULO -> literal(divide(first, second, numbers[2], numbers[3]));
    };
  }

  private boolean isCheap(Value[] arguments) {
    long bits = 0;
    for (Value argument : arguments) {
      if (!(argument instanceof Value.Natural numeral)) {
        return false;
      }
      bits += numeral.number().bitLength();
    }
    return operation != Operation.TIMES || bits <= MOST_LAZY_BITS;
  }

  private static BigInteger multiply(BigInteger first, BigInteger second) {
    if ((long) first.bitLength() + second.bitLength() > MOST_BITS) {
      throw new OutOfMemoryError("a product has more than " + MOST_BITS + " bits");
    }
    if (first.bitLength() < second.bitLength()) {
      return multiply(second, first);
    }
    Interrupted.poll();
    if (first.bitLength() <= PIECE_BITS) {
      return first.multiply(second);
    }
    int half = first.bitLength() / 2;
    BigInteger high = first.shiftRight(half);
    BigInteger low = first.subtract(high.shiftLeft(half));
    return multiply(high, second).shiftLeft(half).add(multiply(low, second));
  }

  /** The quotient and the remainder. */
  private static BigInteger[] longDivision(BigInteger dividend, BigInteger divisor) {
    Interrupted.poll();
    int quotientBits = dividend.bitLength() - divisor.bitLength();
    if (quotientBits >= 0 && divisor.bitLength() > MOST_DIVISOR_BITS) {
      throw new OutOfMemoryError("a divisor has more than " + MOST_DIVISOR_BITS + " bits");
    }
    if (quotientBits <= PIECE_BITS) {
      return dividend.divideAndRemainder(divisor);
    }
    int half = quotientBits / 2;
    BigInteger high = dividend.shiftRight(half);
    BigInteger low = dividend.subtract(high.shiftLeft(half));
    BigInteger[] upper = longDivision(high, divisor);
    BigInteger[] lower = longDivision(upper[1].shiftLeft(half).add(low), divisor);
    return new BigInteger[] {upper[0].shiftLeft(half).add(lower[0]), lower[1]};
  }

  private BigInteger divide(
      BigInteger accumulated, BigInteger limit, BigInteger dividend, BigInteger countdown) {
    if (dividend.compareTo(countdown) <= 0) {
      return operation == Operation.DIVIDE ? accumulated : accumulated.add(dividend);
    }
    BigInteger rest = dividend.subtract(countdown).subtract(BigInteger.ONE);
    BigInteger[] parts = longDivision(rest, limit.add(BigInteger.ONE));
    return operation == Operation.DIVIDE ? accumulated.add(BigInteger.ONE).add(parts[0]) : parts[1];
  }

  private Value literal(BigInteger number) {
    return new Value.Natural(naturals, number);
  }
}

package ndprove.kernel;

/** An operation on naturals that big integers can compute in place of its clauses. */
public enum Operation {
  PLUS(2),
  MINUS(2),
  TIMES(2),
  EQUALS(2),
  LESS(2),
  /** Any result that depends only on whether the first number is less, equal or greater. */
  COMPARE(2),
  /** {@code divide k m n j} is {@code k + (n + m - j) / (m + 1)}, for {@code j ≤ m}. */
  DIVIDE(4),
  /** {@code modulo k m n j} is {@code (k + n) % (m + 1)}, for {@code k + j = m}. */
  MODULO(4);

  private final int arity;

  Operation(int arity) {
    this.arity = arity;
  }

  int arity() {
    return arity;
  }

  boolean isTest() {
    return this == EQUALS || this == LESS || this == COMPARE;
  }
}

package ndprove.kernel;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Compares an argument of a call with a pattern of its caller, as both are written.
 *
 * <p>The size of a constructor with fields is one more than the sum of their sizes (just the sum
 * for a record with η), that of a function is the limit of its results', and all else has size 0.
 * Irrelevant fields do not count, nor do those that are too large for their type.
 */
final class Sizes {
  static final int UNKNOWN = Integer.MIN_VALUE;

  // Differences beyond this are cut or dropped, which only weakens them, so no sum can overflow.
  private static final int FARTHEST = 1 << 16;

  private Sizes() {}

  /** A number k such that size(argument) + k ≤ size(pattern), or {@link #UNKNOWN}. */
  static int decrease(Value argument, Value pattern) {
    Interrupted.poll();
    if (argument instanceof Value.Natural literal) {
      BigInteger difference = leastSize(pattern).subtract(literal.number());
      BigInteger farthest = BigInteger.valueOf(FARTHEST);
      return difference.negate().compareTo(farthest) > 0
          ? UNKNOWN
          : difference.min(farthest).intValue();
    }
    // λ x → f … x is no larger than f. Two λs that are written alike may differ in their domains.
    if (argument instanceof Value.Lambda lambda) {
      Value body = lambda.instantiate(new Variable("x", null));
      return body instanceof Value.Applied || body instanceof Value.Lambda
          ? decrease(body, pattern)
          : UNKNOWN;
    }
    if (FoldedEquality.holds(argument, pattern)) {
      return 0;
    }
    if (argument instanceof Value.Applied applied) {
      return decrease(applied.head(), pattern);
    }
    if (argument instanceof Value.Projection projection) {
      return projection.constructor().ignoresField(projection.field())
          ? UNKNOWN
          : decrease(projection.subject(), pattern);
    }
    Global built = argument instanceof Global global && global.isConstructed() ? global : null;
    Value[] fields = built == null ? Value.NONE : measuredFields(built);
    if (built != null && fields.length == 0) {
      return leastSize(pattern).min(BigInteger.valueOf(FARTHEST)).intValue();
    }
    if (pattern instanceof Global matched && matched.isConstructed()) {
      return against(argument, built, matched);
    }
    return built != null && fields.length == 1
        ? sum(decrease(fields[0], pattern), -weight(built))
        : UNKNOWN;
  }

  private static int against(Value argument, @Nullable Global built, Global matched) {
    Value[] parts = measuredFields(matched);
    Value[] fields = built == null ? Value.NONE : measuredFields(built);
    int best = UNKNOWN;
    if (built != null && fields.length == parts.length) {
      best = weight(matched) - weight(built);
      for (int index = 0; index < parts.length && best != UNKNOWN; index++) {
        best = sum(best, decrease(fields[index], parts[index]));
      }
      if (parts.length == 1 && built.constant() == matched.constant()) {
        return best;
      }
    }
    for (Value part : parts) {
      best = Math.max(best, sum(decrease(argument, part), weight(matched)));
    }
    return best;
  }

  private static BigInteger leastSize(Value pattern) {
    if (pattern instanceof Value.Natural literal) {
      return literal.number();
    }
    BigInteger size = BigInteger.ZERO;
    if (pattern instanceof Global matched && matched.isConstructed()) {
      for (Value field : measuredFields(matched)) {
        size = size.max(leastSize(field).add(BigInteger.valueOf(weight(matched))));
      }
    }
    return size;
  }

  /** The fields that count towards the size of a whole constructor application. */
  static Value[] measuredFields(Global constructed) {
    Constant constructor = constructed.constant();
    Value[] fields = constructed.fields();
    int kept = 0;
    for (int field = 0; field < fields.length; field++) {
      if (!constructor.ignoresField(field) && !constructor.oversized.get(field)) {
        fields[kept++] = fields[field];
      }
    }
    return Arrays.copyOf(fields, kept);
  }

  private static int weight(Global constructed) {
    return Types.isEtaRecord(constructed) ? 0 : 1;
  }

  static int sum(int first, int second) {
    return first == UNKNOWN || second == UNKNOWN || first + second < -FARTHEST
        ? UNKNOWN
        : Math.min(first + second, FARTHEST);
  }
}

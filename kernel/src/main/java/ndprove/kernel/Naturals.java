package ndprove.kernel;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Big integers that match as {@code zero} and {@code suc}. */
public final class Naturals {
  private static final int REMEMBERED_BITS = 14;

  private Naturals() {}

  /** Whether the type is {@code data N : Set where zero : N; suc : N → N}, in either order. */
  public static boolean hasShape(Constant type) {
    if (!(type.definition() instanceof Definition.Data data)
        || data.constructors().size() != 2
        || !Conversion.equal(type.type(), Universes.SET)) {
      return false;
    }
    Constant successor = successor(type);
    return zero(type).asConstructor().fields() == 0
        && successor.asConstructor().fields() == 1
        && !successor.ignoresField(0)
        && Evaluator.whnf(successor.type()) instanceof Value.Pi pi
        && Conversion.equal(pi.domain(), type.value());
  }

  /** A subclass of {@link BigInteger} could give other answers after it has been checked. */
  static BigInteger plain(BigInteger number) {
    return number.getClass() == BigInteger.class ? number : new BigInteger(number.toByteArray());
  }

  public static Constant zero(Constant type) {
    List<Constant> constructors = type.asData().constructors();
    return constructors.get(constructors.get(0).asConstructor().fields() == 0 ? 0 : 1);
  }

  public static Constant successor(Constant type) {
    return type.asData().constructors().get(1 - zero(type).asConstructor().index());
  }

  /** A literal with its outermost constructor showing; any other value as it is. */
  public static Value expose(Value value) {
    if (!(value instanceof Value.Natural natural)) {
      return value;
    }
    Value known = natural.exposed;
    if (known == null) {
      // A draft may be admitted with other constructors, and a term can carry the numeral there.
      boolean admitted = natural.type().isAdmitted();
      known = peel(natural);
      // Counting down from a large numeral must not keep every number on the way.
      boolean small = natural.number().bitLength() <= REMEMBERED_BITS;
      natural.exposed = small && admitted ? known : null;
    }
    return known;
  }

  private static Value peel(Value.Natural natural) {
    Constant type = natural.type();
    if (natural.number().signum() == 0) {
      return zero(type).value();
    }
    Value previous = new Value.Natural(type, natural.number().subtract(BigInteger.ONE));
    return new Global(successor(type), new Value[] {previous}, null);
  }

  /** The number that a value of a type of naturals computes to, or null if it is stuck. */
  public static @Nullable BigInteger numberOf(Value value) {
    return numberOf(value, new Reduction());
  }

  static @Nullable BigInteger numberOf(Value value, Reduction reduction) {
    long successors = 0;
    Value current = reduction.force(value, true);
    while (current instanceof Global global && global.isConstructed()) {
      if (global.spine().length == 0) {
        return BigInteger.valueOf(successors);
      }
      successors++;
      current = reduction.force(global.spine()[0], true);
    }
    return current instanceof Value.Natural natural
        ? natural.number().add(BigInteger.valueOf(successors))
        : null;
  }
}

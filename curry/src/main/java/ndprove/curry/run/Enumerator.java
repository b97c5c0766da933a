package ndprove.curry.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.kernel.Interrupted;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the values of each type by size: a constructor counts 1, and an integer n counts |n| + 1.
 * A type variable stands for {@code Ordering}, as in CurryCheck.
 */
final class Enumerator {
  /** Things that can be counted by size. */
  private abstract static class Counted {
    private final List<BigInteger> counts = new ArrayList<>();

    abstract BigInteger compute(int size);

    /** How many there are of this size. */
    final BigInteger count(int size) {
      while (counts.size() <= size) {
        Interrupted.poll();
        counts.add(compute(counts.size()));
      }
      return counts.get(size);
    }
  }

  /** Lists with one value for each of some types. */
  static final class Row extends Counted {
    private final @Nullable Sort first;
    private final @Nullable Row rest;

    private Row(@Nullable Sort first, @Nullable Row rest) {
      this.first = first;
      this.rest = rest;
    }

    @Override
    BigInteger compute(int size) {
      BigInteger total = first == null && size == 0 ? BigInteger.ONE : BigInteger.ZERO;
      for (int own = 1; first != null && rest != null && own <= size; own++) {
        total = total.add(first.count(own).multiply(rest.count(size - own)));
      }
      return total;
    }

    /** Whether this enumeration has all values of the types, and none is larger than the limit. */
    boolean endsBelow(int limit) {
      return room(limit) >= 0;
    }

    /** What the largest list leaves of the limit; negative if it is larger or there is none. */
    private int room(int limit) {
      return first == null || rest == null || limit < 0 ? limit : rest.room(first.room(limit));
    }

    /** The list with this number, which is below the count for its size. */
    List<Datum> values(int size, BigInteger number) {
      BigInteger left = number;
      for (int own = size; first != null && rest != null; own--) {
        BigInteger others = rest.count(size - own);
        BigInteger count = first.count(own).multiply(others);
        if (left.compareTo(count) < 0) {
          BigInteger[] parts = left.divideAndRemainder(others);
          List<Datum> values = rest.values(size - own, parts[1]);
          values.add(0, first.value(own, parts[0]));
          return values;
        }
        left = left.subtract(count);
      }
      return new ArrayList<>();
    }
  }

  private record Variant(Row fields, Function<List<Datum>, Datum> build) {}

  /** The values of one type. */
  private final class Sort extends Counted {
    private final Type type;
    private @Nullable List<Variant> variants;

    Sort(Type type) {
      this.type = type;
    }

    private List<Variant> variants() {
      if (variants == null) {
        variants = variantsOf(type);
      }
      return variants;
    }

    @Override
    BigInteger compute(int size) {
      if (size == 0) {
        return BigInteger.ZERO;
      }
      BigInteger total = partial && size == 1 ? BigInteger.ONE : BigInteger.ZERO;
      if (type.equals(Type.INT)) {
        return total.add(size == 1 ? BigInteger.ONE : BigInteger.TWO);
      }
      if (type.equals(Type.CHAR)) {
        return total.add(BigInteger.valueOf(characters(size).size()));
      }
      for (Variant variant : variants()) {
        total = total.add(variant.fields().count(size - 1));
      }
      return total;
    }

    int room(int limit) {
      int least =
          type instanceof Type.Data && !type.equals(Type.INT) && !type.equals(Type.CHAR)
              ? limit
              : -1;
      for (Variant variant : variants()) {
        least = least < 0 ? least : Math.min(least, variant.fields().room(limit - 1));
      }
      return least;
    }

    Datum value(int size, BigInteger number) {
      if (type.equals(Type.CHAR)) {
        List<Integer> codes = characters(size);
        return number.intValue() < codes.size()
            ? Datum.character(codes.get(number.intValue()))
            : Datum.UNDEFINED;
      }
      if (variants().isEmpty() && (size > 1 || number.signum() == 0)) {
        return new Datum.Whole(BigInteger.valueOf(number.signum() == 0 ? size - 1 : 1 - size));
      }
      BigInteger left = number;
      for (Variant variant : variants()) {
        BigInteger count = variant.fields().count(size - 1);
        if (left.compareTo(count) < 0) {
          return variant.build().apply(variant.fields().values(size - 1, left));
        }
        left = left.subtract(count);
      }
      return Datum.UNDEFINED;
    }
  }

  private final Program program;
  private final boolean partial;
  private final List<Integer> alphabet;
  private final Map<Type, Sort> sorts = new HashMap<>();

  /** With {@code partial}, every type also has the undefined value, of size 1. */
  Enumerator(Program program, boolean partial, List<Integer> alphabet) {
    this.alphabet = alphabet;
    this.program = program;
    this.partial = partial;
  }

  Row row(List<Type> types) {
    return types.isEmpty()
        ? new Row(null, null)
        : new Row(
            sorts.computeIfAbsent(types.get(0), Sort::new), row(types.subList(1, types.size())));
  }

  /** Each size has twice as many of the alphabet as the one before. */
  private List<Integer> characters(int size) {
    int start = (1 << Math.min(size - 1, Short.SIZE)) - 1;
    return alphabet.subList(
        Math.min(start, alphabet.size()), Math.min(2 * start + 1, alphabet.size()));
  }

  /** A function is a constant, or one exception to another function. */
  private List<Variant> variantsOf(Type type) {
    List<Variant> variants = new ArrayList<>();
    if (type instanceof Type.Arrow arrow) {
      variants.add(new Variant(row(List.of(arrow.to())), fields -> constant(fields.get(0))));
      if (!program.holdsFunctions(arrow.from())) {
        variants.add(
            new Variant(row(List.of(arrow.from(), arrow.to(), arrow)), Enumerator::exception));
      }
    } else if (!type.equals(Type.INT)) {
      Type.Data data = type instanceof Type.Variable ? (Type.Data) Type.ORDERING : (Type.Data) type;
      DataType dataType = program.dataType(data.name());
      for (DataType.Constructor constructor : dataType.constructors()) {
        variants.add(
            new Variant(
                row(dataType.fieldsAt(constructor, data)),
                fields -> new Datum.Constructed(constructor.name(), fields)));
      }
    }
    return variants;
  }

  private static Datum.Table constant(Datum result) {
    return new Datum.Table(List.of(), List.of(), result);
  }

  /** From a key, a result, and the function for all other arguments. */
  private static Datum exception(List<Datum> fields) {
    Datum.Table base = fields.get(2) instanceof Datum.Table table ? table : constant(fields.get(2));
    if (!Datum.isTotal(fields.get(0))) {
      return base;
    }
    List<Datum> keys = new ArrayList<>(base.keys());
    List<Datum> results = new ArrayList<>(base.results());
    keys.add(0, fields.get(0));
    results.add(0, fields.get(1));
    return new Datum.Table(keys, results, base.fallback());
  }
}

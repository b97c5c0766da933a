package ndprove.curry.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.kernel.Interrupted;

/**
 * Numbers the values of each type by size: a constructor counts 1, and an integer n counts |n| + 1.
 * A type variable stands for {@code Ordering}, as in CurryCheck.
 */
public final class Enumerator {
  private record Key(List<Type> types, int size) {}

  private final Program program;
  private final boolean partial;
  private final Map<Key, BigInteger> counts = new HashMap<>();
  private final Map<Type, List<List<Type>>> variants = new HashMap<>();

  /** With {@code partial}, every type also has the undefined value, of size 1. */
  public Enumerator(Program program, boolean partial) {
    this.program = program;
    this.partial = partial;
  }

  /** How many lists of values of these types have this size in all. */
  public BigInteger count(List<Type> types, int size) {
    if (types.isEmpty() || size < types.size()) {
      return types.isEmpty() && size == 0 ? BigInteger.ONE : BigInteger.ZERO;
    }
    Key key = new Key(types, size);
    BigInteger total = counts.get(key);
    if (total == null) {
      Interrupted.poll();
      total = types.size() == 1 ? countOne(types.get(0), size) : BigInteger.ZERO;
      for (int first = 1; types.size() > 1 && first < size; first++) {
        total = total.add(countSplit(types, first, size));
      }
      counts.put(key, total);
    }
    return total;
  }

  private BigInteger countSplit(List<Type> types, int first, int size) {
    BigInteger heads = count(types.subList(0, 1), first);
    return heads.signum() == 0
        ? heads
        : heads.multiply(count(types.subList(1, types.size()), size - first));
  }

  private BigInteger countOne(Type type, int size) {
    BigInteger total = partial && size == 1 ? BigInteger.ONE : BigInteger.ZERO;
    if (type.equals(Type.INT)) {
      return total.add(size == 1 ? BigInteger.ONE : BigInteger.TWO);
    }
    for (List<Type> fields : variantsOf(type)) {
      total = total.add(count(fields, size - 1));
    }
    return total;
  }

  /** A function is a constant, or one exception to another function. */
  private List<List<Type>> variantsOf(Type type) {
    return variants.computeIfAbsent(
        type,
        unused -> {
          if (type instanceof Type.Arrow arrow) {
            List<Type> constant = List.of(arrow.to());
            return hasFunctions(arrow.from(), new HashSet<>())
                ? List.of(constant)
                : List.of(constant, List.of(arrow.from(), arrow.to(), arrow));
          }
          Type.Data data = dataOf(type);
          DataType dataType = program.dataType(data.name());
          return dataType.constructors().stream()
              .map(constructor -> dataType.fieldsAt(constructor, data))
              .toList();
        });
  }

  private boolean hasFunctions(Type type, Set<Name> seen) {
    if (!(type instanceof Type.Data data) || type.equals(Type.INT)) {
      return type instanceof Type.Arrow;
    }
    List<Type> parts = new ArrayList<>(data.arguments());
    if (seen.add(data.name())) {
      program.dataType(data.name()).constructors().forEach(next -> parts.addAll(next.fields()));
    }
    return parts.stream().anyMatch(part -> hasFunctions(part, seen));
  }

  private static Type.Data dataOf(Type type) {
    return (Type.Data) (type instanceof Type.Variable ? Type.ORDERING : type);
  }

  /** The list with this number, which is below {@link #count}. */
  public List<Datum> values(List<Type> types, int size, BigInteger number) {
    List<Datum> values = new ArrayList<>();
    BigInteger rest = number;
    int left = size;
    for (int index = 0; index < types.size(); index++) {
      List<Type> remaining = types.subList(index, types.size());
      int own = remaining.size() == 1 ? left : 1;
      while (remaining.size() > 1 && rest.compareTo(countSplit(remaining, own, left)) >= 0) {
        rest = rest.subtract(countSplit(remaining, own++, left));
      }
      left -= own;
      BigInteger[] parts =
          rest.divideAndRemainder(count(remaining.subList(1, remaining.size()), left));
      values.add(value(types.get(index), own, parts[0]));
      rest = parts[1];
    }
    return values;
  }

  private Datum value(Type type, int size, BigInteger number) {
    if (type.equals(Type.INT) && (size > 1 || number.signum() == 0)) {
      return new Datum.Whole(BigInteger.valueOf(number.signum() == 0 ? size - 1 : 1 - size));
    }
    List<List<Type>> all = type.equals(Type.INT) ? List.of() : variantsOf(type);
    BigInteger rest = number;
    for (int index = 0; index < all.size(); index++) {
      BigInteger count = count(all.get(index), size - 1);
      if (rest.compareTo(count) < 0) {
        List<Datum> fields = values(all.get(index), size - 1, rest);
        return type instanceof Type.Arrow
            ? table(fields)
            : new Datum.Constructed(
                program.dataType(dataOf(type).name()).constructors().get(index).name(), fields);
      }
      rest = rest.subtract(count);
    }
    return Datum.UNDEFINED;
  }

  private static Datum table(List<Datum> fields) {
    if (fields.size() == 1) {
      return new Datum.Table(List.of(), List.of(), fields.get(0));
    }
    Datum.Table base =
        fields.get(2) instanceof Datum.Table table
            ? table
            : new Datum.Table(List.of(), List.of(), Datum.UNDEFINED);
    if (!isTotal(fields.get(0))) {
      return base;
    }
    List<Datum> keys = new ArrayList<>(base.keys());
    List<Datum> results = new ArrayList<>(base.results());
    keys.add(0, fields.get(0));
    results.add(0, fields.get(1));
    return new Datum.Table(keys, results, base.fallback());
  }

  private static boolean isTotal(Datum datum) {
    return datum instanceof Datum.Constructed data
        ? data.fields().stream().allMatch(Enumerator::isTotal)
        : !(datum instanceof Datum.Undefined);
  }
}

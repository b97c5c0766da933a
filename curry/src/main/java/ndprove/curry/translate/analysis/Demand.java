package ndprove.curry.translate.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Tag;

/**
 * How much of a value every successful lazy computation evaluates, at least.
 *
 * @param parts for a tuple of which more than the head is evaluated but not all; otherwise empty
 */
public record Demand(Extent extent, List<Extent> parts) {
  public static final Demand NONE = of(Extent.NONE);
  public static final Demand HEAD = of(Extent.HEAD);
  public static final Demand FULL = of(Extent.FULL);

  enum Extent {
    NONE,
    /** Its outermost constructor. */
    HEAD,
    /** That, and the spines of its fields of the same data type: a list without its elements. */
    SPINE,
    FULL
  }

  private static Demand of(Extent extent) {
    return new Demand(extent, List.of());
  }

  private static Demand ofTuple(List<Extent> parts) {
    if (parts.stream().allMatch(Extent.FULL::equals)) {
      return FULL;
    }
    return parts.stream().allMatch(Extent.NONE::equals) ? HEAD : new Demand(Extent.HEAD, parts);
  }

  /** The demand on a value that is found to have this constructor, given those on its fields. */
  static Demand ofFields(Tag tag, List<Demand> fields) {
    List<Extent> extents = Lists.map(fields, Demand::extent);
    if (tag.name().isTuple()) {
      return ofTuple(extents);
    }
    Extent least = Extent.FULL;
    for (int index = 0; index < fields.size(); index++) {
      Extent field = extents.get(index);
      least = lesser(least, greater(field, tag.isRecursiveAt(index) ? Extent.HEAD : Extent.SPINE));
    }
    return of(least);
  }

  Demand onField(Tag tag, int index) {
    if (!parts.isEmpty()) {
      return of(parts.get(index));
    }
    return extent == Extent.FULL || (extent == Extent.SPINE && tag.isRecursiveAt(index))
        ? this
        : NONE;
  }

  Demand least(Demand other) {
    if (!parts.isEmpty() && !other.parts.isEmpty()) {
      return partwise(other, Demand::lesser);
    }
    return equals(FULL) ? other : other.equals(FULL) ? this : of(lesser(extent, other.extent));
  }

  Demand most(Demand other) {
    if (!parts.isEmpty() && !other.parts.isEmpty()) {
      return partwise(other, Demand::greater);
    }
    Extent greatest = greater(extent, other.extent);
    if (greatest == Extent.FULL || (parts.isEmpty() && other.parts.isEmpty())) {
      return of(greatest);
    }
    return parts.isEmpty() ? other : this;
  }

  private Demand partwise(Demand other, BinaryOperator<Extent> combine) {
    List<Extent> combined = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      combined.add(combine.apply(parts.get(index), other.parts.get(index)));
    }
    return ofTuple(combined);
  }

  private static Extent lesser(Extent one, Extent other) {
    return one.compareTo(other) <= 0 ? one : other;
  }

  private static Extent greater(Extent one, Extent other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}

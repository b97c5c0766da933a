package ndprove.curry.run;

import java.math.BigInteger;
import java.util.List;
import ndprove.curry.core.Name;
import org.jspecify.annotations.Nullable;

/** A finished value, or a partial one. It prints in Curry syntax. */
public sealed interface Datum {
  Datum TRUE = new Constructed(Name.TRUE, List.of());
  Datum FALSE = new Constructed(Name.FALSE, List.of());
  Datum UNDEFINED = new Undefined();

  /** Whether no part of the value is undefined. */
  static boolean isTotal(Datum value) {
    return value instanceof Constructed data
        ? data.fields().stream().allMatch(Datum::isTotal)
        : !value.equals(UNDEFINED);
  }

  static Datum character(int code) {
    return new Constructed(Name.CODE, List.of(new Whole(BigInteger.valueOf(code))));
  }

  static boolean isCode(BigInteger number) {
    return number.bitLength() < Integer.SIZE && Character.isValidCodePoint(number.intValue());
  }

  /** The code, if this is a character, and otherwise -1. */
  static int codeOf(Datum datum) {
    return datum instanceof Constructed data
            && data.constructor().equals(Name.CODE)
            && data.fields().get(0) instanceof Whole whole
            && isCode(whole.value())
        ? whole.value().intValue()
        : -1;
  }

  /** A constructor with all its arguments. */
  record Constructed(Name constructor, List<Datum> fields) implements Datum {
    private static final int MIXER = 0x9E3779B1;

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Constructed that
          && constructor.equals(that.constructor)
          && fields.equals(that.fields);
    }

    // A record's own hash is the same for all permutations of a list.
    @Override
    public int hashCode() {
      return MIXER * (constructor.hashCode() + fields.hashCode());
    }

    @Override
    public String toString() {
      return DatumPrinter.print(this);
    }
  }

  /** An {@code Int}. */
  record Whole(BigInteger value) implements Datum {
    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A function: the result of the first key that matches, or else the fallback. */
  record Table(List<Datum> keys, List<Datum> results, Datum fallback) implements Datum {
    @Override
    public String toString() {
      return DatumPrinter.print(this);
    }
  }

  /** The missing part of a partial value. */
  record Undefined() implements Datum {
    @Override
    public String toString() {
      return "failed";
    }
  }
}

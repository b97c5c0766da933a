package ndprove.search.auto.term;

import java.math.BigInteger;
import ndprove.kernel.Visibility;
import org.jspecify.annotations.Nullable;

/** What stands at the root of a {@link Form}. */
public sealed interface Head
    permits Symbol,
        Local,
        Inference,
        Head.Bound,
        Head.Binding,
        Head.Sort,
        Head.Level,
        Head.Field,
        Head.Numeral {

  /** A variable under its binder; index 0 is the innermost. */
  record Bound(int index) implements Head {}

  /** A λ over its body, or a function type over its domain and codomain. Names do not count. */
  record Binding(boolean isType, String name, Visibility visibility) implements Head {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Binding that
          && isType == that.isType
          && visibility == that.visibility;
    }

    @Override
    public int hashCode() {
      return isType ? 17 : 19;
    }
  }

  /** {@code Set}, over its level. */
  record Sort() implements Head {}

  /** {@code offset} plus the greatest of the arguments. */
  record Level(int offset) implements Head {}

  /** A field of the first argument, applied to the other arguments. */
  record Field(Symbol constructor, int index) implements Head {}

  /** A number that is too large to spell out in constructors. */
  record Numeral(Symbol type, BigInteger number) implements Head {}
}

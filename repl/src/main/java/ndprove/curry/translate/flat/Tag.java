package ndprove.curry.translate.flat;

import ndprove.curry.core.DataType;
import ndprove.curry.core.Name;
import org.jspecify.annotations.Nullable;

/** A constructor of a data type. */
public record Tag(DataType type, int index) {
  public Name name() {
    return type.constructors().get(index).name();
  }

  public int arity() {
    return type.constructors().get(index).fields().size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tag that && name().equals(that.name());
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }
}

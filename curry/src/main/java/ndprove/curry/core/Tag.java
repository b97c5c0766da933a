package ndprove.curry.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constructor, by its place in the declaration of its data type. */
public record Tag(DataType type, int index) {
  public static final Tag FALSE = new Tag(DataType.BOOL, 0);
  public static final Tag TRUE = new Tag(DataType.BOOL, 1);

  private DataType.Constructor declaration() {
    return type.constructors().get(index);
  }

  public Name name() {
    return declaration().name();
  }

  /** Its type as a function of its fields. */
  public Type signature() {
    return Type.arrows(declaration().fields(), type.generic());
  }

  public List<Type> fieldsAt(Type instance) {
    return type.fieldsAt(declaration(), instance);
  }

  /** Whether the field is declared with the constructor's own data type. */
  public boolean isRecursiveAt(int field) {
    return declaration().fields().get(field).hasHeadOf(type.generic());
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

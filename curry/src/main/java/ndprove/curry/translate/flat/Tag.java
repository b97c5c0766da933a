package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** A constructor of a data type. */
public record Tag(DataType type, int index) {
  private static final Name SINGLE = Name.of("", "Solution");

  /** The constructor of tuples, which may also have one place. */
  static Tag ofTuple(int size) {
    Name name = size == 1 ? SINGLE : Name.tuple(size);
    List<String> parameters = new ArrayList<>();
    while (parameters.size() < size) {
      parameters.add("t" + parameters.size());
    }
    List<Type> fields = Terms.map(parameters, Type.Variable::new);
    return new Tag(
        new DataType(
            name, parameters, List.of(new DataType.Constructor(name, fields)), Span.NOWHERE),
        0);
  }

  List<Type> fieldsAt(Type.Data instance) {
    return type.fieldsAt(type.constructors().get(index), instance);
  }

  public Name name() {
    return type.constructors().get(index).name();
  }

  /** Whether the field is declared with the constructor's own data type. */
  public boolean isRecursiveAt(int field) {
    return type.constructors().get(index).fields().get(field) instanceof Type.Data data
        && data.name().equals(type.name());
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

package ndprove.curry.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.syntax.source.Span;

/**
 * An algebraic data type. Lists, tuples and {@code Bool} are data types too.
 *
 * @param isNewtype whether the one constructor is no part of a value, so that {@code N failed} is
 *     {@code failed}. A case on it is made only where its field is evaluated next.
 */
public record DataType(
    Name name,
    List<String> parameters,
    List<Constructor> constructors,
    boolean isNewtype,
    Span span) {

  public DataType(Name name, List<String> parameters, List<Constructor> constructors, Span span) {
    this(name, parameters, constructors, false, span);
  }

  /** The types of the fields mention the data type's parameters. */
  public record Constructor(Name name, List<Type> fields) {}

  /** The types of a constructor's fields in one instance of this data type. */
  public List<Type> fieldsAt(Constructor constructor, Type.Data instance) {
    Map<String, Type> types = new HashMap<>();
    for (int index = 0; index < parameters.size(); index++) {
      types.put(parameters.get(index), instance.arguments().get(index));
    }
    List<Type> fields = new ArrayList<>();
    for (Type field : constructor.fields()) {
      fields.add(field.substitute(types));
    }
    return fields;
  }
}

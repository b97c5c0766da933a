package ndprove.curry.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import ndprove.syntax.SourceFile;

/**
 * A module with everything it uses from its imports. All maps keep the source's order.
 *
 * @param functions the module's own functions and what they and the properties reach
 * @param omitted the module's own functions that depend on something outside the subset
 */
public record Program(
    String module,
    SourceFile source,
    Map<Name, DataType> dataTypes,
    Map<Name, Function> functions,
    List<Property> properties,
    Map<Name, Unsupported> omitted) {

  public Function function(Name name) {
    return requireNonNull(functions.get(name), name::toString);
  }

  public DataType dataType(Name name) {
    return requireNonNull(dataTypes.get(name), name::toString);
  }
}

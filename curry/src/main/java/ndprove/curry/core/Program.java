package ndprove.curry.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;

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
    Map<Name, Unsupported> omitted,
    List<Diagnostic> warnings) {

  public Function function(Name name) {
    return requireNonNull(functions.get(name), name::toString);
  }

  /** Whether a value of the type can be a function, or have one among its parts. */
  public boolean holdsFunctions(Type type) {
    return holdsFunctions(type, new HashSet<>());
  }

  private boolean holdsFunctions(Type type, Set<Name> seen) {
    if (!(type instanceof Type.Data data) || type.equals(Type.INT)) {
      return type instanceof Type.Arrow;
    }
    List<Type> parts = new ArrayList<>(data.arguments());
    if (seen.add(data.name())) {
      dataType(data.name()).constructors().forEach(next -> parts.addAll(next.fields()));
    }
    return parts.stream().anyMatch(part -> holdsFunctions(part, seen));
  }

  public DataType dataType(Name name) {
    return requireNonNull(dataTypes.get(name), name::toString);
  }
}

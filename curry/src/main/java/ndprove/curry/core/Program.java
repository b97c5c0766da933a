package ndprove.curry.core;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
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
    Map<Name, FlatOperation> functions,
    List<Property> properties,
    Map<Name, Unsupported> omitted,
    List<Diagnostic> warnings) {

  public FlatOperation function(Name name) {
    return requireNonNull(functions.get(name), name::toString);
  }

  public Program withDataTypes(Map<Name, DataType> more) {
    Map<Name, DataType> all = new LinkedHashMap<>(dataTypes);
    all.putAll(more);
    return new Program(module, source, all, functions, properties, omitted, warnings);
  }

  public Program withProperties(List<Property> others) {
    return new Program(
        module, source, dataTypes, functions, List.copyOf(others), omitted, warnings);
  }

  /** Whether a value of the type can be a function, or have one among its parts. */
  public boolean holdsFunctions(Type type) {
    return holdsFunctions(type, new HashSet<>());
  }

  private boolean holdsFunctions(Type type, Set<Name> seen) {
    if (type instanceof Type.Variable || type.equals(Type.INT)) {
      return false;
    } else if (type instanceof Type.Arrow) {
      return true;
    }
    Name name = ((Type.Data) type).name();
    List<Type> fields = seen.add(name) ? dataType(name).fields() : List.of();
    return Lists.joined(type.parts(), fields).stream().anyMatch(part -> holdsFunctions(part, seen));
  }

  /** Whether it has all the data types in the type. */
  public boolean declares(Type type) {
    return type.subtypes().stream()
        .allMatch(
            part ->
                !(part instanceof Type.Data data)
                    || part.equals(Type.INT)
                    || dataTypes.containsKey(data.name()));
  }

  public DataType dataType(Name name) {
    DataType type = dataTypes.get(name);
    if (type == null) {
      throw new IllegalArgumentException("no data type " + name);
    }
    return type;
  }
}

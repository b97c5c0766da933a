package ndprove.curry.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A Curry type, with synonyms expanded. It prints in Curry syntax. */
public sealed interface Type {
  Type INT = new Data(Name.INT, List.of());
  Type BOOL = new Data(Name.BOOL, List.of());
  Type ORDERING = new Data(Name.ORDERING, List.of());

  /** What is left of a function type after so many arguments. */
  Type after(int count);

  /** What is left after all arguments. */
  Type result();

  Type substitute(Map<String, Type> types);

  /** Adds the names of the type's variables, from left to right. */
  void collectVariables(Set<String> names);

  static Type arrows(List<Type> parameters, Type result) {
    Type type = result;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      type = new Arrow(parameters.get(index), type);
    }
    return type;
  }

  /** A type that is not a function type. */
  sealed interface Simple extends Type {
    @Override
    default Type after(int count) {
      if (count > 0) {
        throw new IllegalArgumentException(this + " takes no argument");
      }
      return this;
    }

    @Override
    default Type result() {
      return this;
    }
  }

  /** A type parameter of the enclosing function, data type or property. */
  record Variable(String name) implements Simple {
    @Override
    public Type substitute(Map<String, Type> types) {
      return types.getOrDefault(name, this);
    }

    @Override
    public void collectVariables(Set<String> names) {
      names.add(name);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** {@code Int}, or a data type with all its arguments. */
  record Data(Name name, List<Type> arguments) implements Simple {
    @Override
    public Type substitute(Map<String, Type> types) {
      return new Data(name, arguments.stream().map(type -> type.substitute(types)).toList());
    }

    @Override
    public void collectVariables(Set<String> names) {
      arguments.forEach(argument -> argument.collectVariables(names));
    }

    private boolean isBracketed() {
      return name.isTuple() || name.equals(Name.LIST);
    }

    @Override
    public String toString() {
      List<String> parts = new ArrayList<>();
      for (Type argument : arguments) {
        boolean isAtom =
            argument instanceof Variable
                || (argument instanceof Data data
                    && (data.arguments().isEmpty() || data.isBracketed()));
        parts.add(isBracketed() || isAtom ? argument.toString() : "(" + argument + ")");
      }
      if (isBracketed()) {
        return name.isTuple() ? "(" + String.join(", ", parts) + ")" : parts.toString();
      }
      parts.add(0, name.text());
      return String.join(" ", parts);
    }
  }

  /** A function type. */
  record Arrow(Type from, Type to) implements Type {
    @Override
    public Type after(int count) {
      return count == 0 ? this : to.after(count - 1);
    }

    @Override
    public Type result() {
      return to.result();
    }

    @Override
    public Type substitute(Map<String, Type> types) {
      return new Arrow(from.substitute(types), to.substitute(types));
    }

    @Override
    public void collectVariables(Set<String> names) {
      from.collectVariables(names);
      to.collectVariables(names);
    }

    @Override
    public String toString() {
      return (from instanceof Arrow ? "(" + from + ")" : from.toString()) + " -> " + to;
    }
  }
}

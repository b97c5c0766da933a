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
  Type PROP = new Data(Name.PROP, List.of());

  /** A type parameter of the enclosing function, data type or property. */
  record Variable(String name) implements Type {
    @Override
    public String toString() {
      return name;
    }
  }

  /** {@code Int}, or a data type with all its arguments. */
  record Data(Name name, List<Type> arguments) implements Type {
    @Override
    public String toString() {
      List<String> parts = new ArrayList<>();
      boolean bracketed = name.isTuple() || name.equals(Name.LIST);
      for (Type argument : arguments) {
        parts.add(bracketed || argument.isAtom() ? argument.toString() : "(" + argument + ")");
      }
      if (bracketed) {
        return name.isTuple() ? "(" + String.join(", ", parts) + ")" : parts.toString();
      }
      parts.add(0, name.text());
      return String.join(" ", parts);
    }
  }

  /** A function type. */
  record Arrow(Type from, Type to) implements Type {
    @Override
    public String toString() {
      return (from instanceof Arrow ? "(" + from + ")" : from.toString()) + " -> " + to;
    }
  }

  static Type arrows(List<Type> parameters, Type result) {
    Type type = result;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      type = new Arrow(parameters.get(index), type);
    }
    return type;
  }

  /** What is left of a function type after so many arguments. */
  default Type after(int arguments) {
    return arguments == 0 ? this : ((Arrow) this).to().after(arguments - 1);
  }

  /** What is left after all arguments. */
  default Type result() {
    return this instanceof Arrow arrow ? arrow.to().result() : this;
  }

  default Type substitute(Map<String, Type> types) {
    if (this instanceof Data data) {
      List<Type> arguments = new ArrayList<>();
      for (Type argument : data.arguments()) {
        arguments.add(argument.substitute(types));
      }
      return new Data(data.name(), List.copyOf(arguments));
    }
    if (this instanceof Arrow arrow) {
      return new Arrow(arrow.from().substitute(types), arrow.to().substitute(types));
    }
    return types.getOrDefault(((Variable) this).name(), this);
  }

  /** Adds the names of the type's variables, from left to right. */
  default void collectVariables(Set<String> names) {
    if (this instanceof Data data) {
      for (Type argument : data.arguments()) {
        argument.collectVariables(names);
      }
    } else if (this instanceof Arrow arrow) {
      arrow.from().collectVariables(names);
      arrow.to().collectVariables(names);
    } else {
      names.add(((Variable) this).name());
    }
  }

  private boolean isAtom() {
    return this instanceof Variable
        || (this instanceof Data data
            && (data.arguments().isEmpty()
                || data.name().isTuple()
                || data.name().equals(Name.LIST)));
  }
}

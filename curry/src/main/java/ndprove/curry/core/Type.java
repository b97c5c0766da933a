package ndprove.curry.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A Curry type, with synonyms expanded. It prints in Curry syntax. Everything else sees a type as a
 * head with {@link #parts}.
 */
public sealed interface Type {
  Type INT = of(Name.INT);
  Type CHAR = of(Name.CHAR);
  Type STRING = of(Name.LIST, CHAR);
  Type BOOL = of(Name.BOOL);
  Type ORDERING = of(Name.ORDERING);
  Type NAT = of(Name.NAT);

  List<Type> parts();

  /** The type with each of its parts replaced. */
  Type map(UnaryOperator<Type> change);

  /** Whether the types differ at most in their parts. */
  boolean hasHeadOf(Type other);

  static Type of(Name name, Type... arguments) {
    return new Data(name, List.of(arguments));
  }

  static Type arrows(List<Type> parameters, Type result) {
    Type type = result;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      type = new Arrow(parameters.get(index), type);
    }
    return type;
  }

  /** The types of all the arguments that a value of this type takes. */
  default List<Type> parameters() {
    return List.of();
  }

  /** What is left of a function type after so many arguments. */
  default Type after(int count) {
    if (count > 0) {
      throw new IllegalArgumentException(this + " takes no argument");
    }
    return this;
  }

  /** What is left after all arguments. */
  default Type result() {
    return after(parameters().size());
  }

  /** The type and all types in it, from left to right. */
  default List<Type> subtypes() {
    List<Type> all = new ArrayList<>(List.of(this));
    parts().forEach(part -> all.addAll(part.subtypes()));
    return all;
  }

  /** The type's variables, from left to right. */
  default Set<Variable> variables() {
    Set<Variable> found = new LinkedHashSet<>();
    for (Type part : subtypes()) {
      if (part instanceof Variable variable) {
        found.add(variable);
      }
    }
    return found;
  }

  default Type substitute(Map<Variable, Type> types) {
    return this instanceof Variable variable
        ? types.getOrDefault(variable, this)
        : map(part -> part.substitute(types));
  }

  /** What this type's variables, from left to right, stand for in an instance of it. */
  default Map<Variable, Type> match(Type instance) {
    Map<Variable, Type> types = new LinkedHashMap<>();
    if (this instanceof Variable variable) {
      types.put(variable, instance);
    }
    for (int index = 0; hasHeadOf(instance) && index < parts().size(); index++) {
      types.putAll(parts().get(index).match(instance.parts().get(index)));
    }
    return types;
  }

  /** A type parameter of the enclosing function, data type or property. */
  record Variable(String name) implements Type {
    @Override
    public List<Type> parts() {
      return List.of();
    }

    @Override
    public Type map(UnaryOperator<Type> change) {
      return this;
    }

    @Override
    public boolean hasHeadOf(Type other) {
      return equals(other);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** {@code Int}, or a data type with all its arguments. */
  record Data(Name name, List<Type> parts) implements Type {
    @Override
    public Type map(UnaryOperator<Type> change) {
      return parts.isEmpty() ? this : new Data(name, Lists.map(parts, change));
    }

    @Override
    public boolean hasHeadOf(Type other) {
      return other instanceof Data data && name.equals(data.name);
    }

    private boolean isBracketed() {
      return name.isTuple() || name.equals(Name.LIST);
    }

    @Override
    public String toString() {
      List<String> words = new ArrayList<>();
      for (Type part : parts) {
        boolean isAtom =
            part.parts().isEmpty() || (part instanceof Data data && data.isBracketed());
        words.add(isBracketed() || isAtom ? part.toString() : "(" + part + ")");
      }
      if (isBracketed()) {
        return name.isTuple() ? "(" + String.join(", ", words) + ")" : words.toString();
      }
      words.add(0, name.text());
      return String.join(" ", words);
    }
  }

  /** A function type. */
  record Arrow(Type from, Type to) implements Type {
    @Override
    public Type after(int count) {
      return count == 0 ? this : to.after(count - 1);
    }

    @Override
    public List<Type> parameters() {
      return Lists.joined(List.of(from), to.parameters());
    }

    @Override
    public List<Type> parts() {
      return List.of(from, to);
    }

    @Override
    public Type map(UnaryOperator<Type> change) {
      return new Arrow(change.apply(from), change.apply(to));
    }

    @Override
    public boolean hasHeadOf(Type other) {
      return other instanceof Arrow;
    }

    @Override
    public String toString() {
      return (from instanceof Arrow ? "(" + from + ")" : from.toString()) + " -> " + to;
    }
  }
}

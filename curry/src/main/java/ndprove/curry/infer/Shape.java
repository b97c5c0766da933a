package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** A type during inference. */
public sealed interface Shape {

  /** A type constructor with all its arguments. */
  record Known(TypeSymbol symbol, List<Shape> arguments) implements Shape {}

  /** A type variable: one to be solved, one of a signature, or one that has been generalised. */
  final class Unknown implements Shape {
    static final int GENERIC = Integer.MAX_VALUE;

    /** The name in the signature that makes this variable rigid, or empty. */
    final String name;

    final Set<TypeClass> classes = new TreeSet<>();

    /** Of a rigid variable, the classes that its signature names. */
    final Set<TypeClass> demanded = new TreeSet<>();

    /** Of a rigid variable, where its signature first names it. */
    Span origin = Span.NOWHERE;

    int level;
    @Nullable Shape solution;

    Unknown(String name, int level) {
      this.name = name;
      this.level = level;
    }

    public String name() {
      return name;
    }

    /** Puts the class into the context of this variable's signature. */
    void assume(TypeClass typeClass) {
      demanded.add(typeClass);
      classes.addAll(typeClass.granted());
    }

    boolean isRigid() {
      return !name.isEmpty();
    }

    /** Whether what a function does may depend on the type that stands for this variable. */
    public boolean isConstrained() {
      return classes.size() > (classes.contains(TypeClass.SHOW) ? 1 : 0);
    }

    public boolean has(TypeClass typeClass) {
      return classes.contains(typeClass);
    }
  }

  static Shape arrow(Shape from, Shape to) {
    return new Known(TypeSymbol.ARROW, List.of(from, to));
  }

  /** The type itself, or what it has been solved to. */
  default Shape resolved() {
    Shape shape = this;
    while (shape instanceof Unknown unknown && unknown.solution != null) {
      shape = unknown.solution;
    }
    return shape;
  }

  /** The parameter types of a function type, and last its result. */
  default List<Shape> spine() {
    List<Shape> parts = new ArrayList<>();
    Shape rest = resolved();
    while (rest instanceof Known known && known.symbol().isArrow()) {
      parts.add(known.arguments().get(0));
      rest = known.arguments().get(1).resolved();
    }
    parts.add(rest);
    return parts;
  }

  /** Adds the unsolved variables, from left to right. */
  default void collectUnknowns(Set<Unknown> unknowns) {
    if (resolved() instanceof Known known) {
      known.arguments().forEach(argument -> argument.collectUnknowns(unknowns));
    } else {
      unknowns.add((Unknown) resolved());
    }
  }

  default Set<Unknown> unknowns() {
    Set<Unknown> unknowns = new LinkedHashSet<>();
    collectUnknowns(unknowns);
    return unknowns;
  }

  default Shape substitute(Map<Unknown, Shape> shapes) {
    if (resolved() instanceof Known known) {
      List<Shape> arguments = new ArrayList<>();
      known.arguments().forEach(argument -> arguments.add(argument.substitute(shapes)));
      return new Known(known.symbol(), arguments);
    }
    return shapes.getOrDefault((Unknown) resolved(), resolved());
  }

  /** The core type, in which {@code variables} says what each variable stands for. */
  default Type toType(java.util.function.Function<Unknown, Type> variables) {
    if (!(resolved() instanceof Known known)) {
      return variables.apply((Unknown) resolved());
    }
    List<Type> arguments = new ArrayList<>();
    known.arguments().forEach(argument -> arguments.add(argument.toType(variables)));
    return known.symbol().isArrow()
        ? new Type.Arrow(arguments.get(0), arguments.get(1))
        : new Type.Data(known.symbol().name(), List.copyOf(arguments));
  }
}

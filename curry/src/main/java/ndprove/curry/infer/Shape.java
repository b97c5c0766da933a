package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** A type during inference. */
public sealed interface Shape {

  /** A type constructor with its arguments, or with the first of them. */
  record Known(TypeSymbol symbol, List<Shape> arguments) implements Shape {}

  /** A type variable with arguments. */
  record Applied(Unknown head, List<Shape> arguments) implements Shape {}

  /** A type variable: one to be solved, one of a signature, or one that has been generalised. */
  final class Unknown implements Shape {
    static final int GENERIC = Integer.MAX_VALUE;

    /** The name in the signature that makes this variable rigid, or empty. */
    final String name;

    final Set<TypeClass> classes = new LinkedHashSet<>();

    /** Of a rigid variable, the classes that its signature names. */
    final Set<TypeClass> demanded = new LinkedHashSet<>();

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
      return classes.size() > (classes.contains(TypeClass.TESTABLE) ? 1 : 0);
    }

    /** Whether it has the class, or a subclass of it. */
    public boolean has(TypeClass typeClass) {
      return classes.stream().anyMatch(own -> own.granted().contains(typeClass));
    }

    @Override
    public List<Shape> arguments() {
      return List.of();
    }
  }

  List<Shape> arguments();

  static Shape apply(Shape function, List<Shape> arguments) {
    Shape head = function.resolved();
    List<Shape> all = Lists.joined(head.arguments(), arguments);
    return head.withArguments(all);
  }

  /** The same head with other arguments. */
  default Shape withArguments(List<Shape> others) {
    if (this instanceof Known known) {
      return new Known(known.symbol(), others);
    }
    Unknown head = this instanceof Applied applied ? applied.head() : (Unknown) this;
    return others.isEmpty() ? head : new Applied(head, others);
  }

  static Shape arrow(Shape from, Shape to) {
    return new Known(TypeSymbol.ARROW, List.of(from, to));
  }

  /** The type itself, or what it has been solved to. */
  default Shape resolved() {
    if (this instanceof Known) {
      return this;
    } else if (this instanceof Applied applied) {
      return applied.head().solution == null ? this : apply(applied.head(), applied.arguments());
    }
    Shape solution = ((Unknown) this).solution;
    return solution == null ? this : solution.resolved();
  }

  /** The parameter types of a function type, and last its result. */
  default List<Shape> spine() {
    List<Shape> parts = new ArrayList<>();
    Shape rest = resolved();
    while (rest instanceof Known known
        && known.symbol().isArrow()
        && known.arguments().size() == 2) {
      parts.add(known.arguments().get(0));
      rest = known.arguments().get(1).resolved();
    }
    parts.add(rest);
    return parts;
  }

  /** Adds the unsolved variables, from left to right. */
  default void collectUnknowns(Set<Unknown> unknowns) {
    Shape shape = resolved();
    if (!(shape instanceof Known)) {
      unknowns.add((Unknown) shape.withArguments(List.of()));
    }
    shape.arguments().forEach(argument -> argument.collectUnknowns(unknowns));
  }

  default Set<Unknown> unknowns() {
    Set<Unknown> unknowns = new LinkedHashSet<>();
    collectUnknowns(unknowns);
    return unknowns;
  }

  default Shape substitute(Map<Unknown, Shape> shapes) {
    Shape shape = resolved();
    List<Shape> arguments = Lists.map(shape.arguments(), argument -> argument.substitute(shapes));
    if (shape instanceof Known) {
      return shape.withArguments(arguments);
    }
    Unknown head = (Unknown) shape.withArguments(List.of());
    return apply(shapes.getOrDefault(head, head), arguments);
  }

  /** The core type, in which {@code variables} says what each variable stands for. */
  default Type toType(Function<Unknown, Type> variables) {
    Shape shape = resolved();
    List<Type> arguments = Lists.map(shape.arguments(), argument -> argument.toType(variables));
    if (shape instanceof Known known) {
      TypeSymbol symbol = known.symbol();
      return TypeApplication.partly(symbol.name(), symbol.parameters().size(), arguments);
    }
    return shape instanceof Applied applied
        ? TypeApplication.apply(variables.apply(applied.head()), arguments)
        : variables.apply((Unknown) shape);
  }

  /** Whether the type is an instance of this. Adds what the variables stand for there. */
  default boolean matches(Type type, Map<Unknown, Type> types) {
    Shape shape = resolved();
    if (shape instanceof Unknown unknown) {
      return types.computeIfAbsent(unknown, unused -> type).equals(type);
    }
    Name head = TypeApplication.headOf(type);
    List<Type> given = TypeApplication.given(type);
    int kept = given.size() - shape.arguments().size();
    if (head == null || kept < 0) {
      return false;
    }
    int arity = TypeApplication.arguments(type).size();
    boolean same =
        shape instanceof Known known
            ? kept == 0 && known.symbol().name().equals(head)
            : ((Applied) shape)
                .head()
                .matches(TypeApplication.partly(head, arity, given.subList(0, kept)), types);
    for (int index = 0; same && index < shape.arguments().size(); index++) {
      same = shape.arguments().get(index).matches(given.get(kept + index), types);
    }
    return same;
  }
}

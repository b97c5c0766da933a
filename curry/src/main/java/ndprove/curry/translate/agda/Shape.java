package ndprove.curry.translate.agda;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import ndprove.curry.translate.flat.Terms;
import org.jspecify.annotations.Nullable;

/** An Agda type without dependencies. Every statement has the shape {@code Set}. */
public sealed interface Shape {
  /** A type parameter. */
  record Parameter(String name) implements Shape {}

  /** A data type with its arguments. */
  record Named(Global type, List<Shape> arguments) implements Shape {}

  record Arrow(Shape from, Shape to) implements Shape {}

  /** A type that inference has yet to find. */
  final class Unknown implements Shape {
    @Nullable Shape solution;
  }

  static Shape of(Global type, Shape... arguments) {
    return new Named(type, List.of(arguments));
  }

  /** The function type whose result is the last part. */
  static Shape function(Shape... parts) {
    return function(List.of(parts).subList(0, parts.length - 1), parts[parts.length - 1]);
  }

  static Shape function(List<Shape> parameters, Shape result) {
    Shape shape = result;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      shape = new Arrow(parameters.get(index), shape);
    }
    return shape;
  }

  default Shape resolved() {
    return this instanceof Unknown unknown && unknown.solution != null
        ? unknown.solution.resolved()
        : this;
  }

  /** Replaces the parameters and unsolved unknowns, from left to right. */
  default Shape replace(UnaryOperator<Shape> leaf) {
    Shape shape = resolved();
    if (shape instanceof Named named) {
      return new Named(named.type(), Terms.map(named.arguments(), part -> part.replace(leaf)));
    } else if (shape instanceof Arrow arrow) {
      return new Arrow(arrow.from().replace(leaf), arrow.to().replace(leaf));
    }
    return leaf.apply(shape);
  }

  /** The parameters and unsolved unknowns, each once. */
  default Set<Shape> leaves() {
    Shape shape = resolved();
    Set<Shape> found = new LinkedHashSet<>();
    if (shape instanceof Named named) {
      named.arguments().forEach(part -> found.addAll(part.leaves()));
    } else if (shape instanceof Arrow arrow) {
      found.addAll(arrow.from().leaves());
      found.addAll(arrow.to().leaves());
    } else {
      found.add(shape);
    }
    return found;
  }
}

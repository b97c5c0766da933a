package ndprove.curry.infer;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Type;
import ndprove.curry.infer.Shape.Unknown;
import org.jspecify.annotations.Nullable;

/** A use of a method whose class has several parameters, with the types chosen for those. */
record JointConstraint(TypeClass typeClass, List<Shape> subjects) {
  /**
   * What the variable must be for the one instance that fits the known types; null if there is no
   * such instance. This does the work of a functional dependency.
   */
  @Nullable Type determine(
      Unknown variable, Map<Unknown, Type> known, List<ClassInstance> instances) {
    int place = Lists.map(subjects, Shape::resolved).indexOf(variable);
    if (place < 0) {
      return null;
    }
    List<Type> types = Lists.map(subjects, each -> typeOf(each, known));
    List<ClassInstance> fitting = instances.stream().filter(each -> each.isFor(types)).toList();
    if (fitting.size() != 1) {
      return null;
    }
    Map<Unknown, Type> variables = new HashMap<>();
    fitting.get(0).isFor(types, variables);
    Type found = typeOf(fitting.get(0).heads().get(place), variables);
    return found.equals(ClassInstance.ANY) ? null : found;
  }

  private static Type typeOf(Shape shape, Map<Unknown, Type> known) {
    return known.keySet().containsAll(shape.unknowns())
        ? shape.toType(unknown -> requireNonNull(known.get(unknown)))
        : ClassInstance.ANY;
  }
}

package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.List;

/** Writes an inferred type as a signature has it. */
public final class Signatures {
  private Signatures() {}

  /** With its context, which leaves out each class that another implies. */
  public static String of(Shape shape) {
    TypeNames names = new TypeNames();
    String type = names.show(shape);
    List<String> context = new ArrayList<>();
    for (Shape.Unknown variable : shape.unknowns()) {
      for (TypeClass wanted : variable.classes) {
        // A prime marks what the front end keeps for itself.
        if (!wanted.toString().endsWith("'") && !isImplied(wanted, variable)) {
          context.add(wanted + " " + names.of(variable));
        }
      }
    }
    String joined = String.join(", ", context);
    return context.isEmpty()
        ? type
        : (context.size() == 1 ? joined : "(" + joined + ")") + " => " + type;
  }

  /** Here Eq and Data grant each other, and then Eq is the one that is written. */
  private static boolean isImplied(TypeClass wanted, Shape.Unknown variable) {
    return variable.classes.stream()
        .anyMatch(
            other ->
                !other.equals(wanted)
                    && !other.equals(TypeClass.DATA)
                    && other.granted().contains(wanted));
  }
}

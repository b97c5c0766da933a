package ndprove.curry.infer;

import java.util.HashMap;
import java.util.Map;
import ndprove.curry.core.Type;

/** Gives type variables distinct names, and keeps those of signatures. */
public final class TypeNames {
  private static final int LETTERS = 26;

  private final Map<Shape.Unknown, String> names = new HashMap<>();

  static String letter(int index) {
    return (char) ('a' + index % LETTERS) + (index < LETTERS ? "" : "" + index / LETTERS);
  }

  public String of(Shape.Unknown unknown) {
    String name = names.get(unknown);
    if (name == null) {
      name = unknown.name();
      for (int index = 0;
          name.isEmpty() || name.equals("_") || names.containsValue(name);
          index++) {
        name = letter(index);
      }
      names.put(unknown, name);
    }
    return name;
  }

  /** A variable with a name that no other gets. */
  public Type fresh() {
    return new Type.Variable(of(new Shape.Unknown("", Shape.Unknown.GENERIC)));
  }

  String show(Shape shape) {
    return shape.toType(unknown -> new Type.Variable(of(unknown))).toString();
  }
}

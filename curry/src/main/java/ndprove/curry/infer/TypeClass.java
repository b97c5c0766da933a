package ndprove.curry.infer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in classes. */
public enum TypeClass {
  /** Only rules out functions; every type variable has it. */
  SHOW("Show"),
  DATA("Data"),
  EQ("Eq"),
  ORD("Ord"),
  ENUM("Enum"),
  BOUNDED("Bounded"),
  NUM("Num"),
  REAL("Real"),
  INTEGRAL("Integral"),
  FRACTIONAL("Fractional"),
  /** Not a class of Curry: it marks the types at which {@code seq} has to know the constructors. */
  STRICT("Strict'");

  private final String spelling;

  TypeClass(String spelling) {
    this.spelling = spelling;
  }

  static @Nullable TypeClass named(String spelling) {
    for (TypeClass typeClass : values()) {
      if (typeClass.spelling.equals(spelling)) {
        return typeClass;
      }
    }
    return List.of("Floating", "RealFrac").contains(spelling) ? FRACTIONAL : null;
  }

  /** What a signature that names this class may use. Older Curry has no {@code Data}. */
  List<TypeClass> granted() {
    return switch (this) {
      case SHOW, STRICT -> List.of(this);
      case DATA, EQ -> List.of(DATA, EQ);
      case ORD, ENUM, BOUNDED, NUM -> List.of(this, DATA, EQ);
      case REAL -> List.of(REAL, NUM, ORD, DATA, EQ);
      case INTEGRAL, FRACTIONAL -> List.of(this, REAL, NUM, ENUM, ORD, DATA, EQ);
    };
  }

  /** Whether an instance for a type asks the same of the type's arguments. */
  boolean isStructural() {
    return List.of(SHOW, DATA, EQ, ORD, BOUNDED, STRICT).contains(this);
  }

  @Override
  public String toString() {
    return spelling;
  }
}

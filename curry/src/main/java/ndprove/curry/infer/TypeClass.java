package ndprove.curry.infer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Name;

/** A class, or a mark on a type variable that spreads as a class constraint does. */
public record TypeClass(Name name, List<TypeClass> superclasses) {
  // The Prelude's classes that the front end knows. They equal what the Prelude declares.
  public static final TypeClass DATA = prelude("Data");
  public static final TypeClass EQ = prelude("Eq");
  public static final TypeClass ORD = prelude("Ord", EQ);
  public static final TypeClass SHOW = prelude("Show");
  public static final TypeClass READ = prelude("Read");
  public static final TypeClass ENUM = prelude("Enum");
  public static final TypeClass BOUNDED = prelude("Bounded");
  public static final TypeClass NUM = prelude("Num");
  public static final TypeClass FRACTIONAL = prelude("Fractional", NUM);
  static final TypeClass REAL = prelude("Real", NUM, ORD);
  public static final TypeClass INTEGRAL = prelude("Integral", REAL, ENUM);

  /** Only rules out functions. It stands for {@code Show} where nothing is really shown. */
  static final TypeClass TESTABLE = prelude("Testable'");

  /** Marks the types at which {@code seq} has to know the constructors. */
  static final TypeClass STRICT = prelude("Strict'");

  /** Marks a variable that stands for a type constructor. */
  public static final TypeClass HIGHER = prelude("Higher'");

  /**
   * Marks the variables of a constraint such as {@code Eq (m a)} or {@code Convert a b}. Its
   * instance is looked for once the program has been specialised.
   */
  static final TypeClass GROUND = prelude("Ground'");

  private static TypeClass prelude(String name, TypeClass... superclasses) {
    return new TypeClass(Name.prelude(name), List.of(superclasses));
  }

  /** What a signature that names this class may use. Older Curry asks for fewer contexts. */
  public Set<TypeClass> granted() {
    Set<TypeClass> granted = new LinkedHashSet<>(List.of(this));
    superclasses.forEach(superclass -> granted.addAll(superclass.granted()));
    if (List.of(DATA, EQ, ENUM, BOUNDED, NUM).contains(this)) {
      granted.addAll(List.of(DATA, EQ));
    } else if (equals(FRACTIONAL)) {
      granted.addAll(INTEGRAL.superclasses);
      granted.add(ORD);
    }
    return granted;
  }

  /** Whether a derived instance for a type asks the same of the type's arguments. */
  boolean isStructural() {
    return List.of(TESTABLE, SHOW, READ, DATA, EQ, ORD, BOUNDED, STRICT, GROUND).contains(this);
  }

  @Override
  public String toString() {
    return name.text();
  }
}

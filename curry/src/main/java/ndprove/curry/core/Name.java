package ndprove.curry.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A top-level name. A local function {@code go} of {@code f} is called {@code f.go}. An overloaded
 * function exists once per {@code instance}, the types chosen for its constrained variables. So
 * does a data type whose parameters are type constructors.
 */
public record Name(String module, String text, List<Type> instance) {
  public static final String PRELUDE = "Prelude";

  public static final Name INT = prelude("Int");
  public static final Name CHAR = prelude("Char");

  /** The constructor of the newtype {@link #CHAR}, around a code point. Programs cannot name it. */
  public static final Name CODE = prelude("Char'");

  public static final Name BOOL = prelude("Bool");
  public static final Name FALSE = prelude("False");
  public static final Name TRUE = prelude("True");
  public static final Name ORDERING = prelude("Ordering");
  public static final Name MAYBE = prelude("Maybe");

  /** The list type, and the empty list. */
  public static final Name LIST = prelude("[]");

  public static final Name CONS = prelude(":");
  public static final Name NAT = of("Data.Nat", "Nat");
  public static final Name ZERO = of("Data.Nat", "Z");
  public static final Name SUCCESSOR = of("Data.Nat", "S");
  public static final Name PROP = of("Test.Prop", "Prop");
  public static final Name FIX = of("Data.Function", "fix");
  public static final Name VALUES = of("Control.Search.SetFunctions", "Values");

  /** In type constructors. No program spells out such a type. */
  private static final int LARGEST_INSTANCE = 100;

  private static final List<String> TUPLES = List.of("Unit", "", "Pair", "Triple");

  public Name {
    instance = List.copyOf(instance);
  }

  public static Name of(String module, String text) {
    return new Name(module, text, List.of());
  }

  public static Name prelude(String text) {
    return of(PRELUDE, text);
  }

  /** The type, and the constructor, of tuples of this size; size 0 is the unit. */
  public static Name tuple(int size) {
    return prelude("(" + ",".repeat(Math.max(0, size - 1)) + ")");
  }

  public boolean isTuple() {
    return text.startsWith("(");
  }

  /** The text, or a word for it if it is that of a tuple or list. */
  public String word() {
    if (isTuple()) {
      int size = text.length() == 2 ? 0 : text.length() - 1;
      return size < TUPLES.size() ? TUPLES.get(size) : "Tuple" + size;
    }
    return equals(LIST) ? "List" : equals(CONS) ? "Cons" : text;
  }

  /** Whether an instance is so large that it must come of recursion at ever larger types. */
  public static boolean isEndless(List<Type> instance) {
    return size(instance) > LARGEST_INSTANCE;
  }

  private static int size(List<Type> types) {
    int size = 0;
    for (Type type : types) {
      size +=
          1
              + size(type.parts())
              + (type instanceof Type.Data data ? size(data.name().instance) : 0);
    }
    return size;
  }

  /** The name without its instance. */
  public Name generic() {
    return instance.isEmpty() ? this : of(module, text);
  }

  // The interpreter compares names at every step, and a record's own methods are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Name that
            && text.equals(that.text)
            && module.equals(that.module)
            && instance.equals(that.instance));
  }

  @Override
  public int hashCode() {
    return 31 * (31 * module.hashCode() + text.hashCode()) + instance.hashCode();
  }

  @Override
  public String toString() {
    return instance.isEmpty() ? text : text + instance;
  }
}

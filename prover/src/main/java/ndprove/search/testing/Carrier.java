package ndprove.search.testing;

import java.util.ArrayList;
import java.util.List;

/** The finite set that stands for a type variable. It grows as elements are needed. */
public final class Carrier {
  final LogicVariable type;
  final List<LogicVariable> elements = new ArrayList<>();

  /** Set once a quantifier has ranged over the elements, after which none may be added. */
  boolean closed;

  /**
   * Whether this is a type of plans: one with a function into itself, whose elements nothing
   * compares. Then every unknown is an element of its own, so all choices are independent.
   */
  boolean plans;

  Carrier(LogicVariable type) {
    this.type = type;
  }

  /** Thrown when plans turn out to be compared: the search must start again without them. */
  public static final class NotPlans extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final String typeName;

    NotPlans(Carrier carrier) {
      super(null, null, false, false);
      this.typeName = carrier.type.variable.name();
    }
  }
}

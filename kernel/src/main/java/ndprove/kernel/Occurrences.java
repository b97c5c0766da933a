package ndprove.kernel;

import java.util.Set;
import java.util.function.Predicate;

/** Searches a value as it stands, without unfolding anything. */
public final class Occurrences {
  private Occurrences() {}

  public static boolean mentions(Value value, Variable variable) {
    return any(value, part -> part == variable);
  }

  /** Whether the value or any part of it, under binders too, passes the test. */
  public static boolean any(Value value, Predicate<Value> test) {
    Value forced = Evaluator.force(value);
    if (test.test(forced)) {
      return true;
    }
    if (forced instanceof Variable
        || forced instanceof Value.Natural
        || forced instanceof Value.Omega) {
      return false;
    }
    if (forced instanceof Global global) {
      return any(global.spine(), test);
    }
    if (forced instanceof Value.Applied applied) {
      return any(applied.head(), test) || any(applied.spine(), test);
    }
    if (forced instanceof Value.Flexible flexible) {
      return any(flexible.arguments(), test);
    }
    if (forced instanceof Value.Projection projection) {
      return any(projection.subject(), test);
    }
    if (forced instanceof Value.Lambda lambda) {
      return any(lambda.instantiate(new Variable(lambda.binder().name(), null)), test);
    }
    if (forced instanceof Value.Pi pi) {
      return any(pi.domain(), test) || any(pi.instantiate(pi.fresh()), test);
    }
    if (forced instanceof Value.Sort sort) {
      return any(sort.level(), test);
    }
    return any(((Value.Level) forced).operands(), test);
  }

  public static boolean any(Value[] values, Predicate<Value> test) {
    Interrupted.poll();
    for (Value value : values) {
      if (any(value, test)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the variables that the value mentions; those of its own binders may be among them. */
  public static void collectVariables(Value value, Set<Variable> found) {
    any(
        value,
        part -> {
          if (part instanceof Variable variable) {
            found.add(variable);
          }
          return false;
        });
  }
}

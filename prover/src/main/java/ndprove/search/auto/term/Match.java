package ndprove.search.auto.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values for some variables, found by matching patterns against forms. */
public final class Match {
  private final List<Local> variables;
  private final Map<Local, Form> values;

  public Match(List<Local> variables) {
    this(variables, new HashMap<>());
  }

  private Match(List<Local> variables, Map<Local, Form> values) {
    this.variables = variables;
    this.values = values;
  }

  public Match copy() {
    return new Match(variables, new HashMap<>(values));
  }

  public @Nullable Form valueOf(Local variable) {
    return values.get(variable);
  }

  /** Gives this same match back. */
  public Match bind(Local variable, Form value) {
    values.put(variable, value);
    return this;
  }

  /** A copy in which the pattern is the target too, or null. */
  public @Nullable Match extended(Form pattern, Form target) {
    if (clashes(pattern, target)) {
      return null;
    }
    Match copy = copy();
    return copy.unify(pattern, target) ? copy : null;
  }

  // Most matches fail on a constant, which can be seen before anything is copied.
  private static boolean clashes(Form pattern, Form target) {
    if (!(pattern.head() instanceof Symbol)) {
      return false;
    }
    if (pattern.head() != target.head() || pattern.count() != target.count()) {
      return true;
    }
    for (int at = pattern.count() - 1; at >= 0; at--) {
      if (clashes(pattern.argument(at), target.argument(at))) {
        return true;
      }
    }
    return false;
  }

  public Form instantiate(Form pattern) {
    return Forms.substitute(pattern, values);
  }

  /** Whether every variable that is to be matched in the pattern has a value. */
  public boolean covers(Form pattern) {
    if (!pattern.hasLocals) {
      return true;
    }
    if (pattern.head() instanceof Local local
        && !values.containsKey(local)
        && variables.contains(local)) {
      return false;
    }
    for (Form argument : pattern.arguments) {
      if (!covers(argument)) {
        return false;
      }
    }
    return true;
  }

  /** Extends the values so that the pattern becomes the target. A failure leaves them unusable. */
  public boolean unify(Form pattern, Form target) {
    int extra = target.count() - pattern.count();
    if (pattern.head() instanceof Local local && variables.contains(local)) {
      Form known = values.get(local);
      if (known != null && known.isLambda() && pattern.count() > 0) {
        return covers(pattern) && instantiate(pattern).equals(target);
      }
      if (pattern.count() > 0 && (extra < 0 || target.head() instanceof Head.Binding)) {
        return false;
      }
      // The empty list is a constructor applied to a type, and so no f x for a value x.
      if (pattern.count() > 0
          && pattern.argument(0).size() > 0
          && target.argument(extra).size() == 0) {
        return false;
      }
      Form value = pattern.count() == 0 ? target : target.prefix(extra);
      if (known == null ? !value.isClosed() : !known.equals(value)) {
        return false;
      }
      values.put(local, value);
    } else if (pattern.head() instanceof Head.Level) {
      // The types that the level belongs to are compared, and they settle it.
      return true;
    } else if (extra != 0 || !pattern.head().equals(target.head())) {
      return false;
    }
    for (int at = pattern.count() - 1; at >= 0; at--) {
      if (!unify(pattern.argument(at), target.argument(extra + at))) {
        return false;
      }
    }
    return true;
  }
}

package ndprove.kernel;

import java.util.HashMap;
import java.util.Map;

/** Replaces variables by values, all at once. What does not change stays the same object. */
public final class Substitution {
  public static final Substitution IDENTITY = new Substitution(Map.of());

  private final Map<Variable, Value> replacements;

  /** The map must not change while the substitution is being applied. */
  public Substitution(Map<Variable, Value> replacements) {
    this.replacements = replacements;
  }

  public static Substitution of(Variable variable, Value replacement) {
    return new Substitution(Map.of(variable, replacement));
  }

  public boolean isIdentity() {
    return replacements.isEmpty();
  }

  /** This substitution followed by {@code next}. */
  public Substitution then(Substitution next) {
    if (isIdentity()) {
      return next;
    }
    Map<Variable, Value> both = new HashMap<>(next.replacements);
    for (Map.Entry<Variable, Value> entry : replacements.entrySet()) {
      both.put(entry.getKey(), next.apply(entry.getValue()));
    }
    return new Substitution(both);
  }

  public Value apply(Value value) {
    if (isIdentity()) {
      return value;
    }
    Value forced = Evaluator.force(value);
    if (forced instanceof Variable variable) {
      return replacements.getOrDefault(variable, variable);
    }
    if (forced instanceof Global global) {
      Value[] arguments = apply(global.spine());
      return arguments == global.spine() ? value : new Global(global.constant(), arguments, null);
    }
    if (!Occurrences.any(
        forced, part -> part instanceof Variable && replacements.containsKey(part))) {
      return value;
    }
    Quoter quoter = new Quoter();
    Value[] values = new Value[replacements.size()];
    int count = 0;
    for (Map.Entry<Variable, Value> entry : replacements.entrySet()) {
      quoter.bind(entry.getKey());
      values[count++] = entry.getValue();
    }
    return Evaluator.evaluate(quoter.quote(forced), Environment.of(values));
  }

  public Value[] apply(Value[] values) {
    Interrupted.poll();
    Value[] result = values;
    for (int index = 0; index < values.length; index++) {
      Value replaced = apply(values[index]);
      if (replaced != values[index]) {
        result = result == values ? Copy.of(values) : result;
        result[index] = replaced;
      }
    }
    return result;
  }
}

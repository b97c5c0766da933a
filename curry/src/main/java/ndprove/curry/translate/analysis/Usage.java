package ndprove.curry.translate.analysis;

import java.util.HashMap;
import java.util.Map;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Unsupported;
import org.jspecify.annotations.Nullable;

/**
 * What the lazy evaluation of a term does with its variables.
 *
 * @param demands null if the term never succeeds, so that it demands everything
 * @param hazard why eager evaluation may differ, or null if it cannot
 */
record Usage(@Nullable Map<Variable, Demand> demands, @Nullable Unsupported hazard) {
  static final Usage NOTHING = new Usage(Map.of(), null);
  static final Usage FAILURE = new Usage(null, null);

  Demand on(Variable variable) {
    return demands == null ? Demand.FULL : demands.getOrDefault(variable, Demand.NONE);
  }

  /** The usage of evaluating both terms. */
  Usage and(Usage other) {
    Map<Variable, Demand> both = null;
    if (demands != null && other.demands != null) {
      both = new HashMap<>(demands);
      for (Map.Entry<Variable, Demand> entry : other.demands.entrySet()) {
        both.merge(entry.getKey(), entry.getValue(), Demand::most);
      }
    }
    return new Usage(both, hazard == null ? other.hazard : hazard);
  }

  /** The usage of evaluating one of the terms. */
  Usage or(Usage other) {
    Map<Variable, Demand> common = other.demands;
    if (demands != null) {
      common = new HashMap<>(demands);
      common.replaceAll((variable, demand) -> demand.least(other.on(variable)));
    }
    return new Usage(common, hazard == null ? other.hazard : hazard);
  }
}

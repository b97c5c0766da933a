package ndprove.curry.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The values that a search has found, one for each successful derivation.
 *
 * @param complete whether there are certainly no others
 * @param countable whether every Curry system gives each value as often as it is listed
 */
public record Results(List<Datum> values, boolean complete, boolean countable) {
  public Set<Datum> distinct() {
    return new LinkedHashSet<>(values);
  }
}

package ndprove.elab.variable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.elab.unify.Blockers;
import ndprove.elab.unify.MetaVariable;
import ndprove.kernel.Value;

/** Puts unknowns in an order in which each comes after those that its type mentions. */
final class DependencyOrder {
  private final Predicate<MetaVariable> included;
  private final Map<MetaVariable, Set<MetaVariable>> needs = new LinkedHashMap<>();

  private DependencyOrder(Predicate<MetaVariable> included) {
    this.included = included;
  }

  /**
   * The included ones among these unknowns and those in their types. Implicit arguments are given
   * by position, so the order is Agda's: each moves only as far to the left as it has to.
   */
  static List<MetaVariable> of(Set<MetaVariable> unknowns, Predicate<MetaVariable> included) {
    DependencyOrder order = new DependencyOrder(included);
    Set<MetaVariable> all = new LinkedHashSet<>(unknowns);
    all.removeIf(included.negate());
    for (MetaVariable meta : List.copyOf(all)) {
      all.addAll(order.needsOf(meta));
    }
    List<MetaVariable> sorted = new ArrayList<>();
    for (MetaVariable meta : all) {
      int place = 0;
      while (place < sorted.size() && !order.needsOf(sorted.get(place)).contains(meta)) {
        place++;
      }
      sorted.add(place, meta);
    }
    return sorted;
  }

  private Set<MetaVariable> needsOf(MetaVariable meta) {
    Set<MetaVariable> found = needs.get(meta);
    if (found == null) {
      found = new LinkedHashSet<>();
      needs.put(meta, found);
      Value type = meta.type();
      for (MetaVariable part : type == null ? List.<MetaVariable>of() : Blockers.unsolvedIn(type)) {
        if (included.test(part) && found.add(part)) {
          found.addAll(List.copyOf(needsOf(part)));
        }
      }
    }
    return found;
  }
}

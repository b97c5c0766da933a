package ndprove.curry.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Name;
import ndprove.curry.core.Property;
import ndprove.search.auto.Solution;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** The properties that the search has proved so far, for later proofs to build on. */
final class ProvedProperties {
  /** A module with a hole for each of some earlier properties and a last for the new one. */
  record Task(SourceFile module, Map<String, Solution> known) {}

  private record Proved(TranslatedProperty statement, Set<Name> functions, Solution solution) {}

  private final List<Proved> proved = new ArrayList<>();

  void add(Property.Stated property, TranslatedProperty statement, Solution solution) {
    proved.add(new Proved(statement, reach(property), solution));
  }

  @Nullable Solution solutionOf(String property) {
    Solution latest = null;
    for (Proved each : proved) {
      latest = each.statement().property().equals(property) ? each.solution() : latest;
    }
    return latest;
  }

  /** The statement below the related properties; null if there are none. */
  @Nullable Task taskFor(Property.Stated property, TranslatedProperty statement, String name) {
    Set<Name> functions = reach(property);
    List<String> properties = new ArrayList<>();
    Map<String, Solution> known = new HashMap<>();
    for (Proved earlier : proved) {
      TranslatedProperty again =
          TranslatedProperty.of(statement.translation(), earlier.statement().property());
      if (!Collections.disjoint(earlier.functions(), functions)
          && again != null
          && again.saysTheSameAs(earlier.statement())) {
        properties.add(earlier.statement().property());
        known.put(earlier.statement().agdaName(), earlier.solution());
      }
    }
    if (known.isEmpty()) {
      return null;
    }
    properties.add(property.name());
    return new Task(
        new SourceFile(name + ".agda", statement.translation().module(name, properties)), known);
  }

  /** The functions that the property depends on, apart from the Prelude's. */
  private static Set<Name> reach(Property.Stated property) {
    Set<Name> reached = new HashSet<>();
    FlatTerms.reachable(property.claim().operands()).forEach(each -> reached.add(each.name()));
    reached.removeIf(name -> name.module().equals(Name.PRELUDE));
    return reached;
  }
}

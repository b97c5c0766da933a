package ndprove.elab.scope;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The contents of a module. A name has several meanings if it is overloaded or ambiguous. */
public record Namespace(
    Map<String, List<Entry>> names, Map<String, List<Namespace>> modules, Section section) {
  public static final Namespace EMPTY = new Namespace(Map.of(), Map.of(), Section.ROOT);

  // A module is itself and no other, whatever it holds.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}

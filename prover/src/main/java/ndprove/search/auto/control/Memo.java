package ndprove.search.auto.control;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the results of searches that may ask for their own result while they run. */
public final class Memo<K, V> {
  private final Map<K, V> known = new HashMap<>();
  private final V nothing;

  /** {@code nothing} is the answer to a search that asks again. */
  public Memo(V nothing) {
    this.nothing = nothing;
  }

  /** A search that runs out of steps has not answered, and is run again the next time. */
  public V of(K key, Supplier<V> search) {
    V found = known.get(key);
    if (found == null) {
      known.put(key, nothing);
      try {
        found = search.get();
      } finally {
        known.remove(key);
      }
      known.put(key, found);
    }
    return found;
  }
}

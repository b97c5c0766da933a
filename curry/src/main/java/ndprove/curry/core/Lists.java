package ndprove.curry.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Lists made from other lists. A stream would cost too much stack in a deep recursion. */
public final class Lists {
  private Lists() {}

  public static <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> change) {
    if (items.isEmpty()) {
      return List.of();
    }
    List<B> changed = new ArrayList<>(items.size());
    for (A item : items) {
      changed.add(change.apply(item));
    }
    return changed;
  }

  public static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  public static <T> List<T> replaced(List<T> items, int index, T item) {
    List<T> changed = new ArrayList<>(items);
    changed.set(index, item);
    return changed;
  }

  public static <T> List<T> drop(List<T> items, int count) {
    return items.subList(count, items.size());
  }
}

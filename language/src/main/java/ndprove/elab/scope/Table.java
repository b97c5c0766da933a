package ndprove.elab.scope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names and modules, as they are being collected. */
final class Table {
  final Map<String, List<Entry>> names;
  final Map<String, List<Namespace>> modules;

  Table() {
    names = new LinkedHashMap<>();
    modules = new LinkedHashMap<>();
  }

  Table(Table other) {
    names = new LinkedHashMap<>(other.names);
    modules = new LinkedHashMap<>(other.modules);
  }

  void add(String name, Entry entry) {
    names.put(name, withEntry(names.getOrDefault(name, List.of()), entry));
  }

  void add(String name, Namespace module) {
    modules.put(name, with(modules.getOrDefault(name, List.of()), module));
  }

  void remove(String name, Entry entry) {
    List<Entry> rest = new ArrayList<>(names.getOrDefault(name, List.of()));
    rest.remove(entry);
    if (rest.isEmpty()) {
      names.remove(name);
    } else {
      names.put(name, List.copyOf(rest));
    }
  }

  static List<Entry> withEntry(List<Entry> entries, Entry entry) {
    for (Entry known : entries) {
      if (known.reference().equals(entry.reference())) {
        return entries;
      }
    }
    return with(entries, entry);
  }

  static <T> List<T> with(List<T> items, T item) {
    if (items.isEmpty()) {
      return List.of(item);
    }
    for (T known : items) {
      if (known == item) {
        return items;
      }
    }
    List<T> longer = new ArrayList<>(items);
    longer.add(item);
    return List.copyOf(longer);
  }
}

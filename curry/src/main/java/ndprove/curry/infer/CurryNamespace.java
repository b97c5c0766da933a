package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.Name;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.curry.tree.Import;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import org.jspecify.annotations.Nullable;

/** The values, or the types, that a module declares, imports and exports. */
final class CurryNamespace<T> {
  final Map<String, T> own;
  final Map<String, T> exported = new LinkedHashMap<>();

  /** By the spelling that reaches them, qualified or not. */
  private final Map<String, Set<T>> imported = new LinkedHashMap<>();

  private final Map<T, String> origins = new HashMap<>();
  private final Set<T> builtIn = new HashSet<>();

  CurryNamespace(Map<String, T> own) {
    this.own = own;
  }

  void bringIn(Import from, boolean isBuiltIn, String name, T entity) {
    if (isBuiltIn) {
      builtIn.add(entity);
    }
    origins.putIfAbsent(entity, from.module());
    imported.computeIfAbsent(from.alias() + "." + name, key -> new LinkedHashSet<>()).add(entity);
    if (!from.qualified()) {
      imported.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(entity);
    }
  }

  Set<T> importedAs(Identifier name) {
    return imported.getOrDefault(name.toString(), Set.of());
  }

  /** The module's own names shadow imported ones. */
  Set<T> candidates(Identifier name, String module) {
    T local =
        name.qualifier().isEmpty() || name.qualifier().equals(module) ? own.get(name.text()) : null;
    return local != null ? Set.of(local) : importedAs(name);
  }

  @Nullable T find(Identifier name, String module) {
    Set<T> found = new LinkedHashSet<>(candidates(name, module));
    // Versions of the libraries differ in what they export, so any other import wins over ours.
    if (found.size() > 1) {
      found.removeIf(entity -> Name.PRELUDE.equals(origins.get(entity)));
    }
    if (!builtIn.containsAll(found)) {
      found.removeAll(builtIn);
    }
    if (found.size() > 1) {
      List<String> modules = new ArrayList<>();
      found.forEach(entity -> modules.add(origins.getOrDefault(entity, module)));
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          name.span(),
          "`" + name + "` is ambiguous: it is imported from " + String.join(" and ", modules));
    }
    return found.isEmpty() ? null : found.iterator().next();
  }

  /** Exports what {@code module alias} in an export list names. */
  void exportImported(String alias) {
    imported.forEach(
        (spelling, entities) -> {
          Set<T> qualified = imported.getOrDefault(alias + "." + spelling, Set.of());
          entities.stream()
              .filter(qualified::contains)
              .forEach(entity -> exported.putIfAbsent(spelling, entity));
        });
  }
}

package ndprove.search.auto.library;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Importer;
import ndprove.elab.scope.Namespace;
import ndprove.kernel.Constant;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** The modules of the prelude that a proof may import, since they build on those of its file. */
public final class ImportableNames {
  /** A name that {@code open import module} gives. */
  public record Export(String module, String name, Entry entry) {}

  /** Whoever uses a constant of {@code base} may import these modules without a clash. */
  private record Companions(String base, List<String> modules) {}

  private static final List<String> ARITHMETIC =
      List.of("bool", "empty", "eq", "nat", "curry.int", "linear", "product");

  private static final List<Companions> COMPANIONS =
      List.of(
          new Companions("nat", ARITHMETIC),
          new Companions("curry.int", ARITHMETIC),
          new Companions("eq", List.of("eq")),
          new Companions("nat", List.of("inferences")),
          new Companions("list", List.of("inferences")),
          new Companions("nondet", List.of("product")),
          new Companions("curry.nondet", List.of("product")),
          new Companions("bool", List.of("bool-thms")),
          new Companions("nat", List.of("nat-thms")),
          new Companions("list", List.of("list-thms", "bool-thms", "list", "list-sorting")),
          new Companions("nondet", List.of("nondet-thms", "nondet-membership", "nondet-counting")),
          new Companions("curry.nondet", List.of("curry.nondet", "curry.nondet-counting")));

  private final Importer importer;
  private final String ownModule;
  private final Map<String, Namespace> modules = new LinkedHashMap<>();
  private final Map<Constant, Export> exports = new LinkedHashMap<>();

  public ImportableNames(Importer importer, List<Constant> visible, String ownModule) {
    this.importer = importer;
    this.ownModule = ownModule;
    Set<String> used = new HashSet<>();
    visible.forEach(constant -> used.add(Origin.of(constant).module()));
    used.remove(ownModule);
    COMPANIONS.stream()
        .filter(each -> used.contains(each.base()))
        .flatMap(each -> each.modules().stream())
        .distinct()
        .filter(module -> !module.equals(ownModule))
        .forEach(this::load);
  }

  /** Adds the modules for numbers, for a method that brings them into a proof itself. */
  public void addArithmetic() {
    ARITHMETIC.forEach(this::add);
  }

  /** Adds a module that few proofs need. */
  public void add(String module) {
    if (!modules.containsKey(module) && !module.equals(ownModule)) {
      load(module);
    }
  }

  private void load(String module) {
    try {
      Namespace namespace = importer.load(module, Span.NOWHERE).namespace();
      modules.put(module, namespace);
      for (String name : new TreeSet<>(namespace.names().keySet())) {
        List<Entry> entries = namespace.names().getOrDefault(name, List.of());
        if (entries.size() == 1 && entries.get(0).kind() != Entry.Kind.SYNONYM) {
          exports.putIfAbsent(entries.get(0).constant(), new Export(module, name, entries.get(0)));
        }
      }
    } catch (DiagnosticException unavailable) {
      // A project may have modules of its own under the prelude's names; proofs then do without.
    }
  }

  public @Nullable Export exportOf(Constant constant) {
    return exports.get(constant);
  }

  public List<Constant> all() {
    return List.copyOf(exports.keySet());
  }

  /** The constants of this name, in any of the modules. */
  public List<Constant> named(String name) {
    return modules.keySet().stream()
        .map(module -> find(module, name))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** What the module exports under this name; null if it has none, or cannot be imported. */
  public @Nullable Constant find(String module, String name) {
    List<Entry> entries = modules.getOrDefault(module, Namespace.EMPTY).names().get(name);
    return entries == null ? null : entries.get(0).constant();
  }
}

package ndprove.elab.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/**
 * What is visible in one module or {@code where} block, and what it exports. It grows while the
 * declarations are checked; whoever keeps one takes a {@link #snapshot}.
 */
public final class Scope {
  /** The key of all instances that have no name. No lookup finds them. */
  public static final String UNNAMED = "_";

  private final @Nullable Scope parent;
  private final boolean shadowing;
  private final Table visible;
  private final Table exported;
  private BuiltinTypes builtins = BuiltinTypes.NONE;
  private boolean frozen;
  private final Set<String> imports = new HashSet<>();

  // For each word of a notation, the visible names that use it.
  private final Map<String, List<String>> operators;

  private Scope(
      @Nullable Scope parent,
      boolean shadowing,
      Table visible,
      Table exported,
      Map<String, List<String>> operators) {
    this.parent = parent;
    this.shadowing = shadowing;
    this.visible = visible;
    this.exported = exported;
    this.operators = operators;
  }

  public static Scope empty() {
    return new Scope(null, false, new Table(), new Table(), new HashMap<>());
  }

  public Scope child() {
    return new Scope(this, shadowing, new Table(), new Table(), new HashMap<>());
  }

  public Scope snapshot() {
    return snapshot(shadowing);
  }

  /** With {@code shadows}, as at the prompt, a new name hides an old one instead of clashing. */
  public Scope snapshot(boolean shadows) {
    return copy(parent == null ? null : parent.snapshot(shadows), shadows);
  }

  /** A snapshot that nothing will be added to, so that many holes can share it. */
  public Scope frozen() {
    if (frozen) {
      return this;
    }
    Scope copy = copy(parent == null ? null : parent.frozen(), shadowing);
    copy.frozen = true;
    return copy;
  }

  private Scope copy(@Nullable Scope otherParent, boolean shadows) {
    Scope copy =
        new Scope(
            otherParent,
            shadows,
            new Table(visible),
            new Table(exported),
            new HashMap<>(operators));
    copy.imports.addAll(imports);
    copy.builtins = builtins;
    return copy;
  }

  /** The types that literals stand for, which patterns and printing have to know. */
  public BuiltinTypes builtins() {
    return parent == null ? builtins : parent.builtins();
  }

  public void builtins(BuiltinTypes bound) {
    if (parent == null) {
      builtins = bound;
    } else {
      parent.builtins(bound);
    }
  }

  public boolean isShadowing() {
    return shadowing;
  }

  /** Whether some name, qualified or not, stands for this constant under its own last part. */
  public boolean reaches(Reference constant) {
    Set<Namespace> seen = new HashSet<>();
    Deque<Namespace> waiting = new ArrayDeque<>(layers());
    for (Namespace module = waiting.poll(); module != null; module = waiting.poll()) {
      for (Entry entry : module.names().getOrDefault(constant.name(), List.of())) {
        if (entry.reference().equals(constant)) {
          return true;
        }
      }
      module
          .modules()
          .values()
          .forEach(inner -> inner.stream().filter(seen::add).forEach(waiting::add));
    }
    return false;
  }

  public List<Entry> lookup(Expression.Name name) {
    return name.meaning() instanceof ResolvedName resolved
        ? resolved.entries()
        : lookup(name.text());
  }

  /** The meanings of a name, which may be qualified. */
  public List<Entry> lookup(String name) {
    int dot = name.lastIndexOf('.');
    List<Entry> found = List.of();
    if (name.equals(UNNAMED)) {
      return found;
    }
    if (dot >= 0) {
      for (Namespace module : modules(name.substring(0, dot))) {
        found = merge(found, module.names().get(name.substring(dot + 1)));
      }
      return found;
    }
    for (Scope scope = this; scope != null; scope = scope.parent) {
      List<Entry> own = scope.visible.names.get(name);
      if (!shadowing || found.isEmpty() || (own != null && overloads(found.get(0), own))) {
        found = merge(found, own);
      }
    }
    return found;
  }

  private static List<Entry> merge(List<Entry> found, @Nullable List<Entry> more) {
    if (more == null || found.isEmpty()) {
      return more == null ? found : more;
    }
    List<Entry> all = found;
    for (Entry entry : more) {
      all = Table.withEntry(all, entry);
    }
    return all;
  }

  /** Whether the entry may share its name with all of the others. */
  public static boolean overloads(Entry entry, List<Entry> others) {
    for (Entry other : others) {
      if (other.kind() != entry.kind()
          || entry.kind() == Entry.Kind.DEFINITION
          || entry.kind() == Entry.Kind.VARIABLE) {
        return false;
      }
    }
    return true;
  }

  /** The modules of this name. That of an imported file may itself hold dots. */
  public List<Namespace> modules(String path) {
    List<Namespace> found = List.of();
    for (Scope scope = this;
        scope != null && !(shadowing && !found.isEmpty());
        scope = scope.parent) {
      for (Namespace module : scope.visible.modules.getOrDefault(path, List.of())) {
        found = Table.with(found, module);
      }
    }
    int dot = path.lastIndexOf('.');
    if (dot >= 0) {
      for (Namespace outer : modules(path.substring(0, dot))) {
        for (Namespace inner : outer.modules().getOrDefault(path.substring(dot + 1), List.of())) {
          found = Table.with(found, inner);
        }
      }
    }
    return found;
  }

  /** Whether a module of this name has been declared or opened here, rather than imported. */
  public boolean definesModule(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      if (scope.visible.modules.containsKey(name) && !scope.imports.contains(name)) {
        return true;
      }
    }
    return false;
  }

  public void define(String name, Entry entry, boolean export) {
    if (shadowing
        && !name.equals(UNNAMED)
        && !overloads(entry, visible.names.getOrDefault(name, List.of()))) {
      visible.names.remove(name);
      exported.names.remove(name);
    }
    visible.add(name, entry);
    if (export) {
      exported.add(name, entry);
    }
    if (name.equals(UNNAMED)) {
      return;
    }
    for (Notation notation : entry.spelling().notationsOf(name)) {
      for (String word : notation.words()) {
        List<String> names = operators.getOrDefault(word, List.of());
        if (!names.contains(name)) {
          operators.put(word, Table.with(names, name));
        }
      }
    }
  }

  public void define(String name, Namespace module, boolean export) {
    if (shadowing) {
      visible.modules.remove(name);
      exported.modules.remove(name);
    }
    visible.add(name, module);
    if (export) {
      exported.add(name, module);
    }
  }

  /** Takes one meaning of a name out of sight, as when its data type is defined afresh. */
  public void hide(String name, Entry entry) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      scope.visible.remove(name, entry);
      scope.exported.remove(name, entry);
    }
  }

  /** Makes an imported module visible under a name, without exporting it. */
  public void addImport(String name, Namespace module) {
    imports.add(name);
    visible.add(name, module);
  }

  public void open(Namespace module, boolean export) {
    for (Map.Entry<String, List<Entry>> named : module.names().entrySet()) {
      for (Entry entry : named.getValue()) {
        define(named.getKey(), entry, export);
      }
    }
    for (Map.Entry<String, List<Namespace>> named : module.modules().entrySet()) {
      for (Namespace inner : named.getValue()) {
        define(named.getKey(), inner, export);
      }
    }
  }

  /** The meanings that this module itself exports under a name. */
  public List<Entry> exportedAs(String name) {
    return exported.names.getOrDefault(name, List.of());
  }

  public Namespace exports(Section section) {
    Table copy = new Table(exported);
    return new Namespace(
        Collections.unmodifiableMap(copy.names),
        Collections.unmodifiableMap(copy.modules),
        section);
  }

  /** The names, qualified as the word is, that might have a notation with this word. */
  public List<String> operatorsWith(String word) {
    List<String> names = new ArrayList<>(2);
    int dot = word.lastIndexOf('.');
    if (dot >= 0) {
      for (Namespace module : modules(word.substring(0, dot))) {
        for (String name : module.names().keySet()) {
          names.add(word.substring(0, dot + 1) + name);
        }
      }
      return names;
    }
    for (Scope scope = this; scope != null; scope = scope.parent) {
      List<String> own = scope.operators.get(word);
      if (own != null) {
        names.addAll(own);
      }
    }
    return names;
  }

  /** Every unqualified name, the innermost scope's first. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      names.addAll(scope.visible.names.keySet());
    }
    names.remove(UNNAMED);
    return names;
  }

  public Set<String> moduleNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      names.addAll(scope.visible.modules.keySet());
    }
    return names;
  }

  /** What is visible without qualification, as one module for each enclosing scope. */
  public List<Namespace> layers() {
    List<Namespace> layers = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      layers.add(
          new Namespace(
              Collections.unmodifiableMap(scope.visible.names),
              Collections.unmodifiableMap(scope.visible.modules),
              Section.ROOT));
    }
    return layers;
  }
}

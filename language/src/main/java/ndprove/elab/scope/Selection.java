package ndprove.elab.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Directives;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import org.jspecify.annotations.Nullable;

/** Applies {@code using}, {@code hiding} and {@code renaming} to a module. */
public final class Selection {
  private Selection() {}

  /** {@code warn} hears of each listed name that the module does not have. */
  public static Namespace of(Namespace module, Directives directives, Consumer<Diagnostic> warn) {
    if (directives.using() == null
        && directives.hiding().isEmpty()
        && directives.renaming().isEmpty()) {
      return module;
    }
    validate(module, directives, warn);
    Table selected = new Table();
    for (Map.Entry<String, List<Entry>> named : module.names().entrySet()) {
      Directives.Renaming renaming = renamingOf(directives, named.getKey(), false, true);
      for (Entry entry : named.getValue()) {
        if (renaming != null) {
          selected.add(renaming.to().text(), respell(entry, renaming.fixity()));
        } else if (passes(directives, named.getKey(), false, true)) {
          selected.add(named.getKey(), entry);
        }
      }
    }
    for (Map.Entry<String, List<Namespace>> named : module.modules().entrySet()) {
      // The module of a data type or record goes where its name goes.
      boolean hasName = module.names().containsKey(named.getKey());
      Directives.Renaming renaming = renamingOf(directives, named.getKey(), true, hasName);
      for (Namespace inner : named.getValue()) {
        if (renaming != null) {
          selected.add(renaming.to().text(), inner);
        } else if (passes(directives, named.getKey(), true, hasName)) {
          selected.add(named.getKey(), inner);
        }
      }
    }
    return new Namespace(selected.names, selected.modules, module.section());
  }

  private static Entry respell(Entry entry, @Nullable Fixity fixity) {
    return fixity == null ? entry : entry.spelled(new Spelling(fixity, entry.spelling().syntax()));
  }

  private static boolean passes(
      Directives directives, String name, boolean asModule, boolean asName) {
    List<Directives.Item> using = directives.using();
    if (using == null) {
      return !lists(directives.hiding(), name, asModule, asName);
    }
    // Beside `using`, `hiding` can only keep a type from bringing its module along.
    return lists(using, name, asModule, asName)
        && !lists(directives.hiding(), name, asModule, false);
  }

  private static boolean lists(
      List<Directives.Item> items, String name, boolean asModule, boolean asName) {
    for (Directives.Item item : items) {
      if (names(item, name, asModule, asName)) {
        return true;
      }
    }
    return false;
  }

  private static Directives.@Nullable Renaming renamingOf(
      Directives directives, String name, boolean asModule, boolean asName) {
    for (Directives.Renaming renaming : directives.renaming()) {
      if (names(renaming.from(), name, asModule, asName)) {
        return renaming;
      }
    }
    return null;
  }

  private static boolean names(
      Directives.Item item, String name, boolean asModule, boolean asName) {
    return item.name().text().equals(name) && (item.module() ? asModule : asName);
  }

  private static void validate(Namespace module, Directives directives, Consumer<Diagnostic> warn) {
    List<Directives.Item> items = new ArrayList<>(directives.hiding());
    if (directives.using() != null) {
      items.addAll(directives.using());
    }
    Set<String> targets = new HashSet<>();
    Set<String> renamed = new HashSet<>();
    for (Directives.Renaming renaming : directives.renaming()) {
      if (!targets.add(keyOf(renaming.from().module(), renaming.to()))) {
        throw repeated(renaming.to());
      }
      if (!renamed.add(keyOf(renaming.from().module(), renaming.from().name()))) {
        throw repeated(renaming.from().name());
      }
    }
    for (Directives.Item item : items) {
      String key = keyOf(item.module(), item.name());
      if (renamed.contains(key) || (directives.using() != null && targets.contains(key))) {
        throw repeated(item.name());
      }
    }
    for (Directives.Renaming renaming : directives.renaming()) {
      items.add(renaming.from());
    }
    for (Directives.Item item : items) {
      String name = item.name().text();
      if (!(item.module() ? module.modules() : module.names()).containsKey(name)) {
        warn.accept(
            Diagnostic.warning(
                ErrorKind.SCOPE, item.name().span(), "the module does not export " + name));
      }
    }
  }

  private static String keyOf(boolean module, Expression.Name name) {
    return (module ? "module " : "") + name.text();
  }

  private static DiagnosticException repeated(Expression.Name name) {
    return new DiagnosticException(
        ErrorKind.SCOPE, name.span(), name.text() + " is listed twice in these directives");
  }
}

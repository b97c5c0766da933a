package ndprove.session.export;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Scope;
import ndprove.syntax.text.DeclaredNames;

/**
 * Declarations that were accepted together, and what they did to the scope. A module's name stands
 * in these sets as {@code module M}.
 *
 * @param introduced the names that have a new meaning afterwards
 * @param shadowed those of them that have lost the meaning that they had
 * @param shadowedInside the names that keep their meaning, but have another in some inner block
 */
public record Passage(
    String text, Set<String> introduced, Set<String> shadowed, Set<String> shadowedInside) {
  public static final String MODULE = "module ";

  public static Passage between(String entered, Scope before, Scope after) {
    String text = LocalNames.setApart(entered, name -> !after.lookup(name).isEmpty());
    Set<String> introduced = new TreeSet<>();
    Set<String> shadowed = new TreeSet<>();
    Set<String> names = after.names();
    names.addAll(before.names());
    for (String name : names) {
      compare(
          name, meanings(before.lookup(name)), meanings(after.lookup(name)), introduced, shadowed);
    }
    for (String name : after.moduleNames()) {
      compare(MODULE + name, before.modules(name), after.modules(name), introduced, shadowed);
    }
    Set<String> inside = DeclaredNames.nested(Rewording.declarationsOf(text));
    inside.removeIf(name -> before.lookup(name).isEmpty() || shadowed.contains(name));
    return new Passage(text, introduced, shadowed, inside);
  }

  /** The names that a scope has, and that a module would give another meaning. */
  public static Set<String> clashes(Scope scope, Namespace module) {
    Set<String> names = new TreeSet<>();
    module
        .names()
        .forEach(
            (name, entries) -> {
              List<Reference> own = meanings(scope.lookup(name));
              if (!own.isEmpty() && !own.containsAll(meanings(entries))) {
                names.add(name);
              }
            });
    module
        .modules()
        .forEach(
            (name, modules) -> {
              if (!scope.modules(name).isEmpty() && !scope.modules(name).containsAll(modules)) {
                names.add(MODULE + name);
              }
            });
    return names;
  }

  private static <T> void compare(
      String name, List<T> before, List<T> after, Set<String> introduced, Set<String> shadowed) {
    if (!before.containsAll(after)) {
      introduced.add(name);
    }
    if (!before.isEmpty() && Collections.disjoint(before, after)) {
      shadowed.add(name);
    }
  }

  private static List<Reference> meanings(List<Entry> entries) {
    return entries.stream().map(Entry::reference).toList();
  }
}

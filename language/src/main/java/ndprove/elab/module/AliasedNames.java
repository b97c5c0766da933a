package ndprove.elab.module;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ndprove.elab.core.Alias;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Section;

/** Copies the names of a module, and of those inside it, for one application of it. */
final class AliasedNames {
  private final Reference application;
  private final Section source;
  private final Section target;
  private final int parameters;
  private final boolean addsParameters;
  private final Map<Section, Section> sections = new HashMap<>();
  private final Map<Namespace, Namespace> modules = new HashMap<>();

  /** {@code parameters} counts those of the new module, which may be more than are around it. */
  AliasedNames(
      Reference application,
      Section source,
      Section target,
      int parameters,
      boolean addsParameters) {
    this.application = application;
    this.source = source;
    this.target = target;
    this.parameters = parameters;
    this.addsParameters = addsParameters;
  }

  Namespace copy(Namespace module) {
    Namespace known = modules.get(module);
    if (known == null) {
      known =
          new Namespace(
              copy(module.names(), this::copy),
              copy(module.modules(), this::copy),
              copy(module.section()));
      modules.put(module, known);
    }
    return known;
  }

  private static <T> Map<String, List<T>> copy(Map<String, List<T>> table, UnaryOperator<T> copy) {
    Map<String, List<T>> copies = new LinkedHashMap<>(2 * table.size());
    table.forEach(
        (name, meanings) ->
            copies.put(
                name,
                meanings.size() == 1
                    ? List.of(copy.apply(meanings.get(0)))
                    : meanings.stream().map(copy).toList()));
    return copies;
  }

  private Entry copy(Entry entry) {
    int shared = entry.section().sharedWith(source).size();
    if ((shared == 0 && !addsParameters) || entry.kind() == Entry.Kind.SYNONYM) {
      return entry;
    }
    Alias alias = new Alias(application, entry.reference(), shared, hidingOf(entry, shared));
    return new Entry(
        alias, entry.kind(), copy(entry.section()), entry.spelling(), entry.instance());
  }

  private static Alias.Hiding hidingOf(Entry entry, int shared) {
    boolean field = entry.kind() == Entry.Kind.FIELD;
    if (entry.kind() == Entry.Kind.CONSTRUCTOR || (field && shared < entry.section().size())) {
      return Alias.Hiding.ALL;
    }
    return field && shared > 0 ? Alias.Hiding.ALL_BUT_RECORD : Alias.Hiding.NONE;
  }

  private Section copy(Section section) {
    Section shared = section.sharedWith(source);
    Section parent = section.parent();
    if (section == shared || parent == null) {
      return target;
    }
    Section known = sections.get(section);
    if (known == null) {
      Reference telescope = section.telescope();
      known =
          new Section(
              parameters + section.size() - shared.size(),
              copy(parent),
              telescope == null
                  ? null
                  : new Alias(application, telescope, shared.size(), Alias.Hiding.NONE));
      sections.put(section, known);
    }
    return known;
  }
}

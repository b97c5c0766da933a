package ndprove.session.entry;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import ndprove.curry.parse.TopLevelItem;
import ndprove.curry.prompt.PromptModule;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Says which lines of Curry belong to one entry. */
final class CurryLayout {
  /** What the earlier entries have defined. A later definition of it is a new one. */
  private final Set<String> defined = new HashSet<>();

  /** Whether more lines are due: a function that may have further rules ends at a blank line. */
  static boolean waits(List<String> entry) {
    SourceFile text = sourceOf(entry);
    if (new EntryShape(text.text()).endsInComment()) {
      return true;
    }
    try {
      List<TopLevelItem> items = TopLevelItem.in(text);
      return !(items.size() == 1 && items.get(0).kind() == TopLevelItem.Kind.HEADER)
          && (TopLevelItem.dangles(text)
              || items.stream().anyMatch(item -> opensBlock(item, entry.size())));
    } catch (DiagnosticException noCurry) {
      return false;
    }
  }

  private static boolean opensBlock(TopLevelItem item, int lines) {
    return switch (item.kind()) {
      case SIGNATURE, RULE -> true;
      case TOTAL_RULE, OTHER_DECLARATION, EXPRESSION ->
          lines > 1 && item.mentions().contains("where");
      case HEADER, IMPORT -> false;
    };
  }

  /**
   * How many further lines the entry takes in: those that go on with its definitions, and those up
   * to a definition that it uses.
   *
   * @param ahead the lines that have come already, and null after them
   */
  int following(List<String> entry, IntFunction<@Nullable String> ahead) {
    List<TopLevelItem> items = itemsOf(entry);
    if (new EntryShape(sourceOf(entry).text()).endsInComment()) {
      return 1;
    }
    Set<String> own = PromptModule.namesOf(items);
    Set<String> wanted = new HashSet<>();
    items.forEach(item -> wanted.addAll(item.defines().isEmpty() ? Set.of() : item.mentions()));
    wanted.removeAll(defined);
    wanted.removeAll(own);
    int indent = EntrySplitter.indentOf(entry.get(0));
    boolean adjacent = true;
    for (int index = 0; ahead.apply(index) != null; index++) {
      String line = Objects.requireNonNull(ahead.apply(index));
      List<TopLevelItem> next = itemsOf(List.of(line));
      if (new EntryShape(line).isEmpty()) {
        continue;
      } else if (EntrySplitter.indentOf(line) > indent) {
        if (adjacent && (index == 0 || !own.isEmpty())) {
          return index + 1;
        }
        continue;
      } else if (next.isEmpty()
          || next.get(0).defines().isEmpty()
          || EntrySplitter.standsAlone(line)) {
        // A rule whose guards are on the next lines does not look like one yet.
        String after = ahead.apply(index + 1);
        boolean isHead =
            (after == null ? waits(entry) : isGuard(after))
                && own.contains(line.strip().split("[^\\w']", 2)[0]);
        return adjacent && isHead ? index + 1 : 0;
      }
      TopLevelItem item = next.get(0);
      boolean goesOn = adjacent && item.isRule() && own.containsAll(item.defines());
      if (goesOn || !Collections.disjoint(item.defines(), wanted)) {
        return index + 1;
      } else if (!Collections.disjoint(item.defines(), own)) {
        return 0;
      }
      adjacent = false;
    }
    return 0;
  }

  private static boolean isGuard(String line) {
    return line.startsWith(" ") && line.stripLeading().matches("[|=] .*");
  }

  void note(List<String> entry) {
    defined.addAll(PromptModule.namesOf(itemsOf(entry)));
  }

  private static List<TopLevelItem> itemsOf(List<String> lines) {
    try {
      return TopLevelItem.in(sourceOf(lines));
    } catch (DiagnosticException noCurry) {
      return List.of();
    }
  }

  private static SourceFile sourceOf(List<String> lines) {
    return new SourceFile("<input>", String.join("\n", lines));
  }
}

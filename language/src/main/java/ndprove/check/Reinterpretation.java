package ndprove.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ndprove.elab.Outcome;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.load.Checked;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Finds a declaration whose text is unchanged and which means something else all the same, as under
 * a new fixity, a new constructor or another version of an import.
 */
public final class Reinterpretation {
  private Reinterpretation() {}

  /** The first such constant of a file into which text was inserted at {@code offset}, or null. */
  public static @Nullable Constant afterInsertion(Checked before, Checked after, int offset) {
    int length = after.source().text().length() - before.source().text().length();
    return first(
        byOffset(before.outcome(), before.source()),
        byOffset(after.outcome(), after.source()),
        offset,
        length);
  }

  /** The first such constant between two checks of one text, or null. */
  public static @Nullable Constant between(Outcome one, Outcome other, SourceFile source) {
    return first(byOffset(one, source), byOffset(other, source), 0, 0);
  }

  private static @Nullable Constant first(
      Map<Integer, List<Constant>> before,
      Map<Integer, List<Constant>> after,
      int offset,
      int length) {
    Correspondence comparison = new Correspondence(any -> false);
    for (Map.Entry<Integer, List<Constant>> place : before.entrySet()) {
      int start = place.getKey();
      List<Constant> earlier = place.getValue();
      List<Constant> later = after.getOrDefault(start < offset ? start : start + length, List.of());
      for (int index = 0; index < earlier.size(); index++) {
        if (later.size() != earlier.size()
            || !comparison.matches(earlier.get(index), later.get(index))) {
          return earlier.get(index);
        }
      }
    }
    return null;
  }

  // A module application declares many constants at one place.
  private static Map<Integer, List<Constant>> byOffset(Outcome outcome, SourceFile source) {
    Map<Integer, List<Constant>> places = new TreeMap<>();
    for (Constant constant : outcome.constants()) {
      Span span = Origin.of(constant).span();
      if (constant.isAdmitted() && span.source() == source) {
        places.computeIfAbsent(span.start(), start -> new ArrayList<>()).add(constant);
      }
    }
    return places;
  }
}

package ndprove.syntax.operator;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * An item of a sequence, as operators see it. A section such as {@code if_then_} is cut into its
 * words: {@code leading} and {@code trailing} tell of an underscore at either end of it, and {@code
 * joined} of one before its next word. {@code text} is null for what is not a name.
 */
record OperatorWord(
    Argument item, @Nullable String text, boolean leading, boolean joined, boolean trailing) {

  static OperatorWord whole(Argument item, @Nullable String text) {
    return new OperatorWord(item, text, false, false, false);
  }

  /** The words of a section, the first with the name's qualifier. */
  static List<OperatorWord> cut(Argument item, Expression.Name name) {
    String base = name.base();
    String qualifier = name.text().substring(0, name.text().length() - base.length());
    List<OperatorWord> words = new ArrayList<>();
    int start = base.startsWith("_") ? 1 : 0;
    while (start < base.length()) {
      int underscore = base.indexOf('_', start);
      int end = underscore < 0 ? base.length() : underscore;
      boolean first = words.isEmpty();
      String text = (first ? qualifier : "") + base.substring(start, end);
      boolean trailing = end == base.length() - 1;
      words.add(
          new OperatorWord(item, text, first && start > 0, end < base.length() - 1, trailing));
      start = end + 1;
    }
    return words;
  }
}

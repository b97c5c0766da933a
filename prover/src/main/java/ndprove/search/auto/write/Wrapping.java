package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.List;

/** Breaks long lines at spaces, as far outside parentheses as it can. */
final class Wrapping {
  private static final int WIDTH = 100;
  private static final int EARLIEST = 30;
  private static final int CONTINUATION = 6;

  private Wrapping() {}

  static String wrap(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      String margin = " ".repeat(line.length() - line.stripLeading().length() + CONTINUATION);
      String rest = line;
      for (int at = breakIn(rest, margin.length()); at > 0; at = breakIn(rest, margin.length())) {
        lines.add(rest.substring(0, at));
        rest = margin + rest.substring(at + 1);
      }
      lines.add(rest);
    }
    return String.join("\n", lines);
  }

  private static int breakIn(String line, int margin) {
    int best = -1;
    int leastDepth = Integer.MAX_VALUE;
    int depth = 0;
    for (int at = 0; line.length() > WIDTH && at <= WIDTH; at++) {
      char character = line.charAt(at);
      depth +=
          character == '(' || character == '{' ? 2 : character == ')' || character == '}' ? -2 : 0;
      boolean isJoint =
          line.startsWith("→ ", at + 1)
              || line.startsWith("≡ ", at + 1)
              || line.startsWith("= ", at - 1);
      int cost = isJoint ? depth - 1 : depth;
      if (character == ' ' && at > margin + EARLIEST && cost <= leastDepth) {
        best = at;
        leastDepth = cost;
      }
    }
    return best;
  }
}

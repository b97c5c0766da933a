package ndprove.syntax.source;

import java.util.Locale;
import java.util.function.Predicate;

/** Goes through the lines of a literate file, and blanks those that are not code. */
final class ProseLines {
  private final String[] lines;
  private int next;

  ProseLines(String text) {
    lines = text.split("\n", -1);
  }

  String blankMarkdown() {
    while (next < lines.length) {
      String line = blank().strip();
      if (line.endsWith("```") || line.endsWith("```agda")) {
        keepUntil(ProseLines::isFence);
      } else if (line.matches("```[a-zA-Z0-9-]*")) {
        boolean closed = false;
        while (next < lines.length && !closed) {
          closed = isFence(blank());
        }
      }
    }
    return String.join("\n", lines);
  }

  private static boolean isFence(String line) {
    return line.strip().equals("```");
  }

  String blankTex() {
    while (next < lines.length) {
      if (beginsTexCode(blank())) {
        keepUntil(line -> line.stripLeading().startsWith("\\end{code}"));
      }
    }
    return String.join("\n", lines);
  }

  // It does not count in a comment, or after another backslash.
  private static boolean beginsTexCode(String line) {
    int at = 0;
    while (at < line.length() && line.charAt(at) != '%') {
      if (line.startsWith("\\begin{code}", at)) {
        return true;
      }
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    return false;
  }

  String blankOrg() {
    while (next < lines.length) {
      if (blank().strip().toLowerCase(Locale.ROOT).endsWith("#+begin_src agda2")) {
        keepUntil(line -> line.strip().toLowerCase(Locale.ROOT).startsWith("#+end_src"));
      }
    }
    return String.join("\n", lines);
  }

  String blankRestructuredText() {
    while (next < lines.length) {
      String line = blank().strip();
      if (line.endsWith("::") && !line.matches("\\.\\.\\s.*")) {
        keepIndented();
      }
    }
    return String.join("\n", lines);
  }

  private void keepIndented() {
    while (next < lines.length && lines[next].isBlank()) {
      next++;
    }
    String first = next < lines.length ? lines[next] : "";
    String margin = first.substring(0, first.length() - first.stripLeading().length());
    while (!margin.isEmpty()
        && next < lines.length
        && (lines[next].isBlank() || lines[next].startsWith(margin))) {
      next++;
    }
  }

  /** Passes over code, and blanks the line that ends it. */
  private void keepUntil(Predicate<String> ends) {
    while (next < lines.length && !ends.test(lines[next])) {
      next++;
    }
    if (next < lines.length) {
      blank();
    }
  }

  /** Blanks the next line, and gives what it was. */
  private String blank() {
    String line = lines[next];
    lines[next++] = " ".repeat(line.length());
    return line;
  }
}

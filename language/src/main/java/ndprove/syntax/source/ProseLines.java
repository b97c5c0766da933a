package ndprove.syntax.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Goes through the lines of a literate file, and blanks those that are not code. */
final class ProseLines {
  // Around a mark Agda passes over ASCII spaces only, and in an indented block over any space.
  private static final Pattern MARKDOWN_BEGIN = Pattern.compile("```(agda)?\\s*\\z");
  private static final Pattern MARKDOWN_OTHER = Pattern.compile("\\A\\s*```[a-zA-Z0-9-]*\\s*\\z");
  private static final Pattern MARKDOWN_END = Pattern.compile("\\A\\s*```\\s*\\z");
  private static final Pattern TEX_END = Pattern.compile("\\A[ \\t]*\\\\end\\{code}");
  private static final Pattern ORG_BEGIN = Pattern.compile("(?i)#\\+begin_src agda2(\\s|\\z)");
  private static final Pattern ORG_END = Pattern.compile("(?i)\\A\\s*#\\+end_src");
  private static final Pattern RESTRUCTURED_BEGIN = Pattern.compile("::\\s*\\z");
  private static final Pattern RESTRUCTURED_COMMENT = Pattern.compile("\\A\\s*\\.\\.\\s");
  private static final Pattern TEXT = Pattern.compile("[^\\s\\p{Zs}]");

  private final String[] lines;
  private int next;

  ProseLines(String text) {
    lines = text.split("\n", -1);
  }

  String blankMarkdown() {
    while (next < lines.length) {
      String line = blank();
      if (has(line, MARKDOWN_BEGIN)) {
        keepUntil(MARKDOWN_END);
      } else if (has(line, MARKDOWN_OTHER)) {
        boolean closed = false;
        while (next < lines.length && !closed) {
          closed = has(blank(), MARKDOWN_END);
        }
      }
    }
    return String.join("\n", lines);
  }

  private static boolean has(String line, Pattern mark) {
    return mark.matcher(line).find();
  }

  String blankTex() {
    while (next < lines.length) {
      if (beginsTexCode(blank())) {
        keepUntil(TEX_END);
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
      if (has(blank(), ORG_BEGIN)) {
        keepUntil(ORG_END);
      }
    }
    return String.join("\n", lines);
  }

  String blankRestructuredText() {
    while (next < lines.length) {
      String line = blank();
      if (has(line, RESTRUCTURED_BEGIN) && !has(line, RESTRUCTURED_COMMENT)) {
        keepIndented();
      }
    }
    return String.join("\n", lines);
  }

  private void keepIndented() {
    while (next < lines.length && !has(lines[next], TEXT)) {
      next++;
    }
    String first = next < lines.length ? lines[next] : "";
    Matcher text = TEXT.matcher(first);
    String margin = text.find() ? first.substring(0, text.start()) : "";
    while (!margin.isEmpty()
        && next < lines.length
        && (!has(lines[next], TEXT) || lines[next].startsWith(margin))) {
      next++;
    }
  }

  /** Passes over code, and blanks the line that ends it. */
  private void keepUntil(Pattern end) {
    while (next < lines.length && !has(lines[next], end)) {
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

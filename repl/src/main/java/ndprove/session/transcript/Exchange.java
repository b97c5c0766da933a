package ndprove.session.transcript;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.ErrorKind;

/** An entry and the lines that answered it. */
public record Exchange(String entry, List<String> output) {
  private static final String ERROR = "error";

  public Exchange {
    output = List.copyOf(output);
  }

  /** With the output as a transcript can hold it: no blank lines and no trailing blanks. */
  public static Exchange of(String entry, List<String> output, boolean failed) {
    List<String> kept = new ArrayList<>();
    for (String text : output) {
      for (String line : text.split("\n", -1)) {
        if (!line.isBlank()) {
          // A value that happens to be called `error` must not read as a recorded failure.
          boolean misleading = !failed && kept.isEmpty() && line.startsWith(ERROR);
          kept.add((misleading ? " " : "") + line.stripTrailing());
        }
      }
    }
    return new Exchange(entry, kept);
  }

  public boolean recordsError() {
    return !output.isEmpty() && output.get(0).startsWith(ERROR);
  }

  public boolean recordsError(ErrorKind kind) {
    return recordsError() && output.get(0).startsWith(ERROR + "[" + kind.label() + "]");
  }

  public List<String> entryLines() {
    List<String> lines = new ArrayList<>();
    for (String line : entry.split("\n", -1)) {
      lines.add(((lines.isEmpty() ? "> " : "| ") + line).stripTrailing());
    }
    return lines;
  }

  public List<String> outputLines() {
    List<String> lines = new ArrayList<>();
    for (String line : output) {
      lines.add("  " + line);
    }
    return lines;
  }

  /** The entry and its output in a transcript's notation, each line ended. */
  public String text() {
    String answer = output.isEmpty() ? "" : String.join("\n", outputLines()) + "\n";
    return String.join("\n", entryLines()) + "\n" + answer;
  }
}

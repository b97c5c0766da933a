package ndprove.session.transcript;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;

/** A parsed {@code .ndt} file. It has at least one entry. */
public record Transcript(SourceFile source, List<Item> items) {
  public static final String HEADER = "-- ndprove transcript 1";

  /** Output is laid out for this width, whatever the terminal's: 80 columns with its margin. */
  public static final int WIDTH = 78;

  private static final int DIFF_CONTEXT = 2;

  /**
   * An entry as it stands in the file.
   *
   * @param entry its text, whose positions are those of the file
   * @param lastLine the last line of the entry itself
   * @param outputLines the lines of the file that hold its recorded output
   */
  public record Item(
      SourceFile entry, Exchange recorded, int lastLine, List<Integer> outputLines) {}

  /** Throws a {@link DiagnosticException} at the first line that is not part of the format. */
  public static Transcript parse(SourceFile source) {
    return new Transcript(source, new TranscriptParser(source).items());
  }

  /** The file's text with other output, one for each entry. Comments and blank lines stay. */
  public String withOutput(List<Exchange> actual) {
    Set<Integer> dropped = new HashSet<>();
    Map<Integer, List<String>> added = new HashMap<>();
    for (int index = 0; index < actual.size(); index++) {
      Item item = items.get(index);
      if (!item.recorded().output().equals(actual.get(index).output())) {
        dropped.addAll(item.outputLines());
        added.put(item.lastLine(), actual.get(index).outputLines());
      }
    }
    StringBuilder text = new StringBuilder();
    List<String> lines = source.text().lines().toList();
    for (int number = 1; number <= lines.size(); number++) {
      if (!dropped.contains(number)) {
        text.append(lines.get(number - 1)).append('\n');
      }
      for (String line : added.getOrDefault(number, List.of())) {
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }

  /** A unified diff from the recorded output to the actual one. */
  public List<String> diff(List<Exchange> actual) {
    List<String> before = source.text().lines().toList();
    List<String> after = withOutput(actual).lines().toList();
    return UnifiedDiffUtils.generateUnifiedDiff(
        "recorded", "replayed", before, DiffUtils.diff(before, after), DIFF_CONTEXT);
  }
}

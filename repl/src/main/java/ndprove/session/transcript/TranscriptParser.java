package ndprove.session.transcript;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads a transcript line by line. */
final class TranscriptParser {
  private static final String HEADER_START = "-- ndprove transcript ";
  private static final int MARGIN = 2;

  private final SourceFile source;
  private final List<Transcript.Item> items = new ArrayList<>();
  private final List<String> output = new ArrayList<>();
  private final List<Integer> outputLines = new ArrayList<>();
  private @Nullable StringBuilder entry;
  private int firstLine;
  private int lastLine;

  TranscriptParser(SourceFile source) {
    this.source = source;
  }

  List<Transcript.Item> items() {
    String text = source.text();
    int number = 1;
    for (int start = 0; start < text.length(); number++) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      read(source.span(start, end), number);
      start = end + 1;
    }
    finishEntry();
    if (items.isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.REPLAY,
          source.span(0, 0),
          "this transcript has no entry",
          "An entry is a line that starts with `> `.");
    }
    return List.copyOf(items);
  }

  private void read(Span span, int number) {
    String line = span.text().stripTrailing();
    if (line.startsWith("--")) {
      checkVersion(line, span);
    } else if (line.startsWith("> ")) {
      finishEntry();
      entry = new StringBuilder(line.substring(MARGIN));
      firstLine = number;
      lastLine = number;
    } else if (line.startsWith("| ") || line.equals("|")) {
      continueEntry(line, span, number);
    } else if (line.startsWith("  ")) {
      if (entry == null) {
        throw error(span, "this recorded output has no entry above it");
      }
      output.add(line.substring(MARGIN));
      outputLines.add(number);
    } else if (!line.isEmpty()) {
      throw error(span, whyUnreadable(line));
    }
  }

  private void continueEntry(String line, Span span, int number) {
    if (entry == null || !output.isEmpty()) {
      throw error(span, "`|` continues an entry, and none ends just above this line");
    }
    // Comments in between become blank lines, so that line numbers stay right.
    entry.append("\n".repeat(number - lastLine));
    entry.append(line, Math.min(MARGIN, line.length()), line.length());
    lastLine = number;
  }

  private void checkVersion(String line, Span span) {
    if (entry != null || !line.startsWith(HEADER_START) || line.equals(Transcript.HEADER)) {
      return;
    }
    String version = line.substring(HEADER_START.length()).strip();
    if (Character.isDigit(version.charAt(0)) && !version.equals("1")) {
      throw new DiagnosticException(
          ErrorKind.REPLAY,
          span,
          "this transcript has version " + version + ", and this ndprove reads version 1");
    }
  }

  private static String whyUnreadable(String line) {
    if (line.equals(">")) {
      return "this entry is empty";
    }
    if (line.startsWith(">") || line.startsWith("|")) {
      return "`" + line.charAt(0) + "` must be followed by a space";
    }
    if (line.startsWith("\t") || line.startsWith(" \t")) {
      return "this line is indented with a tab, and recorded output takes two spaces";
    }
    return "this line is not an entry, a comment or recorded output";
  }

  private static DiagnosticException error(Span span, String message) {
    return new DiagnosticException(
        ErrorKind.PARSE,
        span,
        message,
        "`> ` starts an entry, `| ` continues it, two spaces indent its output,",
        "and `--` starts a comment.");
  }

  private void finishEntry() {
    if (entry != null) {
      String text = entry.toString();
      items.add(
          new Transcript.Item(
              source.fragment(text, firstLine, MARGIN),
              new Exchange(text, output),
              lastLine,
              List.copyOf(outputLines)));
      output.clear();
      outputLines.clear();
    }
  }
}

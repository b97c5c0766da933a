package ndprove.load.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/**
 * An {@code .agda-lib} file.
 *
 * @param flags the words of the options that hold for each of the library's modules
 * @param problems the lines that cannot be understood
 */
public record LibraryFile(
    Path path,
    String name,
    List<Path> includes,
    List<String> depends,
    List<Span> flags,
    List<Diagnostic> problems) {
  static final String EXTENSION = ".agda-lib";

  private static final Pattern FIELD = Pattern.compile("([^\\s:]+)\\s*:");

  // Two dashes start a comment only before a space, as a flag starts with them too.
  private static final Pattern COMMENT = Pattern.compile("--(\\s|$)");

  // A backslash keeps a space in a path.
  private static final Pattern WORD = Pattern.compile("(?:\\\\ |\\S)++");

  static LibraryFile read(Path path) {
    List<Diagnostic> problems = new ArrayList<>();
    Map<String, List<Span>> fields = Map.of();
    try {
      fields = fieldsOf(SourceDecoder.decode(path.toString(), Files.readAllBytes(path)), problems);
    } catch (IOException unreadable) {
      problems.add(
          Diagnostic.error(
              ErrorKind.PARSE,
              new SourceFile(path.toString(), "").whole(),
              "this library file cannot be read"));
    } catch (DiagnosticException notText) {
      problems.add(notText.diagnostic());
    }
    List<Path> includes = new ArrayList<>();
    for (Span word : fields.getOrDefault("include", List.of())) {
      try {
        includes.add(
            path.resolveSibling(word.text().replace("\\ ", " ").replace("\\\\", "\\")).normalize());
      } catch (InvalidPathException unusable) {
        problems.add(Diagnostic.error(ErrorKind.PARSE, word, "this is not the path of a folder"));
      }
    }
    return new LibraryFile(
        path,
        String.join(" ", namesIn(fields, "name")),
        includes,
        namesIn(fields, "depend"),
        fields.getOrDefault("flags", List.of()),
        problems);
  }

  private static List<String> namesIn(Map<String, List<Span>> fields, String field) {
    return fields.getOrDefault(field, List.of()).stream()
        .flatMap(word -> Arrays.stream(word.text().split(",")))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The words of each field. An indented line continues the one above it. */
  private static Map<String, List<Span>> fieldsOf(SourceFile source, List<Diagnostic> problems) {
    Map<String, List<Span>> fields = new HashMap<>();
    List<Span> current = null;
    int start = 0;
    for (String whole : source.text().split("\n", -1)) {
      String line = COMMENT.split(whole, 2)[0];
      Matcher header = FIELD.matcher(line);
      int from = 0;
      if (header.lookingAt()) {
        current = fields.computeIfAbsent(header.group(1), none -> new ArrayList<>());
        from = header.end();
      }
      Matcher words = WORD.matcher(line).region(from, line.length());
      while (words.find()) {
        Span word = source.span(start + words.start(), start + words.end());
        if (current == null || words.start() == 0) {
          problems.add(
              Diagnostic.error(
                  ErrorKind.PARSE,
                  word,
                  "expected a field: `name:`, `include:`, `depend:` or `flags:`"));
          break;
        }
        current.add(word);
      }
      start += whole.length() + 1;
    }
    return fields;
  }
}

package ndprove.curry.locate;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ndprove.curry.core.Lists;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A folder with a {@code package.json}, as the Curry Package Manager lays it out.
 *
 * @param sources the folders of the modules that other packages may import
 * @param tests the folders of the test suites
 */
record CurryPackage(Path folder, String name, List<Path> sources, List<Path> tests) {
  private static final String DESCRIPTION = "package.json";

  /** The nearest package at or above the folder. One that cannot be read gives a warning. */
  static @Nullable CurryPackage around(Path folder, Consumer<Diagnostic> warnings) {
    Path above = folder;
    for (int depth = folder.toAbsolutePath().normalize().getNameCount(); depth >= 0; depth--) {
      if (Files.isRegularFile(above.resolve(DESCRIPTION))) {
        return read(above, warnings);
      }
      above = above.resolve("..").normalize();
    }
    return null;
  }

  private static @Nullable CurryPackage read(Path folder, Consumer<Diagnostic> warnings) {
    Path file = folder.resolve(DESCRIPTION);
    String text = "";
    try {
      // An author's name in a legacy code page does no harm, since only folders matter.
      byte[] bytes = Files.readAllBytes(file);
      text = new String(bytes, SourceDecoder.charsetOf(bytes));
      // The parser is lenient, as it must be: descriptions have line breaks inside strings.
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      List<Path> sources = Lists.map(all(json, "sourceDirs"), each -> inside(folder, each));
      List<Path> tests = new ArrayList<>();
      for (JsonElement suite : all(json, "testsuite")) {
        all(suite.getAsJsonObject(), "src-dir").forEach(each -> tests.add(inside(folder, each)));
      }
      String name = json.get("name") instanceof JsonPrimitive given ? given.getAsString() : "";
      return new CurryPackage(
          folder, name, sources.isEmpty() ? List.of(folder.resolve("src")) : sources, tests);
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException unreadable) {
      warnings.accept(
          Diagnostic.warning(
              ErrorKind.PARSE,
              new SourceFile(file.toString(), text).span(0, 0),
              "this cannot be read as the description of a Curry package, and is ignored",
              "It must be a JSON object with no comma before a `}` or `]`, and with folder names under `sourceDirs` and `src-dir`."));
      return null;
    }
  }

  private static Path inside(Path folder, JsonElement name) {
    return folder.resolve(name.getAsString()).normalize();
  }

  /** A field may hold one value or a list of them. */
  private static List<JsonElement> all(JsonObject json, String field) {
    JsonElement value = json.get(field);
    return value == null
        ? List.of()
        : value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
  }

  Path installed() {
    return folder.resolve(".cpm").resolve("packages");
  }

  /** What {@code cypm install} has put there, which includes the indirect dependencies. */
  List<CurryPackage> dependencies(Consumer<Diagnostic> warnings) {
    List<CurryPackage> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(installed())) {
      for (Path entry : entries.sorted().toList()) {
        CurryPackage dependency =
            Files.isRegularFile(entry.resolve(DESCRIPTION)) ? read(entry, warnings) : null;
        if (dependency != null) {
          found.add(dependency);
        }
      }
    } catch (IOException notInstalled) {
      // An import that needs one of them says what to do.
      return List.of();
    }
    return found;
  }
}

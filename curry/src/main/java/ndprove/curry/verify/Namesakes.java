package ndprove.curry.verify;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.locate.ModulePath;

/**
 * Finds the properties that CurryCheck cannot tell apart by the name of a proof file. It joins the
 * module and the property, and ignores case and all but ASCII letters and digits.
 */
final class Namesakes {
  /** What CurryCheck appends to the name of an operation with a contract. */
  private static final List<String> CONTRACTS =
      List.of("", "SatisfiesPostCondition", "SatisfiesSpecification", "IsDeterministic");

  private final Program program;
  private final List<Path> neighbours;

  /** {@code folders} are those in which a proof file may come to lie. */
  Namesakes(Program program, List<Path> folders) {
    this.program = program;
    this.neighbours = folders.stream().flatMap(folder -> modulesIn(folder).stream()).toList();
  }

  static String key(String name) {
    return name.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
  }

  /** Describes another property for which the proof file of this one would be taken. */
  Optional<String> of(String property) {
    return program.properties().stream()
        .map(Property::name)
        .filter(other -> !other.equals(property) && key(other).equals(key(property)))
        .findFirst()
        .or(
            () ->
                neighbours.stream()
                    .filter(file -> mayHaveNamesake(file, property))
                    .findFirst()
                    .map(file -> "a property of " + file.getFileName()));
  }

  /** The module may be outside our subset, so each of its words is taken for a property. */
  private boolean mayHaveNamesake(Path file, String property) {
    String own = program.module().substring(program.module().lastIndexOf('.') + 1);
    String name = String.valueOf(file.getFileName());
    String other = name.substring(0, name.lastIndexOf('.'));
    String wanted = key(own + property);
    if (other.equals(own) || !wanted.startsWith(key(other))) {
      return false;
    }
    Set<String> words = wordsOf(file);
    return CONTRACTS.stream()
        .anyMatch(
            suffix -> words.stream().anyMatch(word -> key(other + word + suffix).equals(wanted)));
  }

  // CurryCheck tests nothing in a file or folder that cannot be read.
  private static Set<String> wordsOf(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return new HashSet<>(List.of(text.split("[^\\p{L}\\p{N}_']+")));
    } catch (IOException unreadable) {
      return Set.of();
    }
  }

  private static List<Path> modulesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
      return files.filter(ModulePath::isModule).sorted().toList();
    } catch (IOException absentOrUnreadable) {
      return List.of();
    }
  }
}

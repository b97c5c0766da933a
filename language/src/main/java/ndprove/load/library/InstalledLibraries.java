package ndprove.load.library;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ndprove.files.UserFolders;
import org.jspecify.annotations.Nullable;

/**
 * The libraries that the user has told Agda of, in its files {@code libraries} and {@code
 * defaults}.
 */
public final class InstalledLibraries {
  private static final String AGDA_VERSION = "2.6.2.2";
  private static final String VARIABLE = "^~|\\$(\\w+)|\\$\\{(\\w+)}";

  private final Path folder;
  private @Nullable List<LibraryFile> libraries;

  public InstalledLibraries(Path folder) {
    this.folder = folder;
  }

  /** From the folder in which Agda looks. */
  public static InstalledLibraries standard() {
    Path named = UserFolders.named("AGDA_DIR");
    Path classic = UserFolders.home().resolve(".agda");
    Path configured =
        Objects.requireNonNullElse(
                UserFolders.named("XDG_CONFIG_HOME"), UserFolders.home().resolve(".config"))
            .resolve("agda");
    if (named != null) {
      return new InstalledLibraries(named);
    }
    return new InstalledLibraries(
        classic.toFile().exists() || !configured.toFile().exists() ? classic : configured);
  }

  /** The same folder, to be read again. */
  public InstalledLibraries afresh() {
    return new InstalledLibraries(folder);
  }

  /** The file that lists them. */
  public Path list() {
    Path versioned = folder.resolve("libraries-" + AGDA_VERSION);
    return versioned.toFile().exists() ? versioned : folder.resolve("libraries");
  }

  /** The libraries of a file that is in no project. */
  List<String> defaults() {
    List<String> names = new ArrayList<>();
    for (String line : linesOf(folder.resolve("defaults"))) {
      names.addAll(List.of(line.split("[\\s,]+")));
    }
    return names;
  }

  /** The library of exactly this name or else, if the name has no version, the latest version. */
  synchronized @Nullable LibraryFile find(String name) {
    if (libraries == null) {
      libraries =
          linesOf(list()).stream()
              .map(line -> new File(expanded(line)))
              .filter(File::isFile)
              .map(file -> LibraryFile.read(file.toPath()))
              .toList();
    }
    LibraryFile latest = null;
    for (LibraryFile library : libraries) {
      if (library.name().equals(name)) {
        return library;
      }
      int[] version = versionOf(library, name);
      if (version.length > 0
          && (latest == null || Arrays.compare(version, versionOf(latest, name)) > 0)) {
        latest = library;
      }
    }
    return latest;
  }

  /** Empty unless the library is called {@code name-1.2} or the like. */
  private static int[] versionOf(LibraryFile library, String name) {
    String rest =
        library.name().startsWith(name + "-") ? library.name().substring(name.length() + 1) : "";
    return rest.matches("\\d{1,9}(\\.\\d{1,9})*")
        ? Arrays.stream(rest.split("\\.")).mapToInt(Integer::parseInt).toArray()
        : new int[0];
  }

  private static String expanded(String line) {
    return Pattern.compile(VARIABLE)
        .matcher(line)
        .replaceAll(
            found -> {
              String variable = found.group(1) == null ? found.group(2) : found.group(1);
              String value =
                  variable == null ? UserFolders.home().toString() : System.getenv(variable);
              return Matcher.quoteReplacement(value == null ? "" : value);
            });
  }

  // A list that cannot be read names no library, and the import that needs one points to it.
  private static List<String> linesOf(Path file) {
    try {
      return !file.toFile().isFile()
          ? List.of()
          : Files.readAllLines(file).stream()
              .map(line -> line.replaceFirst("(^|\\s)--.*", "").strip())
              .filter(line -> !line.isEmpty())
              .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}

package ndprove.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import ndprove.load.SourceFiles;
import ndprove.syntax.source.AgdaFormat;
import org.jspecify.annotations.Nullable;

/** Turns the paths that the user gave into the files to check, each once and in a fixed order. */
final class Targets {
  /** A file to check or, with a problem, a path that gives none. */
  record Target(Path path, @Nullable String problem) {}

  private final Set<String> extensions;
  private final List<Target> targets = new ArrayList<>();
  private final List<Path> skipped = new ArrayList<>();
  private final Set<List<Path>> seen = new HashSet<>();
  private int matches;

  /** Folders are searched to any depth, except for entries whose names start with a dot. */
  Targets(List<Path> paths, Set<String> extensions) {
    this.extensions = extensions;
    for (Path path : paths) {
      given(path);
    }
  }

  List<Target> all() {
    return targets;
  }

  /** What is no target and might be taken for one: X.agda.txt, or a hidden folder of proofs. */
  List<Path> passedOver() {
    return skipped.stream().filter(this::holdsOurs).toList();
  }

  /** That of a literate file counts as {@code .agda} or {@code .curry}. */
  static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return AgdaFormat.of(name) != null
        ? AgdaFormat.PLAIN.extension()
        : name.substring(Math.max(0, name.lastIndexOf('.'))).replaceFirst("^\\.lcurry$", ".curry");
  }

  private void given(Path path) {
    int before = matches;
    if (Files.isDirectory(path)) {
      folder(path, new HashSet<>());
      if (matches == before) {
        targets.add(
            new Target(path, "there is nothing to check: the folder has no " + kinds() + " file"));
      }
    } else if (!file(path)) {
      add(
          path,
          Files.exists(path)
              ? "its name does not end in " + kinds()
              : "there is no such file or folder");
    }
  }

  /** Adds a file of ours. One that cannot be read as it is named is a problem, never a pass. */
  private boolean file(Path file) {
    if (extensions.contains(extensionOf(file))) {
      add(file, null);
      return true;
    }
    String name = plainName(file).replaceFirst("[\\s.]+$", "");
    for (String extension : extensions) {
      String literate = ".*\\.l" + extension.substring(1) + "(\\.(md|rst|tex|org|typ|tree))?";
      if (name.endsWith(extension) && Files.exists(file)) {
        add(file, "its name must end in exactly " + extension + "; rename it");
      } else if (!extension.equals(".ndt") && name.matches(literate) && Files.exists(file)) {
        add(
            file,
            "this literate format is not supported; put its code into a file that ends in "
                + extension);
      } else {
        continue;
      }
      return true;
    }
    return false;
  }

  private static String plainName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  private boolean holdsOurs(Path path) {
    try (Stream<Path> files = Files.walk(path)) {
      return files.filter(Files::isRegularFile).anyMatch(this::looksLikeOurs);
    } catch (IOException | UncheckedIOException unreadable) {
      return true;
    }
  }

  // Emacs makes .#X.agda and macOS ._X.agda, and neither holds any text of the user's.
  private boolean looksLikeOurs(Path file) {
    String name = plainName(file);
    return !name.matches("\\.[#_].*")
        && extensions.stream()
            .anyMatch(extension -> name.matches(".+\\.l?" + extension.substring(1) + "(\\..*)?"));
  }

  private String kinds() {
    return String.join(" or ", new TreeSet<>(extensions));
  }

  /** {@code above} has the folders around this one, so that a link cannot lead in a circle. */
  private void folder(Path folder, Set<Path> above) {
    List<Path> entries = new ArrayList<>();
    Set<Path> around = new HashSet<>(above);
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      if (!around.add(folder.toRealPath())) {
        return;
      }
      for (Path entry : listing) {
        entries.add(folder.toString().equals(".") ? entry.getFileName() : entry);
      }
    } catch (IOException unreadable) {
      add(folder, SourceFiles.reason(unreadable));
    } catch (DirectoryIteratorException unreadable) {
      add(folder, SourceFiles.reason(Objects.requireNonNull(unreadable.getCause())));
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      boolean hidden = plainName(entry).startsWith(".");
      if (!hidden && Files.isDirectory(entry)) {
        folder(entry, around);
      } else if (hidden || !file(entry)) {
        skipped.add(entry);
      }
    }
  }

  // A file that is reached through two links is checked twice, as its imports may differ.
  private void add(Path path, @Nullable String problem) {
    matches++;
    Path spelling = path.toAbsolutePath().normalize();
    // After a link, `..` leads elsewhere than it reads.
    if (seen.add(List.of(spelling, SourceFiles.identityOf(path)))) {
      targets.add(new Target(path, problem));
    }
  }
}

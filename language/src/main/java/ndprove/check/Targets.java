package ndprove.check;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ndprove.load.SourceFiles;
import org.jspecify.annotations.Nullable;

/** Turns the paths that the user gave into the files to check, each once and in a fixed order. */
public final class Targets {
  /** A file to check or, with a problem, a path that gives none. */
  public record Target(Path path, @Nullable String problem) {}

  private static final String LITERATE =
      "literate Agda is not supported; put its code into an .agda file";

  private final Set<String> extensions;
  private final List<Target> targets = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private int matches;

  private Targets(Set<String> extensions) {
    this.extensions = extensions;
  }

  /** Folders are searched to any depth, except for entries whose names start with a dot. */
  public static List<Target> of(List<Path> paths, Set<String> extensions) {
    Targets search = new Targets(extensions);
    for (Path path : paths) {
      search.given(path);
    }
    return search.targets;
  }

  static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(Math.max(0, name.lastIndexOf('.')));
  }

  private void given(Path path) {
    int before = matches;
    if (Files.isDirectory(path)) {
      folder(path, new HashSet<>());
      if (matches == before) {
        targets.add(
            new Target(path, "there is nothing to check: the folder has no " + kinds() + " file"));
      }
    } else if (extensions.contains(extensionOf(path))) {
      add(path, null);
    } else if (isLiterate(path)) {
      add(path, LITERATE);
    } else {
      add(
          path,
          Files.exists(path)
              ? "its name does not end in " + kinds()
              : "there is no such file or folder");
    }
  }

  // Passing over such a file would leave proofs unchecked without a word.
  private boolean isLiterate(Path file) {
    return extensions.contains(".agda")
        && String.valueOf(file.getFileName()).matches(".+\\.lagda(\\.(md|rst|tex|org))?")
        && Files.isRegularFile(file);
  }

  private String kinds() {
    return String.join(" or ", new TreeSet<>(extensions));
  }

  private void folder(Path folder, Set<Path> visited) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      if (!visited.add(folder.toRealPath())) {
        return;
      }
      for (Path entry : listing) {
        entries.add(folder.toString().equals(".") ? entry.getFileName() : entry);
      }
    } catch (IOException unreadable) {
      add(folder, SourceFiles.reason(unreadable));
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      if (String.valueOf(entry.getFileName()).startsWith(".")) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        folder(entry, visited);
      } else if (extensions.contains(extensionOf(entry))) {
        add(entry, null);
      } else if (isLiterate(entry)) {
        add(entry, LITERATE);
      }
    }
  }

  private void add(Path path, @Nullable String problem) {
    matches++;
    if (seen.add(SourceFiles.identityOf(path))) {
      targets.add(new Target(path, problem));
    }
  }
}

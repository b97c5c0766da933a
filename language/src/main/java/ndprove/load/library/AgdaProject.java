package ndprove.load.library;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedFile;

/**
 * What the nearest {@code .agda-lib} files above a folder say about the modules in it.
 *
 * @param files those files; with none, Agda's default libraries are used
 * @param folders where imports are looked for: the project's own, then those of its libraries
 * @param missing the libraries that it needs and that are not installed
 */
public record AgdaProject(List<LibraryFile> files, List<Path> folders, List<String> missing) {
  public static AgdaProject around(Path folder, InstalledLibraries installed) {
    List<LibraryFile> files = filesAbove(folder);
    Set<Path> folders = new LinkedHashSet<>();
    Deque<String> wanted = new ArrayDeque<>(files.isEmpty() ? installed.defaults() : List.of());
    for (LibraryFile file : files) {
      folders.addAll(file.includes());
      wanted.addAll(file.depends());
    }
    Set<String> seen = new HashSet<>();
    List<String> missing = new ArrayList<>();
    for (String name = wanted.poll(); name != null; name = wanted.poll()) {
      if (seen.add(name)) {
        LibraryFile library = installed.find(name);
        if (library == null) {
          missing.add(name);
        } else {
          folders.addAll(library.includes());
          wanted.addAll(library.depends());
        }
      }
    }
    return new AgdaProject(files, List.copyOf(folders), missing);
  }

  // Below the working folder the paths stay relative, as diagnostics show them.
  private static List<LibraryFile> filesAbove(Path start) {
    Path here = Path.of("").toAbsolutePath();
    for (Path folder = start.toAbsolutePath().normalize();
        folder != null;
        folder = folder.getParent()) {
      Path shown =
          !start.isAbsolute() && folder.startsWith(here) ? here.relativize(folder) : folder;
      List<LibraryFile> files = new ArrayList<>();
      for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
        if (name.endsWith(LibraryFile.EXTENSION) && new File(folder.toFile(), name).isFile()) {
          files.add(LibraryFile.read(shown.resolve(name)));
        }
      }
      if (!files.isEmpty()) {
        files.sort(Comparator.comparing(LibraryFile::path));
        return files;
      }
    }
    return List.of();
  }

  /** The file with the project's flags before its own options, and with any fault in them. */
  public ParsedFile applyTo(ParsedFile file) {
    List<Declaration> preamble = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (LibraryFile library : files) {
      diagnostics.addAll(library.problems());
      try {
        if (!library.flags().isEmpty()) {
          preamble.add(Parser.options(library.flags()));
        }
      } catch (DiagnosticException refused) {
        diagnostics.add(refused.diagnostic());
      }
    }
    preamble.addAll(file.preamble());
    diagnostics.addAll(file.diagnostics());
    return new ParsedFile(preamble, file.module(), diagnostics);
  }

  /** Differs between any two projects for which {@link #applyTo} may give different verdicts. */
  public String stamp() {
    StringBuilder stamp = new StringBuilder();
    for (LibraryFile library : files) {
      stamp.append(' ').append(library.problems().size());
      library.flags().forEach(flag -> stamp.append(' ').append(flag.text()));
    }
    return stamp.toString();
  }
}

package ndprove.load;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import ndprove.elab.error.Suggestions;
import ndprove.load.library.AgdaProject;
import ndprove.load.library.InstalledLibraries;
import ndprove.syntax.source.AgdaFormat;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Looks for modules on disk. Each path is looked at once, so a run sees one state of things. */
final class SearchPath {
  /** The first words of the names of the standard library's modules. */
  private static final Set<String> STANDARD_LIBRARY =
      Set.of(
          "Algebra",
          "Axiom",
          "Category",
          "Data",
          "Function",
          "Induction",
          "Level",
          "Relation",
          "Strict",
          "Tactic",
          "Text");

  /** The file of a module, and the folder that its name starts from. */
  record Location(Path root, Path file) {}

  private final List<Path> includes;
  private final InstalledLibraries installed;
  private final Map<Path, Boolean> seen = new ConcurrentHashMap<>();
  private final Map<Path, AgdaProject> projects = new ConcurrentHashMap<>();
  private final Map<List<Object>, Optional<Location>> locations = new ConcurrentHashMap<>();

  SearchPath(List<Path> includes, InstalledLibraries installed) {
    this.includes = List.copyOf(includes);
    this.installed = installed;
  }

  /** The same settings, with nothing looked at yet. */
  SearchPath afresh() {
    return new SearchPath(includes, installed.afresh());
  }

  AgdaProject projectOf(Path root) {
    return projects.computeIfAbsent(root, folder -> AgdaProject.around(folder, installed));
  }

  /** The folders for the imports of a module with this root, which is the first of them. */
  List<Path> from(Path root) {
    Set<Path> folders = new LinkedHashSet<>();
    folders.add(root);
    folders.addAll(includes);
    folders.addAll(projectOf(root).folders());
    return List.copyOf(folders);
  }

  /** The module in the first of the folders that has it. */
  @Nullable Location find(String module, List<Path> folders) {
    for (Path folder : folders) {
      Optional<Location> found =
          locations.computeIfAbsent(List.of(folder, module), key -> findIn(folder, module));
      if (found.isPresent()) {
        return found.get();
      }
    }
    return null;
  }

  private Optional<Location> findIn(Path folder, String module) {
    try {
      for (AgdaFormat format : AgdaFormat.values()) {
        Path file = folder.resolve(module.replace('.', '/') + format.extension());
        if (seen.computeIfAbsent(file, path -> path.toFile().exists())) {
          return Optional.of(new Location(folder, file));
        }
      }
      return Optional.empty();
    } catch (InvalidPathException noSuchFileCanExist) {
      return Optional.empty();
    }
  }

  List<Path> includes() {
    return includes;
  }

  Set<Path> paths() {
    Set<Path> paths = new HashSet<>(seen.keySet());
    projects.values().forEach(project -> project.files().forEach(file -> paths.add(file.path())));
    return paths;
  }

  DiagnosticException notFound(String module, List<Path> folders, Span place) {
    if (module.startsWith("Agda.")) {
      return new DiagnosticException(
          ErrorKind.UNSUPPORTED,
          place,
          "ndprove does not have the built-in module " + module,
          "Floats, IO, reflection, sizes, coinduction, cubical features and primTrustMe are not supported.");
    }
    List<String> places = new ArrayList<>();
    for (Path folder : folders) {
      places.add(folder.toString().isEmpty() ? "." : folder.toString());
    }
    places.add("the prelude");
    List<String> details =
        new ArrayList<>(Suggestions.of(module, new LinkedHashSet<>(Prelude.modules())));
    details.add(
        "There is no "
            + ModuleName.fileOf(module)
            + " in "
            + String.join(" or ", places)
            + "; `-i DIR` adds a folder.");
    for (String library :
        folders.isEmpty() ? List.<String>of() : projectOf(folders.get(0)).missing()) {
      details.add(
          "The library "
              + library
              + " is needed, and "
              + installed.list()
              + " lists no .agda-lib file of that name.");
    }
    if (STANDARD_LIBRARY.contains(module.split("\\.", 2)[0]) && find("Level", folders) == null) {
      details.add(
          "To use Agda's standard library, give its folder, as in `-i /usr/share/agda-stdlib` or `-i agda-stdlib/src`.");
      details.add(
          "Or list its .agda-lib file in "
              + installed.list()
              + ", and write `depend: standard-library` in your own.");
      details.add(
          "Without it, `open import basics` has the prelude's numbers, lists and equality.");
    }
    return new DiagnosticException(
        Diagnostic.error(ErrorKind.SCOPE, place, "the module " + module + " is not found")
            .withDetails(details));
  }
}

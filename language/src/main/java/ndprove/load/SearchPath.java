package ndprove.load;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import ndprove.elab.error.Suggestions;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Looks for modules on disk. Each path is looked at once, so a run sees one state of things. */
final class SearchPath {
  private final List<Path> includes;
  private final Map<Path, Boolean> seen = new ConcurrentHashMap<>();

  SearchPath(List<Path> includes) {
    this.includes = List.copyOf(includes);
  }

  /** The folders for the imports of a module with this root. */
  List<Path> from(Path root) {
    List<Path> folders = new ArrayList<>();
    folders.add(root);
    folders.addAll(includes);
    return folders;
  }

  /** The first of the folders that has the module. */
  @Nullable Path rootOf(String module, List<Path> folders) {
    for (Path folder : folders) {
      try {
        Path file = folder.resolve(ModuleName.fileOf(module));
        Boolean exists = seen.get(file);
        if (exists == null) {
          exists = file.toFile().exists();
          seen.put(file, exists);
        }
        if (exists) {
          return folder;
        }
      } catch (InvalidPathException noSuchFileCanExist) {
        return null;
      }
    }
    return null;
  }

  List<Path> includes() {
    return includes;
  }

  Set<Path> paths() {
    return Set.copyOf(seen.keySet());
  }

  static DiagnosticException notFound(String module, List<Path> folders, Span place) {
    if (module.startsWith("Agda.")) {
      return new DiagnosticException(
          ErrorKind.UNSUPPORTED,
          place,
          "of Agda's built-in modules ndprove has only Agda.Primitive, not " + module,
          "The prelude has bool, nat, list, eq, maybe, product, unit and more.");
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
    if (module.startsWith("Data.") || module.startsWith("Relation.")) {
      details.add(
          "The prelude is not Agda's standard library; `open import basics` has its basics.");
    }
    return new DiagnosticException(
        Diagnostic.error(ErrorKind.SCOPE, place, "the module " + module + " is not found")
            .withDetails(details));
  }
}

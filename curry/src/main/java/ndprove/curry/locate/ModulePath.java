package ndprove.curry.locate;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import ndprove.curry.core.Lists;
import ndprove.syntax.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The folders in which the imports of one main module are looked up. */
public final class ModulePath {
  private static final String PLAIN = ".curry";
  public static final String LITERATE = ".lcurry";

  /** The built-in library stands for these packages, where others depend on them. */
  private static final Set<String> MODELLED =
      Set.of("base", "easycheck", "peano", "searchtree-extra");

  /** {@code yields} says whether a built-in module of the same name is preferred. */
  private record Root(Path folder, boolean yields) {}

  private final List<Root> roots = new ArrayList<>();
  private final @Nullable CurryPackage home;

  /**
   * Looks beside the file and at its module root, then under {@code includes}, in the file's
   * package and its dependencies, and in the folders of {@code curryPath}.
   *
   * @param depth the number of dots in the name of the file's module
   * @param curryPath the value of the variable CURRYPATH
   */
  public ModulePath(
      Path file,
      int depth,
      List<Path> includes,
      @Nullable String curryPath,
      Consumer<Diagnostic> warnings) {
    Path folder = file.resolveSibling("");
    add(List.of(folder, folder.resolve("../".repeat(depth)).normalize()), false);
    add(includes, false);
    home = CurryPackage.around(folder, warnings);
    if (home != null) {
      add(Lists.joined(home.sources(), home.tests()), false);
      for (CurryPackage dependency : home.dependencies(warnings)) {
        add(dependency.sources(), MODELLED.contains(dependency.name()));
      }
    }
    for (String entry : curryPath == null ? new String[0] : curryPath.split(File.pathSeparator)) {
      if (!entry.isEmpty()) {
        CurryPackage owner = CurryPackage.around(Path.of(entry), warnings);
        add(List.of(Path.of(entry)), owner != null && MODELLED.contains(owner.name()));
      }
    }
  }

  /** Whether the file is named as a Curry module, literate or not. */
  public static boolean isModule(Path file) {
    return file.toString().endsWith(PLAIN) || file.toString().endsWith(LITERATE);
  }

  private void add(List<Path> folders, boolean yields) {
    folders.forEach(folder -> roots.add(new Root(folder, yields)));
  }

  /** The module's file. Null if there is none, or if the built-in module is to be used. */
  public @Nullable Path find(String module, boolean isBuiltIn) {
    for (Root root : roots) {
      for (String extension : List.of(PLAIN, LITERATE)) {
        Path file = root.folder().resolve(module.replace('.', '/') + extension);
        if (!(isBuiltIn && root.yields()) && Files.isRegularFile(file)) {
          return file;
        }
      }
    }
    return null;
  }

  /** What to do about a module that was not found. */
  public String advice(String module) {
    String file = module.replace('.', '/') + PLAIN;
    return home == null
        ? "put " + file + " beside this module, or name its folder with -i or in CURRYPATH"
        : "no source folder of the package has %s; if a dependency has it, run `cypm install`"
            .formatted(file);
  }
}

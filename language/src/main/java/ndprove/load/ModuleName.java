package ndprove.load;

import java.io.File;
import java.nio.file.Path;
import java.text.Normalizer;
import ndprove.syntax.source.AgdaFormat;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/**
 * The name of a file's module, and the folder that the name starts from.
 *
 * @param problem says how the header and the path disagree, if they do
 */
public record ModuleName(String name, Path root, @Nullable Diagnostic problem) {
  static final String EXTENSION = ".agda";

  /** As in Agda, the module {@code A.B} has to be in a file {@code A/B.agda}. */
  public static ModuleName of(Path file, ParsedFile parsed) {
    String fileName = String.valueOf(file.getFileName());
    String stem = AgdaFormat.stemOf(fileName);
    Expression.Name header = parsed.module().name();
    if (header.isAnonymous()) {
      Diagnostic unnamed =
          Diagnostic.error(
              ErrorKind.SCOPE,
              header.span(),
              "this file's name cannot be that of a module",
              "Rename the file.");
      return new ModuleName(
          stem, rootOf(file, ""), stem.indexOf('.') < 0 && !stem.equals("_") ? null : unnamed);
    }
    String name = header.text();
    String expected =
        name.replace('.', File.separatorChar)
            + (stem.equals(fileName) ? EXTENSION : fileName.substring(stem.length()));
    if (endsWith(file.toAbsolutePath().normalize().toString(), File.separator + expected)) {
      return new ModuleName(name, rootOf(file, name), null);
    }
    String message = "the module " + name + " belongs in a file " + expected;
    // No header could match a name such as "proof (copy).agda".
    Diagnostic problem =
        Words.isName(stem) || stem.indexOf('.') >= 0
            ? Diagnostic.error(
                ErrorKind.SCOPE,
                header.span(),
                message,
                "Rename the file or the module, so that they agree.")
            : Diagnostic.warning(
                ErrorKind.SCOPE,
                header.span(),
                message,
                "Under this file name it cannot be imported, and Agda refuses it.");
    return new ModuleName(name, rootOf(file, ""), problem);
  }

  // Some file systems store an accent apart from its letter.
  private static boolean endsWith(String path, String end) {
    return path.endsWith(end)
        || Normalizer.normalize(path, Normalizer.Form.NFC)
            .endsWith(Normalizer.normalize(end, Normalizer.Form.NFC));
  }

  static Path rootOf(Path file, String name) {
    Path root = file.resolveSibling("");
    for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      root = root.resolve("..");
    }
    return root.normalize();
  }

  /** Where a module of this name lies below its root. */
  static String fileOf(String module) {
    return module.replace('.', '/') + EXTENSION;
  }
}

package ndprove.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ndprove.files.UserFolders;
import ndprove.load.image.Envelope;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** The library that comes with the product: its sources, and their images from the build. */
public final class Prelude {
  static final String COMPILED = "ndprove/compiled/";
  static final String MODULES = "modules";
  static final String EXPORTS = "exports";
  static final String BUILD = "build";
  static final String IMAGE = ".image";

  private static final String PLACE = "<prelude>/";
  private static final String SOURCES = "ndprove/prelude/";

  private Prelude() {}

  /** Whether it stands in for a module that comes with Agda, and so must not be handed to Agda. */
  static boolean isBuiltin(String module) {
    return module.startsWith("Agda.");
  }

  /** The names of all its modules but the built-in ones, in alphabetical order. */
  public static List<String> modules() {
    return text(COMPILED + MODULES).lines().toList();
  }

  /** The text of a module, or null if the prelude has none of that name. */
  public static @Nullable SourceFile source(String module) {
    byte[] bytes = sourceBytes(module);
    return bytes == null ? null : SourceDecoder.decode(pathOf(module), bytes);
  }

  /** The path of a module's file in a copy of the prelude, such as {@code examples/sort.agda}. */
  public static String fileOf(String module) {
    return ModuleName.fileOf(module);
  }

  static String pathOf(String module) {
    return PLACE + fileOf(module);
  }

  /**
   * The file of a source, for an editor. One of the prelude is copied out of the jar, read-only.
   */
  public static Path onDisk(SourceFile source) {
    if (!source.path().startsWith(PLACE)) {
      return Path.of(source.path()).toAbsolutePath().normalize();
    }
    Path copy =
        UserFolders.state().resolve("prelude").resolve(source.path().substring(PLACE.length()));
    try {
      UserFolders.createPrivate(copy.resolveSibling(""));
      copy.toFile().delete();
      Files.writeString(copy, source.text()).toFile().setReadOnly();
    } catch (IOException unwritable) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          Span.NOWHERE,
          copy + " cannot be written: " + SourceFiles.reason(unwritable));
    }
    return copy;
  }

  static byte @Nullable [] sourceBytes(String module) {
    return resource(SOURCES + fileOf(module));
  }

  static @Nullable Envelope image(String module) {
    byte[] bytes = resource(COMPILED + module + IMAGE);
    return bytes == null ? null : Envelope.read(bytes);
  }

  /** Tells this build of the product from every other. */
  static String build() {
    return text(COMPILED + BUILD);
  }

  /** The modules that define a name. */
  static List<String> modulesDefining(String name) {
    String index = text(COMPILED + EXPORTS);
    int start = index.indexOf("\n" + name + " ");
    if (start < 0) {
      return List.of();
    }
    return List.of(
        index.substring(start + name.length() + 2, index.indexOf('\n', start + 1)).split(" "));
  }

  private static String text(String name) {
    byte[] bytes = resource(name);
    return bytes == null ? "" : new String(bytes, StandardCharsets.UTF_8);
  }

  // Asking the module searches the class path alone, and not the whole of the JDK first.
  private static byte @Nullable [] resource(String name) {
    try (InputStream stream = Prelude.class.getModule().getResourceAsStream(name)) {
      return stream == null ? null : stream.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

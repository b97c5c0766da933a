package ndprove.load;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** Reads source files of any language from disk. */
public final class SourceFiles {
  private static final int MOST_MEGABYTES = 16;

  private SourceFiles() {}

  /**
   * Reads and decodes a file, which diagnostics will name as it is spelled here.
   *
   * @throws DiagnosticException if it is too large, or is not text
   */
  public static SourceFile read(Path file) throws IOException {
    return SourceDecoder.decode(file.toString(), bytesOf(file));
  }

  static byte[] bytesOf(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(
          Files.isDirectory(file) ? "it is a folder" : "it is not a regular file");
    }
    if (Files.size(file) > MOST_MEGABYTES << 20) {
      throw new DiagnosticException(
          ErrorKind.LIMIT,
          startOf(file),
          "the file is larger than " + MOST_MEGABYTES + " MB",
          "Split it into modules.");
    }
    return Files.readAllBytes(file);
  }

  /** A place for an error about a file as a whole. */
  public static Span startOf(Path file) {
    return new SourceFile(file.toString(), "").whole();
  }

  /** Why a file could not be read or written, in a few words. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileSystemException system) {
      return Objects.requireNonNullElse(system.getReason(), "something else is in its place");
    }
    return Objects.requireNonNullElse(failure.getMessage(), "it was interrupted");
  }

  /** One path for all spellings of a file. A link keeps its own name, which names its module. */
  public static Path identityOf(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    return folder == null ? absolute : realFolder(folder).resolve(absolute.getFileName());
  }

  static Path realFolder(Path folder) {
    try {
      return folder.toAbsolutePath().toRealPath();
    } catch (IOException missing) {
      return folder.toAbsolutePath().normalize();
    }
  }
}

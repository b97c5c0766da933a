package ndprove.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The folders that the environment gives. */
public final class UserFolders {
  private UserFolders() {}

  /**
   * Null if the variable is not set or is empty; also, as XDG asks, if one of its own is relative.
   */
  public static @Nullable Path named(String variable) {
    String value = System.getenv(variable);
    Path path = value == null || value.isEmpty() ? null : Path.of(value);
    return path != null && variable.startsWith("XDG_") && !path.isAbsolute() ? null : path;
  }

  /** Makes a folder, and those above it that are missing, for its owner alone. */
  public static Path createPrivate(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createDirectories(folder);
    }
    return Files.isDirectory(folder)
        ? folder
        : Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }

  public static Path home() {
    return Objects.requireNonNullElseGet(
        named("HOME"), () -> Path.of(System.getProperty("user.home")));
  }

  /** For what outlasts a run and is no cache: history, journals and the cache's key. */
  public static Path state() {
    String given = System.getProperty("ndprove.state", "");
    Path base = given.isEmpty() ? named("XDG_STATE_HOME") : Path.of(given);
    return (base == null ? home().resolve(".local/state") : base).resolve("ndprove");
  }
}

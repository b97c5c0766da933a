package ndprove.files;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The folders that the environment gives. */
public final class UserFolders {
  private UserFolders() {}

  /** Null if the variable is not set, or is empty. */
  public static @Nullable Path named(String variable) {
    String value = System.getenv(variable);
    return value == null || value.isEmpty() ? null : Path.of(value);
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

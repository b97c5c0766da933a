package ndprove.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import ndprove.limit.Worker;
import ndprove.load.Cache;
import ndprove.load.Loader;

/**
 * What a session is started with.
 *
 * @param folder where relative paths start, and where imports are looked for first
 * @param includes further folders for imports
 * @param timeout the limit for one entry, or for one definition in it
 */
public record Settings(
    Path folder, List<Path> includes, boolean allowPostulates, Duration timeout, boolean useCache) {
  public Settings {
    folder = folder.toAbsolutePath().normalize();
    includes = List.copyOf(includes);
  }

  public static Settings in(Path folder) {
    return new Settings(folder, List.of(), false, Worker.DEFAULT_TIMEOUT, true);
  }

  /** A loader that has read nothing yet. */
  public Loader newLoader() {
    return new Loader(includes, useCache ? Cache.standard() : null);
  }

  /** The same, in the folder that holds a file. */
  public Settings beside(Path file) {
    return new Settings(file.resolveSibling(""), includes, allowPostulates, timeout, useCache);
  }
}

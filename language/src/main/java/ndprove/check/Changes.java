package ndprove.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Waits for a file to change, appear or go. It polls, which works on every file system. */
public final class Changes {
  private static final long POLL_MILLISECONDS = 200;

  private final List<Path> paths;
  private final Set<String> extensions;
  private final Map<Path, String> before;
  private final long startedMilliseconds = System.currentTimeMillis();

  /** Notes the state of the files under the paths. Do so before they are checked. */
  public Changes(List<Path> paths, Set<String> extensions) {
    this.paths = paths;
    this.extensions = extensions;
    this.before = targets();
  }

  /** Returns once the files, or what is at the paths of {@code imports}, are not as they were. */
  public void await(Set<Path> imports) throws InterruptedException {
    Map<Path, String> imported = statesOf(imports);
    for (Path file : imports) {
      long modified = file.toFile().lastModified();
      if (modified > startedMilliseconds && modified <= System.currentTimeMillis()) {
        return;
      }
    }
    do {
      Thread.sleep(POLL_MILLISECONDS);
    } while (before.equals(targets()) && imported.equals(statesOf(imports)));
  }

  private Map<Path, String> targets() {
    return statesOf(
        new Targets(paths, extensions).all().stream().map(Targets.Target::path).toList());
  }

  private static Map<Path, String> statesOf(Collection<Path> files) {
    Map<Path, String> states = new HashMap<>();
    for (Path file : files) {
      try {
        BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
        states.put(file, state.lastModifiedTime() + " " + state.size() + " " + state.fileKey());
      } catch (IOException absent) {
        states.put(file, "");
      }
    }
    return states;
  }
}

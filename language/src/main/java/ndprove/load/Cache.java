package ndprove.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import ndprove.load.image.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * A folder with the latest image of each imported file. Nothing depends on it: an entry that cannot
 * be read or written only means that the file is checked again.
 */
public final class Cache {
  private static final long LARGEST_ENTRY = 1 << 28;

  private final Path folder;

  public Cache(Path folder) {
    this.folder = folder;
  }

  /** Under {@code NDPROVE_HOME}, or else in the user's folder for caches; null without either. */
  public static @Nullable Cache standard() {
    String[][] places = {
      {"NDPROVE_HOME", "cache"},
      {"XDG_CACHE_HOME", "ndprove"},
      {"LOCALAPPDATA", "ndprove/cache"},
      {"HOME", ".cache/ndprove"}
    };
    for (String[] place : places) {
      String base = System.getenv(place[0]);
      if (base != null && !base.isEmpty()) {
        try {
          return new Cache(Path.of(base, place[1]));
        } catch (InvalidPathException unusable) {
          return null;
        }
      }
    }
    return null;
  }

  /** What an entry for this text must be stamped with. */
  static String stampOf(String module, byte[] source) {
    return Digests.of(Prelude.build() + " " + module, source);
  }

  @Nullable Envelope read(String key, String stamp) {
    try {
      Path entry = entryOf(key);
      if (!Files.isRegularFile(entry) || Files.size(entry) > LARGEST_ENTRY) {
        return null;
      }
      Envelope envelope = Envelope.read(Files.readAllBytes(entry));
      return envelope != null && envelope.stamp().equals(stamp) ? envelope : null;
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** A reader sees the old entry or the new one, whoever else is writing. */
  void write(String key, Envelope envelope) {
    Path entry = entryOf(key);
    Path draft =
        entry.resolveSibling(entry.getFileName() + "." + Long.toHexString(System.nanoTime()));
    try {
      Files.createDirectories(folder);
      Files.write(draft, envelope.toBytes());
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritable) {
      draft.toFile().delete();
    }
  }

  void remove(String key) {
    entryOf(key).toFile().delete();
  }

  private Path entryOf(String key) {
    return folder.resolve(Digests.of(key, new byte[0]).substring(0, 32) + Prelude.IMAGE);
  }
}

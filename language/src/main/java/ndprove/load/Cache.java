package ndprove.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import ndprove.files.UserFolders;
import ndprove.load.image.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * A folder with the latest image of each imported file. Nothing depends on it: an entry that cannot
 * be read or written only means that the file is checked again.
 *
 * <p>The kernel checks an image's proofs again, but cannot know that its names stand for what the
 * source says. So an entry is sealed with a key that is kept outside the folder, and one that this
 * user's ndprove has not written is ignored.
 */
public final class Cache {
  private static final long LARGEST_ENTRY = 1 << 28;

  private static final String KEY_FILE = "cache.key";
  private static final int KEY_BYTES = 32;

  private final Path folder;
  private final Path keyFile;
  private @Nullable String secret;

  public Cache(Path folder, Path keyFile) {
    this.folder = folder;
    this.keyFile = keyFile;
  }

  /** Under {@code NDPROVE_HOME}, or else in the user's folder for caches; null without either. */
  public static @Nullable Cache standard() {
    try {
      Path own = UserFolders.named("NDPROVE_HOME");
      if (own != null) {
        return new Cache(own.resolve("cache"), own.resolve(KEY_FILE));
      }
      String[][] places = {
        {"XDG_CACHE_HOME", "ndprove"}, {"LOCALAPPDATA", "ndprove/cache"}, {"HOME", ".cache/ndprove"}
      };
      for (String[] place : places) {
        Path base = UserFolders.named(place[0]);
        if (base != null) {
          return new Cache(base.resolve(place[1]), UserFolders.state().resolve(KEY_FILE));
        }
      }
      return null;
    } catch (InvalidPathException unusable) {
      return null;
    }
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
      return envelope != null && envelope.stamp().equals(sealOf(key, envelope.stamped(stamp)))
          ? envelope
          : null;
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
      UserFolders.createPrivate(folder);
      Files.write(draft, envelope.stamped(sealOf(key, envelope)).toBytes());
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritable) {
      draft.toFile().delete();
    }
  }

  // The inner digest has a fixed length, so no seal can be extended into another.
  private String sealOf(String key, Envelope envelope) throws IOException {
    return Digests.of(secret() + Digests.of(key, envelope.toBytes()), new byte[0]);
  }

  private synchronized String secret() throws IOException {
    if (secret == null) {
      if (!Files.isRegularFile(keyFile) || Files.size(keyFile) != KEY_BYTES) {
        byte[] random = new byte[KEY_BYTES];
        new SecureRandom().nextBytes(random);
        // A temporary file can be read by its owner alone. Two that race only cost each other hits.
        Path draft =
            Files.createTempFile(
                UserFolders.createPrivate(keyFile.resolveSibling("")), ".key", null);
        Files.move(Files.write(draft, random), keyFile, StandardCopyOption.ATOMIC_MOVE);
      }
      secret = HexFormat.of().formatHex(Files.readAllBytes(keyFile));
    }
    return secret;
  }

  void remove(String key) {
    entryOf(key).toFile().delete();
  }

  private Path entryOf(String key) {
    return folder.resolve(Digests.of(key, new byte[0]).substring(0, 32) + Prelude.IMAGE);
  }
}

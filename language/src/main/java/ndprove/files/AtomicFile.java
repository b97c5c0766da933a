package ndprove.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;

/** Writes a file whole or not at all: a reader sees the old text or the new one. */
public final class AtomicFile {
  private AtomicFile() {}

  /**
   * Writes a file unless that would lose something.
   *
   * @throws FileAlreadyExistsException if the file is there, with some other text in it
   */
  public static void create(Path file, String text) throws IOException {
    if (Files.isRegularFile(file)
        && Files.size(file) > 0
        && !Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8))) {
      throw new FileAlreadyExistsException(file.toString());
    }
    replace(file, text);
  }

  /** Writes a file in UTF-8. One that is there keeps its permissions, and a link its target. */
  public static void replace(Path file, String text) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isRegularFile(target)) {
      String what = Files.isDirectory(target) ? "a folder" : "not a regular file";
      throw new FileSystemException(file.toString(), null, "it is " + what);
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = target.resolveSibling(".ndprove-" + Long.toHexString(System.nanoTime()) + ".tmp");
    Files.createFile(draft);
    try {
      // Unlike a channel, a stream is not closed when the thread's time runs out.
      try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
        stream.write(text.getBytes(UTF_8));
        stream.getFD().sync();
      }
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Rewrites a user's file, with Windows line ends if it has them. */
  public static void edit(Path file, String text) throws IOException {
    boolean windows = new String(Files.readAllBytes(file), UTF_8).indexOf('\r') >= 0;
    replace(file, windows ? text.replace("\n", "\r\n") : text);
  }
}

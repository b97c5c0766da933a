package ndprove.shell;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ndprove.files.AtomicFile;
import ndprove.files.UserFolders;
import ndprove.session.transcript.Exchange;
import ndprove.session.transcript.Transcript;

/**
 * Keeps a session on disk, as a transcript, after each entry. Each session has a file of its own,
 * whose name says in which folder it ran.
 */
final class Journal {
  private static final int KEPT = 100;

  private final Path folder;
  private final String prefix;
  private final Path file;
  private List<Exchange> written = List.of();

  Journal(Path folder, Path workingFolder) {
    this.folder = folder;
    this.prefix = Integer.toHexString(workingFolder.toAbsolutePath().toString().hashCode()) + "-";
    this.file =
        folder.resolve(prefix + System.currentTimeMillis() + "-" + System.nanoTime() + ".ndt");
  }

  /** The journal of the last session in this working folder or, failing that, in any. */
  Optional<Path> latest() throws IOException {
    List<Path> journals = newestFirst();
    for (Path journal : journals) {
      if (String.valueOf(journal.getFileName()).startsWith(prefix)) {
        return Optional.of(journal);
      }
    }
    return journals.stream().findFirst();
  }

  /** Makes the file hold just this history, by appending to it where that is enough. */
  void record(List<Exchange> history) throws IOException {
    int known = written.size();
    boolean grows =
        known > 0 && history.size() >= known && history.subList(0, known).equals(written);
    StringBuilder text = new StringBuilder(grows ? "" : Transcript.HEADER + "\n");
    for (Exchange exchange : history.subList(grows ? known : 0, history.size())) {
      text.append(exchange.text());
    }
    written = List.of();
    if (history.isEmpty()) {
      Files.deleteIfExists(file);
    } else if (grows && Files.exists(file)) {
      Files.writeString(file, text, StandardOpenOption.APPEND);
    } else if (grows) {
      record(history);
    } else {
      UserFolders.createPrivate(folder);
      AtomicFile.replace(file, text.toString());
      prune();
    }
    written = history;
  }

  private void prune() throws IOException {
    List<Path> journals = newestFirst();
    for (Path old : journals.subList(Math.min(KEPT, journals.size()), journals.size())) {
      Files.deleteIfExists(old);
    }
  }

  private List<Path> newestFirst() throws IOException {
    Map<Path, Long> changed = new HashMap<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path journal : files) {
          if (journal.toString().endsWith(".ndt")) {
            changed.put(journal, journal.toFile().lastModified());
          }
        }
      }
    }
    List<Path> journals = new ArrayList<>(changed.keySet());
    journals.sort(Comparator.comparing((Path journal) -> changed.get(journal)).reversed());
    return journals;
  }
}

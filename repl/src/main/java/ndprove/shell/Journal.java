package ndprove.shell;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ndprove.files.AtomicFile;
import ndprove.files.UserFolders;
import ndprove.load.SourceFiles;
import ndprove.session.entry.Command;
import ndprove.session.entry.EntryShape;
import ndprove.session.entry.StepWords;
import ndprove.session.output.Prose;
import ndprove.session.report.Paint;
import ndprove.session.transcript.Exchange;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.source.DiagnosticException;

/**
 * Keeps a session on disk, as a transcript, after each entry. Each session has a file of its own,
 * whose name says in which folder it ran.
 */
public final class Journal {
  private static final int KEPT = 100;

  /** What is left of 80 columns in a line of the listing. */
  private static final int SUBJECT_WIDTH = 38;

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

  /** The journal with this number in {@link #listing}. */
  Path numbered(int number) throws IOException {
    List<Path> journals = newestFirst();
    if (number < 1 || number > journals.size()) {
      throw new IOException("there is no journal " + number + "; --journals lists them");
    }
    return journals.get(number - 1);
  }

  /** The journals of this user, for sessions in the working folder. */
  public static Journal in(Path stateFolder) {
    return new Journal(stateFolder.resolve("sessions"), Path.of(""));
  }

  /** A line for each journal, the newest first. */
  public List<String> listing() throws IOException {
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());
    List<String> lines = new ArrayList<>();
    for (Path journal : newestFirst()) {
      String time = format.format(Files.getLastModifiedTime(journal).toInstant());
      boolean isHere = String.valueOf(journal.getFileName()).startsWith(prefix);
      lines.add(
          "%3d  %s  %s  %s"
              .formatted(lines.size() + 1, time, isHere ? "here" : "    ", summaryOf(journal)));
    }
    return lines;
  }

  /** How long a session is, and the last thing that it stated, loaded or defined. */
  private static String summaryOf(Path journal) {
    try {
      List<Transcript.Item> items = Transcript.parse(SourceFiles.read(journal)).items();
      String subject = "";
      for (Transcript.Item item : items) {
        EntryShape shape = new EntryShape(item.entry().text());
        boolean tells =
            shape.isTheorem()
                || (shape.isCommand()
                    ? Command.named(shape.word(0))
                        .filter(Set.of(Command.LOAD, Command.PROVE)::contains)
                        .isPresent()
                    : shape.isDeclaration() && !StepWords.contains(shape.word(0)));
        subject = tells ? item.entry().text().lines().findFirst().orElse("") : subject;
      }
      String count = items.size() + (items.size() == 1 ? " entry" : " entries");
      return count + ": " + Paint.harmless(Prose.cut(subject, SUBJECT_WIDTH));
    } catch (IOException | DiagnosticException damaged) {
      return "unreadable: " + journal;
    }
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

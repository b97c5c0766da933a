package ndprove.shell.editor;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import ndprove.files.TypedPath;
import ndprove.session.Session;
import ndprove.session.entry.Command;
import ndprove.session.entry.StepWords;
import ndprove.session.help.Help;
import ndprove.session.help.InputMethod;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** What Tab offers, which depends on the place in the entry and on the session. */
final class Completion implements Completer {
  private static final List<String> OPENERS = List.of("theorem", "data", "record", "open", "undo");
  private static final List<String> STEP_PARTS = List.of("generalizing");

  private final Supplier<Session> session;

  Completion(Supplier<Session> session) {
    this.session = session;
  }

  static boolean isFileCommand(String word) {
    return Command.named(word.replace("!", "")).map(Command::takesFile).orElse(false);
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String word = line.word();
    String before = line.line().substring(0, line.cursor() - word.length()).strip();
    if (isFileCommand(before)) {
      addPaths(word, candidates);
    } else if (word.startsWith("\\")) {
      InputMethod.startingWith(word.substring(1))
          .forEach(
              (name, symbol) ->
                  candidates.add(
                      new Candidate("\\" + name, "\\" + name, null, symbol, null, null, false)));
    } else {
      for (String offer : new TreeSet<>(wordsAfter(before, word))) {
        candidates.add(new Candidate(offer));
      }
    }
  }

  private List<String> wordsAfter(String before, String word) {
    if (before.isEmpty() && word.startsWith(":")) {
      return Arrays.stream(Command.values()).map(Command::word).toList();
    }
    Session current = session.get();
    Command command = Command.named(before).orElse(null);
    if (command == Command.HELP) {
      return Help.topics();
    }
    if (command == Command.PROVE) {
      return current.holeNames();
    }
    boolean proving = current.theorem().isPresent();
    if (before.isEmpty() && proving) {
      return StepWords.ALL;
    }
    List<String> words = new ArrayList<>(current.names());
    if (before.isEmpty()) {
      words.addAll(OPENERS);
    } else if (proving) {
      words.addAll(STEP_PARTS);
    }
    return words;
  }

  private static void addPaths(String typed, List<Candidate> candidates) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    boolean wantsHidden = typed.startsWith(".", folder.length());
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(TypedPath.resolve(Path.of("").toAbsolutePath(), folder))) {
      for (Path file : files) {
        boolean isFolder = Files.isDirectory(file);
        String name = file.getFileName() + (isFolder ? "/" : "");
        if (wantsHidden || !name.startsWith(".")) {
          candidates.add(new Candidate(folder + name, name, null, null, null, null, !isFolder));
        }
      }
    } catch (IOException | InvalidPathException unreadable) {
      candidates.clear();
    }
  }
}

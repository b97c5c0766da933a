package ndprove.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import ndprove.check.Status;
import ndprove.curry.locate.ModulePath;
import ndprove.files.UserFolders;
import ndprove.shell.Channels;
import ndprove.shell.Journal;
import ndprove.shell.Shell;
import ndprove.syntax.source.AgdaFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Without a command: the shell, which reads entries from the terminal or a pipe.")
final class ShellCommand extends Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A .agda or .curry file to load, or a .ndt session to go on with.")
  @Nullable Path file;

  @Option(names = "--resume", description = "Bring back the last session.")
  boolean resume;

  @Option(names = "--journals", description = "List the sessions that can be brought back.")
  boolean listsJournals;

  @Option(names = "--journal", paramLabel = "NUMBER", description = "Bring back that session.")
  @Nullable Integer journal;

  @Override
  boolean takePaths(List<Path> given) {
    file = given.isEmpty() ? null : given.get(0);
    return given.isEmpty() || (given.size() == 1 && isLoadable(given.get(0)));
  }

  @Override
  Status run(Streams streams) throws IOException {
    if (listsJournals) {
      List<String> lines = Journal.in(UserFolders.state()).listing();
      lines.forEach(streams.out()::println);
      streams
          .error()
          .println(
              lines.isEmpty()
                  ? "There is no journal."
                  : "`ndprove --journal NUMBER` brings one back.");
      return Status.PASSED;
    }
    if (file != null) {
      requireLoadable(file);
      if (isTranscript(file) && (resume || journal != null)) {
        throw new UsageException("a transcript and a journal cannot both be continued");
      }
    }
    Shell.Options how =
        new Shell.Options(
            deviceOf(streams),
            options.paint(streams.outIsTerminal()).enabled(),
            file,
            resume,
            journal,
            UserFolders.state());
    Channels channels =
        new Channels(
            streams.in(), streams.out(), streams.error(), options.paint(streams.errorIsTerminal()));
    return Status.of(Shell.run(options.settings(), how, channels));
  }

  private static boolean isTranscript(Path path) {
    return path.toString().endsWith(".ndt");
  }

  private static boolean isLoadable(Path path) {
    return isTranscript(path)
        || AgdaFormat.of(path.toString()) != null
        || ModulePath.isModule(path);
  }

  private static void requireLoadable(Path path) throws IOException {

    if (!isLoadable(path)) {
      throw new UsageException(
          path
              + " is neither a command ("
              + String.join(", ", Commands.NAMES)
              + ") nor a .agda, .curry or .ndt file");
    }
    Files.newInputStream(path).close();
  }

  private static Shell.Device deviceOf(Streams streams) {
    if (!streams.inIsTerminal()) {
      return Shell.Device.PIPE;
    }
    String kind = Objects.requireNonNullElse(System.getenv("TERM"), "dumb");
    return streams.outIsTerminal() && !kind.startsWith("dumb")
        ? Shell.Device.TERMINAL
        : Shell.Device.DUMB_TERMINAL;
  }
}

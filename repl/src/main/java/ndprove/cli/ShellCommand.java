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
import ndprove.shell.Shell;
import ndprove.syntax.source.AgdaFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Without a command: the shell, which reads entries from the terminal or a pipe.")
final class ShellCommand extends Action {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .agda or .curry file to load.")
  @Nullable Path file;

  @Option(names = "--resume", description = "Bring back the last session.")
  boolean resume;

  @Override
  boolean takePaths(List<Path> given) {
    file = given.isEmpty() ? null : given.get(0);
    return given.isEmpty() || (given.size() == 1 && isLoadable(given.get(0)));
  }

  @Override
  Status run(Streams streams) throws IOException {
    if (file != null) {
      requireLoadable(file);
    }
    Shell.Options how =
        new Shell.Options(
            deviceOf(streams),
            options.paint(streams.outIsTerminal()).enabled(),
            file,
            resume,
            UserFolders.state());
    Channels channels =
        new Channels(
            streams.in(), streams.out(), streams.error(), options.paint(streams.errorIsTerminal()));
    return Status.of(Shell.run(options.settings(), how, channels));
  }

  private static boolean isLoadable(Path path) {
    return AgdaFormat.of(path.toString()) != null || ModulePath.isModule(path);
  }

  private static void requireLoadable(Path path) throws IOException {
    if (path.toString().endsWith(".ndt")) {
      throw new UsageException(path + " is a transcript; `ndprove replay " + path + "` runs it");
    }
    if (!isLoadable(path)) {
      throw new UsageException(
          path
              + " is neither a command ("
              + String.join(", ", Commands.NAMES)
              + ") nor a .agda or .curry file");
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

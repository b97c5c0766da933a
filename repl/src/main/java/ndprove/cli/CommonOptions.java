package ndprove.cli;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.limit.Worker;
import ndprove.session.Settings;
import ndprove.session.report.Format;
import ndprove.session.report.Paint;
import ndprove.session.report.Reporter;
import picocli.CommandLine.Option;

/** The options that every command takes. */
final class CommonOptions {
  /** When to use colour. */
  enum Color {
    AUTO,
    ALWAYS,
    NEVER
  }

  private static final double LONGEST_TIMEOUT_SECONDS = 1e9;

  @Option(
      names = {"-i", "--include-path"},
      paramLabel = "DIR",
      description = "Look for imports here too; repeatable.")
  List<Path> includes = new ArrayList<>();

  @Option(
      names = "--allow-postulates",
      description = "Accept postulates, and list what rests on them.")
  boolean allowPostulates;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, junit or github.")
  Format format = Format.TEXT;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The limit for one definition; 60 by default.")
  double timeoutSeconds = (double) Worker.DEFAULT_TIMEOUT.toSeconds();

  @Option(names = "--no-cache", description = "Neither read nor write the cache of imports.")
  boolean noCache;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "auto (the default), always or never; alone, always.")
  Color color = Color.AUTO;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  void validate() {
    if (!(timeoutSeconds > 0)) {
      throw new UsageException("--timeout needs a number of seconds above 0");
    }
    for (Path include : includes) {
      if (!Files.isDirectory(include)) {
        throw new UsageException("-i " + include + ": there is no such folder");
      }
    }
  }

  Duration timeout() {
    return Duration.ofMillis(
        (long) Math.ceil(1000 * Math.min(timeoutSeconds, LONGEST_TIMEOUT_SECONDS)));
  }

  Settings settings() {
    return new Settings(Path.of(""), includes, allowPostulates, timeout(), !noCache);
  }

  /** The colours for a stream that is, or is not, a terminal. */
  Paint paint(boolean terminal) {
    boolean unwanted = !Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    return new Paint(
        color == Color.ALWAYS || (color == Color.AUTO && canDraw(terminal) && !unwanted));
  }

  Reporter reporter(Streams streams) {
    return new Reporter(
        format,
        channel(streams.out(), streams.outIsTerminal()),
        channel(streams.error(), streams.errorIsTerminal()));
  }

  private Reporter.Channel channel(PrintStream stream, boolean terminal) {
    return new Reporter.Channel(stream, paint(terminal), canDraw(terminal));
  }

  private static boolean canDraw(boolean terminal) {
    return terminal && !"dumb".equals(System.getenv("TERM"));
  }
}

package ndprove.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import ndprove.check.Status;
import ndprove.elab.state.Watch;
import ndprove.limit.Failures;
import ndprove.load.SourceFiles;
import ndprove.session.report.DiagnosticText;
import ndprove.session.report.Paint;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** The entry point of {@code ndprove}. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    System.exit(run(Streams.standard(), words));
  }

  /** Runs a command line, and gives its exit status. It throws nothing. */
  public static int run(Streams streams, String... words) {
    Status status;
    try {
      status = dispatch(Arguments.of(words), streams);
    } catch (UsageException | InvalidPathException wrong) {
      status = complain(String.valueOf(wrong.getMessage()), streams);
    } catch (IOException failure) {
      String file = failure instanceof FileSystemException system ? system.getFile() + ": " : "";
      status = complain(file + SourceFiles.reason(failure), streams);
    } catch (InterruptedException stopped) {
      status = Status.ABORTED;
    } catch (RuntimeException | Error failure) {
      Span place = new SourceFile("ndprove", "").whole();
      Diagnostic diagnostic = Failures.explain(failure, "this command", place, Watch.NONE);
      DiagnosticText.lines(diagnostic, Paint.NONE).forEach(streams.error()::println);
      status = Status.of(List.of(diagnostic));
    }
    // A report that was lost, as to a full disk, must not look like a pass.
    if (streams.out().checkError()) {
      status = status.and(complain("standard output could not be written", streams));
    }
    streams.error().flush();
    return status.exitCode();
  }

  private static Status dispatch(Arguments arguments, Streams streams)
      throws IOException, InterruptedException {
    if (arguments.rest().equals(List.of("--version"))) {
      streams.out().println(version());
      return Status.PASSED;
    }
    Action action = Commands.named(arguments.command());
    if (!arguments.fillQuickly(action)) {
      action = FullParser.parse(arguments, streams.out());
      if (action == null) {
        return Status.PASSED;
      }
    }
    action.options.validate();
    return action.run(streams);
  }

  static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "ndprove " + Objects.requireNonNullElse(version, "(not packaged)");
  }

  private static Status complain(String message, Streams streams) {
    ("ndprove: " + message).lines().map(Paint::harmless).forEach(streams.error()::println);
    return Status.UNUSABLE;
  }
}

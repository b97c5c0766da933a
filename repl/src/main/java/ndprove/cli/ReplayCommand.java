package ndprove.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ndprove.check.FileReport;
import ndprove.check.Status;
import ndprove.check.Stopwatch;
import ndprove.curry.locate.ModulePath;
import ndprove.files.AtomicFile;
import ndprove.load.SourceFiles;
import ndprove.session.Replay;
import ndprove.session.Reply;
import ndprove.session.Session;
import ndprove.session.report.Format;
import ndprove.session.report.Paint;
import ndprove.session.report.Reporter;
import ndprove.session.transcript.Transcript;
import ndprove.shell.ReplayView;
import ndprove.syntax.source.AgdaFormat;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Replay transcripts, and show the sessions.")
final class ReplayCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE.ndt", description = "A transcript.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--strict", description = "Fail if any output differs from the recorded one.")
  boolean strict;

  @Option(names = "--update", description = "Rewrite the recorded output in place.")
  boolean update;

  @Option(
      names = "--export",
      paramLabel = "OUT.agda",
      description = "Write the session as a module.")
  @Nullable Path export;

  @Option(names = "--force", description = "Let --export replace a file.")
  boolean force;

  @Override
  boolean takePaths(List<Path> given) {
    files = given;
    return !given.isEmpty();
  }

  @Override
  Status run(Streams streams) throws IOException {
    if (strict && update) {
      throw new UsageException("--strict compares the output and --update rewrites it; choose one");
    }
    if (export != null && files.size() > 1) {
      throw new UsageException("--export takes one transcript");
    }
    Reporter reporter = options.reporter(streams);
    List<FileReport> reports = new ArrayList<>();
    for (Path file : files) {
      FileReport report = new Stopwatch().stop(replay(file, streams));
      reports.add(report);
      reporter.checked(report);
    }
    reporter.finish(reports);
    return FileReport.statusOf(reports);
  }

  private FileReport replay(Path file, Streams streams) throws IOException {
    if (AgdaFormat.of(file.toString()) != null
        || ModulePath.isModule(file)
        || Files.isDirectory(file)) {
      return FileReport.unusable(file, "it is not a transcript; `ndprove check` takes it");
    }
    Transcript transcript;
    try {
      transcript = Transcript.parse(SourceFiles.read(file));
    } catch (IOException unreadable) {
      return FileReport.unusable(file, SourceFiles.reason(unreadable));
    } catch (DiagnosticException malformed) {
      return FileReport.of(file, List.of(malformed.diagnostic()));
    }
    Replay.Mode mode =
        strict ? Replay.Mode.STRICT : update ? Replay.Mode.UPDATE : Replay.Mode.LENIENT;
    Session start = Session.start(options.settings().beside(file));
    Replay replay = Replay.of(transcript, start, mode, viewer(file, streams));
    List<Diagnostic> diagnostics = new ArrayList<>(replay.diagnostics());
    if (replay.passed() && update) {
      String text = transcript.withOutput(replay.actual());
      if (!text.equals(transcript.source().text())) {
        AtomicFile.edit(file, text);
      }
    }
    if (replay.passed() && export != null) {
      try {
        write(export, replay.session().export(export));
      } catch (DiagnosticException impossible) {
        diagnostics.add(impossible.diagnostic());
      }
    }
    return FileReport.of(file, diagnostics);
  }

  /** The other formats have standard output to themselves. */
  private Consumer<Reply> viewer(Path file, Streams streams) {
    if (options.format != Format.TEXT) {
      return reply -> {};
    }
    if (files.size() > 1) {
      streams.out().println(Paint.harmless("-- " + file));
    }
    boolean color = options.paint(streams.outIsTerminal()).enabled();
    return reply -> streams.out().print(ReplayView.of(reply, color));
  }

  private void write(Path module, String text) throws IOException {
    try {
      if (force) {
        AtomicFile.replace(module, text);
      } else {
        AtomicFile.create(module, text);
      }
    } catch (FileAlreadyExistsException exists) {
      throw new UsageException(module + " exists, and is left as it is; --force replaces it");
    } catch (IOException failure) {
      throw new UsageException("cannot write " + module + ": " + SourceFiles.reason(failure));
    }
  }
}

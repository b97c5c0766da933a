package ndprove.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import ndprove.check.FileCheck;
import ndprove.check.FileReport;
import ndprove.check.Verdict;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.session.transcript.Transcript;

/** Checks a transcript by replaying it quietly. */
public record TranscriptCheck(Settings settings, Replay.Mode mode) implements FileCheck {
  @Override
  public FileReport check(Path file, Loader loader, Consumer<Verdict> decided) throws IOException {
    Transcript transcript = Transcript.parse(SourceFiles.read(file));
    // Each entry has a clock of its own.
    Worker.pause();
    Session start = Session.start(settings.beside(file), loader);
    return FileReport.of(file, Replay.of(transcript, start, mode, reply -> {}).diagnostics());
  }
}

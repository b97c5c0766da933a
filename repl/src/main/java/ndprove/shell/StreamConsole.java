package ndprove.shell;

import java.util.List;
import java.util.Optional;
import ndprove.session.Session;
import ndprove.session.entry.EntrySplitter;
import ndprove.session.entry.PromptMode;
import ndprove.session.output.Line;
import ndprove.session.report.DiagnosticText;
import ndprove.session.report.Paint;
import ndprove.shell.editor.Expansion;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** Reads lines from a stream: piped input, without prompts, or a dumb terminal, with them. */
final class StreamConsole implements Console, EntrySplitter.Lines {
  private static final String PATH = "<stdin>";

  private final Channels streams;
  private final boolean interactive;
  private final EntrySplitter splitter = new EntrySplitter(this);
  private final InputLines input;
  private String prompt = "";
  private PromptMode mode = PromptMode.START;

  StreamConsole(Channels streams, boolean interactive) {
    this.streams = streams;
    this.interactive = interactive;
    this.input = new InputLines(streams.in(), PATH);
  }

  @Override
  public Optional<SourceFile> read(Session session) {
    prompt = Console.prompt(session);
    mode = session.mode();
    return splitter
        .next(mode)
        .map(piece -> SourceFile.excerpt(PATH, piece.text(), piece.firstLine()));
  }

  @Override
  public @Nullable String read(boolean continuing) {
    if (!interactive) {
      return input.next();
    }
    String line = ask(continuing ? "| " : prompt);
    return line == null || !mode.hasSymbols() ? line : Expansion.ofLine(line);
  }

  @Override
  public boolean ready() {
    return input.ready();
  }

  private @Nullable String ask(String text) {
    streams.out().print(text);
    streams.out().flush();
    return input.next();
  }

  @Override
  public void show(List<Line> lines) {
    lines.forEach(line -> streams.out().println(Paint.harmless(line.text())));
    streams.out().flush();
  }

  @Override
  public void report(Diagnostic diagnostic) {
    DiagnosticText.lines(diagnostic, streams.errorPaint()).forEach(streams.error()::println);
    streams.error().flush();
  }

  @Override
  public boolean isInteractive() {
    return interactive;
  }

  @Override
  public boolean confirm(String question) {
    return Console.isYes(ask(question + " [y/N] "));
  }

  @Override
  public int width() {
    return Session.TRANSCRIPT_WIDTH;
  }

  @Override
  public void onInterrupt(Runnable action) {
    if (interactive) {
      Signals.register("INT", action);
    }
  }
}

package ndprove.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import ndprove.session.Session;
import ndprove.session.entry.EntrySplitter;
import ndprove.session.output.Line;
import ndprove.session.output.ProgressLine;
import ndprove.session.output.Prose;
import ndprove.session.report.DiagnosticText;
import ndprove.session.report.Paint;
import ndprove.shell.editor.Editor;
import ndprove.shell.editor.Highlighting;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jspecify.annotations.Nullable;

/**
 * A terminal with line editing. What is pasted comes in one piece, and is cut into entries here.
 */
final class TerminalConsole implements Console {
  private static final int NARROWEST = 30;
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private final Terminal terminal;
  private final Editor editor;
  private final boolean color;
  private final ProgressLine progress;
  private final Deque<EntrySplitter.Piece> pending = new ArrayDeque<>();
  private @Nullable Session session;

  TerminalConsole(Terminal terminal, Path historyFile, boolean color) throws IOException {
    this.color = color;
    this.terminal = terminal;
    this.progress =
        new ProgressLine(text -> terminal.writer().append(text).flush(), "; Ctrl-C stops it");
    // A terminal that does not know its size would be drawn as having no room at all.
    if (terminal.getWidth() <= 0 || terminal.getHeight() <= 0) {
      terminal.setSize(new Size(80, 24));
    }
    // Keys typed during a computation wait for the editor, unechoed and as they are.
    terminal.enterRawMode();
    Attributes attributes = terminal.getAttributes();
    attributes.setLocalFlag(Attributes.LocalFlag.ISIG, true);
    terminal.setAttributes(attributes);
    this.editor = new Editor(terminal, historyFile, color, () -> Objects.requireNonNull(session));
  }

  static Terminal systemTerminal() throws IOException {
    // For a TERM that it does not know, JLine logs a stack trace and then works well enough.
    JLINE_LOG.setLevel(Level.OFF);
    return TerminalBuilder.builder()
        .system(true)
        .providers("jni,exec")
        .ffm(false)
        .jna(false)
        .jansi(false)
        .dumb(false)
        .encoding(UTF_8)
        .stdinEncoding(UTF_8)
        .stdoutEncoding(UTF_8)
        .build();
  }

  @Override
  public Optional<SourceFile> read(Session current) {
    session = current;
    while (pending.isEmpty()) {
      try {
        String text = editor.readLine(prompt(current));
        pending.addAll(EntrySplitter.split(SourceDecoder.normalize(text), current.mode()));
      } catch (UserInterruptException discarded) {
        // JLine may leave the flag set, which would stop the next entry at once.
        Thread.interrupted();
      } catch (EndOfFileException | IOError ended) {
        return Optional.empty();
      }
    }
    EntrySplitter.Piece piece = pending.remove();
    return Optional.of(SourceFile.excerpt("<input>", piece.text(), piece.firstLine()));
  }

  private String prompt(Session current) {
    AttributedStyle style = AttributedStyle.BOLD.foreground(AttributedStyle.CYAN);
    String text = Console.prompt(current).replace("%", "%%");
    return color ? new AttributedString(text, style).toAnsi() : text;
  }

  @Override
  public void show(List<Line> lines) {
    for (Line line : lines) {
      // Source text comes unbroken, and the terminal would break it in the middle of a word.
      String text = Paint.harmless(line.text());
      int hang = Math.min(width() / 2, text.length() - text.stripLeading().length() + 2);
      for (String part : Prose.wrap(text, width(), hang)) {
        terminal
            .writer()
            .println(color ? Highlighting.of(new Line(line.style(), part)).toAnsi() : part);
      }
    }
    terminal.flush();
  }

  @Override
  public void report(Diagnostic diagnostic) {
    fitted(diagnostic).forEach(terminal.writer()::println);
    terminal.flush();
  }

  /** The terminal would break long lines in the middle of a word. */
  private List<String> fitted(Diagnostic diagnostic) {
    int lead = Prose.widthOf(diagnostic.toString()) - Prose.widthOf(diagnostic.message());
    List<String> message = Prose.wrap("_".repeat(lead) + diagnostic.message(), width(), 2);
    List<String> details = new ArrayList<>();
    for (String detail : diagnostic.details()) {
      detail.lines().forEach(line -> details.addAll(Prose.wrap(line, width() - 2, 2)));
    }
    Diagnostic shortened =
        new Diagnostic(
            diagnostic.severity(),
            diagnostic.kind(),
            diagnostic.span(),
            message.get(0).substring(lead),
            details,
            diagnostic.mismatch());
    List<String> lines = new ArrayList<>(DiagnosticText.lines(shortened, new Paint(color)));
    lines.addAll(1, message.stream().skip(1).map(Paint::harmless).toList());
    return lines;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public boolean confirm(String question) {
    try {
      // A reader of its own keeps the answer out of the history.
      String prompt = question.replace("%", "%%") + " [y/N] ";
      return Console.isYes(LineReaderBuilder.builder().terminal(terminal).build().readLine(prompt));
    } catch (UserInterruptException | EndOfFileException declined) {
      Thread.interrupted();
      return false;
    }
  }

  @Override
  public int width() {
    return Math.max(NARROWEST, terminal.getWidth() - 1);
  }

  @Override
  public void onInterrupt(Runnable action) {
    terminal.handle(Terminal.Signal.INT, signal -> action.run());
  }

  @Override
  public void showProgress(String activity) {
    progress.show(Paint.harmless(activity));
  }

  @Override
  public void clearProgress() {
    progress.clear();
  }

  @Override
  public void discardPending() {
    pending.clear();
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}

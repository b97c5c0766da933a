package ndprove.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import ndprove.load.SourceFiles;
import ndprove.session.Reply;
import ndprove.session.Session;
import ndprove.session.Settings;
import ndprove.session.output.Output;
import ndprove.session.report.Paint;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jspecify.annotations.Nullable;

/** Reads entries, hands them to a session, shows the replies and keeps the journal. */
public final class Shell {
  /** What standard input and output are. */
  public enum Device {
    PIPE,
    DUMB_TERMINAL,
    TERMINAL
  }

  /**
   * How to start.
   *
   * @param file what to load first, or a transcript to go on from
   * @param journal the number of the journal to resume, and null for the latest
   * @param stateFolder where the history and the journals are kept
   */
  public record Options(
      Device device,
      boolean color,
      @Nullable Path file,
      boolean resume,
      @Nullable Integer journal,
      Path stateFolder) {}

  private final Console console;
  private final Journal journal;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Object interruption = new Object();
  private @Nullable Thread computing;
  private boolean interrupted;
  private boolean journalWorks = true;
  private Session session;

  private Shell(Console console, Journal journal, Session session) {
    this.console = console;
    this.journal = journal;
    this.session = session;
  }

  /**
   * Runs to the end of the input, and gives the errors that nobody was there to see.
   *
   * @throws IOException if there is no session to resume
   */
  public static List<Diagnostic> run(Settings settings, Options options, Channels streams)
      throws IOException {
    Journal journal = Journal.in(options.stateFolder());
    Path file = options.file();
    boolean isTranscript = file != null && file.toString().endsWith(".ndt");
    Path earlier = isTranscript ? file : journalToResume(options, journal);
    Settings start = file != null && isTranscript ? settings.beside(file) : settings;
    // Opening the library and setting up the terminal each take a while, so they overlap.
    CompletableFuture<Session> session = CompletableFuture.supplyAsync(() -> Session.start(start));
    try (Console console = consoleFor(options, streams)) {
      Shell shell = new Shell(console, journal, session.join());
      shell.greet();
      if (earlier != null) {
        shell.resume(earlier, settings.folder());
      }
      return shell.converse(isTranscript ? null : file);
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  private static @Nullable Path journalToResume(Options options, Journal journal)
      throws IOException {
    if (options.journal() != null) {
      return journal.numbered(options.journal());
    }
    return options.resume()
        ? journal.latest().orElseThrow(() -> new IOException("there is no session to resume"))
        : null;
  }

  /** Holds a short conversation with a made-up terminal, so that the shell's classes are loaded. */
  public static void rehearse(Path folder) throws IOException {
    Path history = folder.resolve("history");
    Channels none = new Channels(InputStream.nullInputStream(), System.out, System.err, Paint.NONE);
    consoleFor(new Options(Device.TERMINAL, true, null, false, null, folder), none).close();
    // It has to quit: with signals on, this kind of terminal never reports the end of its input.
    InputStream keys = new ByteArrayInputStream("a = 1\n:type a\n:quit\n".getBytes(UTF_8));
    Terminal terminal =
        new DumbTerminal("rehearsal", "xterm", keys, OutputStream.nullOutputStream(), UTF_8);
    try (Console console = new TerminalConsole(terminal, history, true)) {
      new Shell(console, new Journal(folder, folder), Session.start(Settings.in(folder)))
          .converse(null);
    }
  }

  private static Console consoleFor(Options options, Channels streams) {
    if (options.device() == Device.TERMINAL) {
      try {
        return new TerminalConsole(
            TerminalConsole.systemTerminal(),
            options.stateFolder().resolve("history"),
            options.color());
      } catch (IOException | IllegalStateException noLineEditing) {
        return new StreamConsole(streams, true);
      }
    }
    return new StreamConsole(streams, options.device() != Device.PIPE);
  }

  private void greet() {
    console.onInterrupt(this::interrupt);
    if (console.isInteractive()) {
      say("ndprove: `:help` explains the shell, and Ctrl-D leaves it.");
    }
  }

  private List<Diagnostic> converse(@Nullable Path file) {
    if (file != null) {
      answer(new SourceFile("<command line>", ":load " + file));
      if (session.hasWork() && file.toString().endsWith(".curry")) {
        say("The prompt reads Agda, about the translation. `:curry` makes it read Curry.");
      }
    }
    boolean goesOn = true;
    while (goesOn) {
      try {
        goesOn = console.read(session).map(this::answer).orElse(false);
      } catch (DiagnosticException unreadable) {
        report(unreadable.diagnostic());
      }
    }
    if (!console.isInteractive()) {
      session.openProofError().ifPresent(this::report);
      session.unprovedAssumptions().stream().filter(Diagnostic::isError).forEach(this::report);
    } else if (session.theorem().isPresent() && journalWorks) {
      say("The proof is still open; `ndprove --resume` continues it.");
    }
    return errors;
  }

  /** Runs an entry, and says whether more are wanted. */
  private boolean answer(SourceFile entry) {
    Reply reply = compute(entry);
    Reply.Confirmation confirmation = reply.confirmation();
    if (confirmation != null && console.isInteractive()) {
      if (!console.confirm(confirmation.question())) {
        return true;
      }
      reply = compute(new SourceFile(entry.path(), confirmation.entry()));
    }
    session = reply.session();
    keepJournal();
    reply.diagnostics().forEach(this::report);
    console.show(reply.output());
    if (wasInterrupted()) {
      console.discardPending();
    }
    return !reply.quits();
  }

  private Reply compute(SourceFile entry) {
    synchronized (interruption) {
      computing = Thread.currentThread();
      interrupted = false;
    }
    try {
      console.showProgress("working");
      return session.withWidth(console.width()).enter(entry, console::showProgress);
    } finally {
      console.clearProgress();
      // A late Ctrl-C must not hit the journal or the next read.
      synchronized (interruption) {
        computing = null;
        Thread.interrupted();
      }
    }
  }

  private void interrupt() {
    synchronized (interruption) {
      if (computing != null) {
        interrupted = true;
        computing.interrupt();
      }
    }
  }

  private boolean wasInterrupted() {
    synchronized (interruption) {
      return interrupted;
    }
  }

  /**
   * Runs a transcript quietly. It goes on after an entry that no longer works, and stops at Ctrl-C.
   */
  private void resume(Path earlier, Path folder) throws IOException {
    List<Transcript.Item> items = new ArrayList<>();
    try {
      items.addAll(Transcript.parse(SourceFiles.read(earlier)).items());
    } catch (DiagnosticException unreadable) {
      report(unreadable.diagnostic());
      return;
    }
    items.removeIf(item -> item.recorded().recordsError());
    session = session.replaying();
    int restored = 0;
    for (int index = 0; index < items.size() && !wasInterrupted(); index++) {
      Reply reply = compute(items.get(index).entry());
      session = reply.session();
      if (reply.failed()) {
        reply.diagnostics().forEach(this::report);
      } else {
        restored++;
      }
    }
    session = session.continuingIn(folder);
    keepJournal();
    int all = items.size();
    say(
        restored == all
            ? "Resumed " + all + (all == 1 ? " entry." : " entries.")
            : "Resumed " + restored + " of " + all + " entries; all of them are in " + earlier);
    if (session.theorem().isPresent()) {
      console.show(compute(new SourceFile("<resume>", ":goals")).output());
    }
  }

  private void keepJournal() {
    try {
      journal.record(session.hasWork() ? session.history() : List.of());
      journalWorks = true;
    } catch (IOException failure) {
      if (journalWorks && console.isInteractive()) {
        say("The journal cannot be written (" + SourceFiles.reason(failure) + "), so use :save.");
      }
      journalWorks = false;
    }
  }

  private void report(Diagnostic diagnostic) {
    console.report(diagnostic);
    if (diagnostic.isError() && !console.isInteractive()) {
      errors.add(diagnostic);
    }
  }

  private void say(String text) {
    console.show(Output.aside(text).lines(console.width()));
  }
}

package ndprove.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.session.entry.Language;
import ndprove.session.entry.PromptMode;
import ndprove.session.handler.Dispatch;
import ndprove.session.output.Line;
import ndprove.session.proving.OpenProof;
import ndprove.session.transcript.Exchange;
import ndprove.session.transcript.Transcript;
import ndprove.session.turn.Logged;
import ndprove.session.turn.SessionState;
import ndprove.session.turn.Surroundings;
import ndprove.session.turn.Turn;
import ndprove.session.workspace.Export;
import ndprove.session.workspace.LoadedFile;
import ndprove.session.workspace.Project;
import ndprove.session.workspace.Workspace;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/**
 * Definitions, perhaps a loaded file, and perhaps an open proof. A session never changes: {@link
 * #enter} gives the next one.
 */
public final class Session {
  /** Transcripts are laid out for this width, whatever the terminal's. */
  public static final int TRANSCRIPT_WIDTH = Transcript.WIDTH;

  private final SessionState state;
  private final Duration timeout;
  private final int width;
  private final Surroundings surroundings;

  private Session(SessionState state, Duration timeout, int width, Surroundings surroundings) {
    this.state = state;
    this.timeout = timeout;
    this.width = width;
    this.surroundings = surroundings;
  }

  /** With the prelude's basics open; a {@link DiagnosticException} if they cannot be read. */
  public static Session start(Settings settings) {
    return start(settings, settings.newLoader());
  }

  static Session start(Settings settings, Loader loader) {
    Project project = new Project(settings.folder(), loader, settings.allowPostulates());
    Workspace workspace = new Worker(Worker.DEFAULT_TIMEOUT).run(() -> Workspace.start(project));
    Surroundings surroundings = new Surroundings(settings.folder(), Language.AGDA, true, false);
    return new Session(
        SessionState.of(workspace), settings.timeout(), TRANSCRIPT_WIDTH, surroundings);
  }

  /** The same session, laying out its replies for this many columns. */
  public Session withWidth(int columns) {
    return new Session(state, timeout, columns, surroundings);
  }

  /** The same session, in which the commands that write files are skipped. */
  public Session replaying() {
    return new Session(
        state, timeout, width, new Surroundings(surroundings.folder(), language(), false, false));
  }

  /**
   * The same session after a replay: it writes files again, and typed paths start in the folder.
   */
  public Session continuingIn(Path folder) {
    return new Session(state, timeout, width, new Surroundings(folder, language(), true, false));
  }

  public PromptMode mode() {
    return new PromptMode(language(), state.proof() != null);
  }

  public Language language() {
    return surroundings.language();
  }

  public Reply enter(String entry) {
    return enter(new SourceFile("<input>", SourceDecoder.normalize(entry)));
  }

  /** Runs one entry. Interrupting the calling thread stops it, and makes it fail. */
  public Reply enter(SourceFile entry) {
    return enter(entry, activity -> {});
  }

  /** The same. {@code progress} hears what is being worked on, from another thread. */
  public Reply enter(SourceFile entry, Consumer<String> progress) {
    Worker worker = new Worker(timeout, progress);
    return worker.run(
        () -> {
          Turn turn = new Turn(Dispatch::run, worker, state, entry, surroundings);
          List<Line> lines = turn.run(width);
          Turn.Question question = turn.question();
          return new Reply(
              new Session(turn.state(), timeout, width, turn.surroundings()),
              lines,
              turn.diagnostics(),
              turn.exchange(),
              question == null ? null : new Reply.Confirmation(question.text(), question.entry()),
              turn.quits());
        });
  }

  /** The name of what is being proved. */
  public Optional<String> theorem() {
    return Optional.ofNullable(state.proof()).map(OpenProof::name);
  }

  /** The names in scope, with the hypotheses of the first goal. */
  public List<String> names() {
    Context context = state.context();
    List<String> names = new ArrayList<>(context.scope().names());
    names.addAll(context.scope().moduleNames());
    context.locals().forEach(local -> names.add(local.name()));
    return names;
  }

  /** The definitions of the loaded file that have holes. */
  public List<String> holeNames() {
    LoadedFile file = state.workspace().file();
    return file == null ? List.of() : file.holes().stream().map(Hole::owner).distinct().toList();
  }

  /** Whether anything has been defined, loaded or begun. */
  public boolean hasWork() {
    return state.history().exists(Logged::changesState);
  }

  /** The entries that lead to this session, without those that failed or were undone. */
  public List<Exchange> history() {
    return state.exchanges(null, language());
  }

  public Optional<Diagnostic> openProofError() {
    return Optional.ofNullable(state.proof()).map(OpenProof::unfinished);
  }

  /** What the session's results rest on without proof: errors, or warnings where it is allowed. */
  public List<Diagnostic> unprovedAssumptions() {
    return state.workspace().unproved();
  }

  /**
   * The text of a module that holds the definitions and theorems, and that has been checked as the
   * file it is meant for. It is not written.
   *
   * @throws DiagnosticException if there can be no such module
   */
  public String export(Path file) {
    Worker worker = new Worker(timeout);
    Span place = new SourceFile(file.toString(), "").whole();
    return worker.run(() -> new Export(worker, state.workspace()).text(file, place));
  }
}

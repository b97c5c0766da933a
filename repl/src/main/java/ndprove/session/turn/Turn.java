package ndprove.session.turn;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ndprove.elab.scope.Importer;
import ndprove.elab.state.Watch;
import ndprove.kernel.Constant;
import ndprove.kernel.Interrupted;
import ndprove.limit.Failures;
import ndprove.session.entry.EntryShape;
import ndprove.session.entry.Language;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.proving.OpenProof;
import ndprove.session.transcript.Exchange;
import ndprove.session.transcript.Transcript;
import ndprove.session.workspace.Project;
import ndprove.session.workspace.Workspace;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.Margins;
import org.jspecify.annotations.Nullable;

/** One entry on its way through a session: what it reads, and what it has to say so far. */
public final class Turn {
  /** Something to ask the user, and the entry that goes ahead if the answer is yes. */
  public record Question(String text, String entry) {}

  private final Consumer<Turn> handler;
  private final Watch watch;
  private final SessionState before;
  private final SourceFile entry;
  private final EntryShape shape;

  private final List<Output> output = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private Surroundings surroundings;
  private SessionState state;
  private Exchange exchange;
  private Logged.@Nullable Kind kind = Logged.Kind.QUERY;
  private List<String> defines = List.of();
  private String recorded;
  private @Nullable Path wanted;
  private @Nullable Question question;
  private boolean quits;

  public Turn(
      Consumer<Turn> handler,
      Watch watch,
      SessionState state,
      SourceFile entry,
      Surroundings surroundings) {
    this.handler = handler;
    this.watch = watch;
    this.before = state;
    this.state = state;
    this.entry = entry;
    this.shape = new EntryShape(entry.text());
    this.surroundings = surroundings;
    this.recorded = Margins.block(entry.whole());
    this.exchange = new Exchange(recorded, List.of());
    this.wanted = state.wanted();
  }

  /** Runs the entry and lays out its answer. Whatever goes wrong becomes a diagnostic. */
  public List<Line> run(int width) {
    List<Line> shown = List.of();
    List<Line> kept = List.of();
    try {
      handler.accept(this);
      kept = layOut(Transcript.WIDTH);
      shown = width == Transcript.WIDTH ? kept : layOut(width);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      diagnostics.add(Failures.explain(failure, "this entry", whole(), watch));
    }
    List<String> lines = RecordedDiagnostics.linesOf(diagnostics);
    kept.forEach(line -> lines.add(line.text()));
    exchange = Exchange.of(recorded, lines, failed());
    if (failed()) {
      state = before;
    } else if (kind != null) {
      Path file = kind == Logged.Kind.LOAD ? wanted : null;
      state = state.logging(new Logged(kind, exchange, defines, file, language()));
    }
    state = state.wanting(wanted);
    return shown;
  }

  private List<Line> layOut(int width) {
    List<Line> lines = new ArrayList<>();
    output.forEach(part -> lines.addAll(part.lines(width)));
    return lines;
  }

  /** Runs another entry in Agda, as part of this one, and keeps its answer to itself. */
  public Turn inside(SessionState start, SourceFile other) {
    return inside(start, other, Language.AGDA);
  }

  public Turn inside(SessionState start, SourceFile other, Language language) {
    watch.begin();
    Turn turn =
        new Turn(
            handler,
            watch,
            start,
            other,
            new Surroundings(surroundings.folder(), language, false, true));
    turn.run(Transcript.WIDTH);
    Interrupted.poll();
    return turn;
  }

  /** Takes over the answer of an entry that was run inside this one. */
  public void echo(Turn other) {
    output.addAll(other.output);
    diagnostics.addAll(other.diagnostics);
  }

  public void say(Output part) {
    output.add(part);
  }

  public void discardOutput() {
    output.clear();
  }

  public void report(List<Diagnostic> found) {
    diagnostics.addAll(found);
  }

  public void replaceDiagnostics(List<Diagnostic> others) {
    diagnostics.clear();
    diagnostics.addAll(others);
  }

  /** Makes a change that {@code undo} takes back, and that the history records as this entry. */
  public void change(Logged.Kind what, Workspace workspace, @Nullable OpenProof proof) {
    kind = what;
    state = state.changedTo(workspace, proof);
  }

  /** Goes on in another workspace, for a proof that this entry is about to open. */
  public void work(Workspace workspace) {
    state = state.having(workspace);
  }

  /** Opens a proof of the type of {@code stated}. */
  public void open(OpenProof proof, @Nullable Constant stated) {
    kind = Logged.Kind.OPENING;
    state = before.opening(proof, stated).having(state.workspace());
  }

  /** Goes on from a state whose history already says how to reach it. */
  public void jumpTo(SessionState other) {
    kind = null;
    state = other;
  }

  public void leaveNoTrace() {
    kind = null;
  }

  public void recordAs(String text) {
    recorded = text;
  }

  public void defines(List<String> names) {
    defines = names;
  }

  public void want(Path file) {
    wanted = file;
  }

  public void ask(Question question) {
    this.question = question;
  }

  public void quit() {
    kind = null;
    quits = true;
  }

  public boolean failed() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  public Importer importer() {
    return state.workspace().importer();
  }

  public Span whole() {
    return shape.from(0, entry);
  }

  public Project project() {
    return state.workspace().project();
  }

  public Watch watch() {
    return watch;
  }

  public SessionState state() {
    return state;
  }

  public SourceFile entry() {
    return entry;
  }

  public EntryShape shape() {
    return shape;
  }

  public Surroundings surroundings() {
    return surroundings;
  }

  public Language language() {
    return surroundings.language();
  }

  public void switchTo(Language language) {
    kind = null;
    surroundings = surroundings.reading(language);
    say(Output.aside(language.announcement()));
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  public Exchange exchange() {
    return exchange;
  }

  public @Nullable Question question() {
    return question;
  }

  public boolean quits() {
    return quits;
  }
}

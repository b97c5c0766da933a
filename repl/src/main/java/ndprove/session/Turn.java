package ndprove.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ndprove.elab.Importer;
import ndprove.elab.Watch;
import ndprove.kernel.Interrupted;
import ndprove.limit.Failures;
import ndprove.session.entry.EntryShape;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.transcript.Exchange;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.Margins;
import org.jspecify.annotations.Nullable;

/** One entry on its way through a session: what it reads, and what it has to say so far. */
final class Turn {
  private final Watch watch;
  private final State before;
  private final SourceFile entry;
  private final EntryShape shape;
  private final boolean writesFiles;
  private final List<Output> output = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private State state;
  private Exchange exchange;
  private Logged.@Nullable Kind kind = Logged.Kind.QUERY;
  private List<String> defines = List.of();
  private String recorded;
  private @Nullable Path wanted;
  private Reply.@Nullable Confirmation confirmation;
  private boolean quits;

  Turn(Watch watch, State state, SourceFile entry, boolean writesFiles) {
    this.watch = watch;
    this.before = state;
    this.state = state;
    this.entry = entry;
    this.shape = new EntryShape(entry.text());
    this.writesFiles = writesFiles;
    this.recorded = Margins.block(entry.whole());
    this.exchange = new Exchange(recorded, List.of());
    this.wanted = state.wanted();
  }

  /** Runs the entry and lays out its answer. Whatever goes wrong becomes a diagnostic. */
  List<Line> run(int width) {
    List<Line> shown = List.of();
    List<Line> kept = List.of();
    try {
      dispatch();
      kept = layOut(Session.TRANSCRIPT_WIDTH);
      shown = width == Session.TRANSCRIPT_WIDTH ? kept : layOut(width);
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
      state = state.logging(new Logged(kind, exchange, defines, file));
    }
    state = state.wanting(wanted);
    return shown;
  }

  private void dispatch() {
    if (shape.isEmpty()) {
      kind = null;
    } else if (shape.isCommand()) {
      Commands.run(this);
    } else if (ProofEntries.claims(shape, state)) {
      new ProofEntries(this).run();
    } else if (shape.isDeclaration()) {
      new DeclarationEntries(this).run();
    } else {
      new Queries(this).evaluate(whole());
    }
  }

  private List<Line> layOut(int width) {
    List<Line> lines = new ArrayList<>();
    output.forEach(part -> lines.addAll(part.lines(width)));
    return lines;
  }

  /** Runs another entry, as part of this one, and keeps its answer to itself. */
  Turn inside(State start, SourceFile other) {
    watch.begin();
    Turn turn = new Turn(watch, start, other, false);
    turn.run(Session.TRANSCRIPT_WIDTH);
    Interrupted.poll();
    return turn;
  }

  /** Takes over the answer of an entry that was run inside this one. */
  void echo(Turn other) {
    output.addAll(other.output);
    diagnostics.addAll(other.diagnostics);
  }

  void say(Output part) {
    output.add(part);
  }

  void report(List<Diagnostic> found) {
    diagnostics.addAll(found);
  }

  void replaceDiagnostics(List<Diagnostic> others) {
    diagnostics.clear();
    diagnostics.addAll(others);
  }

  /** Makes a change that {@code undo} takes back, and that the history records as this entry. */
  void change(Logged.Kind what, Workspace workspace, @Nullable OpenProof proof) {
    kind = what;
    state = state.changedTo(workspace, proof);
  }

  /** Goes on from a state whose history already says how to reach it. */
  void jumpTo(State other) {
    kind = null;
    state = other;
  }

  void leaveNoTrace() {
    kind = null;
  }

  void recordAs(String text) {
    recorded = text;
  }

  void defines(List<String> names) {
    defines = names;
  }

  void want(Path file) {
    wanted = file;
  }

  void ask(Reply.Confirmation question) {
    confirmation = question;
  }

  void quit() {
    kind = null;
    quits = true;
  }

  boolean failed() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  Importer importer() {
    return state.workspace().importer();
  }

  Span whole() {
    return shape.from(0, entry);
  }

  Library library() {
    return state.workspace().library();
  }

  Watch watch() {
    return watch;
  }

  State state() {
    return state;
  }

  SourceFile entry() {
    return entry;
  }

  EntryShape shape() {
    return shape;
  }

  boolean writesFiles() {
    return writesFiles;
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  Exchange exchange() {
    return exchange;
  }

  Reply.@Nullable Confirmation confirmation() {
    return confirmation;
  }

  boolean quits() {
    return quits;
  }
}

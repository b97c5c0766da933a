package ndprove.session.handler;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.check.Judgement;
import ndprove.curry.locate.ModulePath;
import ndprove.files.TypedPath;
import ndprove.load.SourceFiles;
import ndprove.session.entry.Command;
import ndprove.session.entry.EntryShape;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;
import ndprove.session.proving.GoalView;
import ndprove.session.turn.Logged;
import ndprove.session.turn.Rerun;
import ndprove.session.turn.SessionState;
import ndprove.session.turn.Turn;
import ndprove.session.workspace.LoadedFile;
import ndprove.session.workspace.Project;
import ndprove.session.workspace.Workspace;
import ndprove.syntax.source.AgdaFormat;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** Loads a file under the entries made so far, which are then run again on top of it. */
record Loading(Turn turn) {
  void load(Span argument) {
    Path file = pathOf(argument, turn);
    if (turn.state().history().exists(Logged::changesState)) {
      startOver(file, true, false);
      return;
    }
    SourceFile text = read(file, argument);
    turn.want(file);
    // A loader remembers the imports that it has read, and they may have been put right since.
    Project project = turn.state().wanted() == null ? turn.project() : turn.project().afresh();
    LoadedFile loaded = LoadedFile.of(file, text, project);
    turn.report(loaded.diagnostics());
    if (turn.failed()) {
      turn.say(Output.aside("nothing is loaded; :reload tries again"));
      return;
    }
    int holes = loaded.holes().size();
    String rest =
        holes == 0
            ? ""
            : ", with "
                + Prose.counted(holes, "hole")
                + "; :holes lists "
                + (holes == 1 ? "it" : "them");
    turn.say(Output.success("loaded " + file.getFileName() + rest));
    turn.change(Logged.Kind.LOAD, Workspace.on(loaded, project), null);
  }

  void reload(boolean forced) {
    Path file = turn.state().wanted();
    if (file == null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, turn.whole(), "no file has been loaded; use `:load FILE`");
    }
    startOver(file, true, forced);
  }

  /**
   * What the file now defines in full takes the place of the prompt's version.
   *
   * @param forced whether an edit of the loaded file may change the statement of the open proof
   */
  void startOver(Path file, boolean announce, boolean forced) {
    SessionState state = turn.state();
    Turn fresh =
        turn.inside(SessionState.of(Workspace.start(turn.project().afresh())), commandFor(file));
    if (fresh.state().wanted() != null) {
      turn.want(file);
    }
    if (announce || fresh.failed()) {
      turn.echo(fresh);
    }
    LoadedFile loaded = fresh.state().workspace().file();
    if (loaded == null) {
      return;
    }
    Set<String> complete = loaded.completeNames();
    // A name that shadowed one of this file's before goes on shadowing it.
    LoadedFile earlier = state.workspace().file();
    boolean again = earlier != null && earlier.path().equals(file);
    if (earlier != null && again) {
      complete.removeAll(earlier.completeAsRead());
    }
    Predicate<List<Logged>> inFile =
        unit -> {
          List<String> names = unit.get(unit.size() - 1).defines();
          boolean written =
              !announce
                  && !names.isEmpty()
                  && new EntryShape(unit.get(0).exchange().entry()).isCommand();
          return written || names.stream().anyMatch(complete::contains);
        };
    Workspace start = fresh.state().workspace().succeeding(state.workspace());
    Iterable<Logged> entries = state.history().filter(past -> past.kind() != Logged.Kind.LOAD);
    Rerun rerun = Rerun.of(turn, fresh.state().having(start), entries, inFile);
    List<Judgement> forgotten = rerun.state().workspace().forgottenSince(state.workspace());
    if (!forgotten.isEmpty()) {
      // From the start, since a late fixity or an `undo` goes back to the states in between.
      rerun = Rerun.of(turn, fresh.state().having(start.inheriting(forgotten)), entries, inFile);
    }
    Diagnostic change = rerun.changeSince(state, turn.whole());
    // After `:write` the file says what the session had already, and cannot be unwritten.
    if (change != null && announce && !(again && forced)) {
      throw refusal(change, again);
    }
    for (Diagnostic dropped : rerun.dropped()) {
      turn.report(
          List.of(
              Diagnostic.warning(
                      dropped.kind(), dropped.span(), dropped.message() + ", and is dropped")
                  .withDetails(dropped.details())));
    }
    SessionState next = rerun.state();
    // After `:write` the earlier state describes a file that is gone, so it cannot be gone back to.
    turn.jumpTo(announce ? next.replacing(state) : next);
    if (!rerun.dropped().isEmpty() && announce) {
      turn.say(Output.aside("`undo` brings back the session as it was"));
    }
    if (next.proof() != null) {
      GoalView.first(next.proof().proof()).forEach(turn::say);
    }
  }

  private DiagnosticException refusal(Diagnostic change, boolean again) {
    turn.discardOutput();
    if (again) {
      turn.ask(
          new Turn.Question(
              "With the file as it is now, " + change.message() + ". Reload it?", ":reload!"));
    }
    return new DiagnosticException(
        ErrorKind.SCOPE,
        turn.whole(),
        "nothing is loaded, because with that file " + change.message(),
        again
            ? "`:reload!` goes ahead, and keeps the steps that still work."
            : "Give the proof up with `abort` first.");
  }

  /** The entry itself if it names the file, so that an error points at what was typed. */
  private SourceFile commandFor(Path file) {
    boolean named =
        Command.named(turn.shape().word(0).replace("!", "")).orElse(null) == Command.LOAD;
    return named ? turn.entry() : new SourceFile(turn.entry().path(), ":load " + file);
  }

  static Path pathOf(Span argument, Turn turn) {
    try {
      return TypedPath.resolve(turn.surroundings().folder(), argument.text());
    } catch (InvalidPathException invalid) {
      throw new DiagnosticException(
          ErrorKind.PARSE, argument, "this is not a path: " + invalid.getReason());
    }
  }

  static SourceFile read(Path file, Span place) {
    Path here = Path.of("").toAbsolutePath();
    if (AgdaFormat.of(file.toString()) == null && !ModulePath.isModule(file)) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          place,
          "only .agda and .curry files can be loaded",
          "`ndprove replay` runs a transcript.");
    }
    try {
      return SourceFiles.read(file.startsWith(here) ? here.relativize(file) : file);
    } catch (IOException failure) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          place,
          "cannot read " + file.getFileName() + ": " + SourceFiles.reason(failure));
    }
  }
}

package ndprove.session.handler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.session.entry.Language;
import ndprove.session.export.ModuleWriter;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.proving.OpenProof;
import ndprove.session.turn.Logged;
import ndprove.session.turn.Rerun;
import ndprove.session.turn.SessionState;
import ndprove.session.turn.Turn;
import ndprove.session.workspace.LoadedFile;
import ndprove.session.workspace.Workspace;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.WhereBlock;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Lets a proof name a function in the {@code where} of a definition. Agda can do that only if the
 * block is a named module, so the definition is made to say {@code module f where}, and what came
 * after it is run again.
 */
record WhereFunctions(Turn turn) {
  /** A block, in the entry or the file that the history has at this index. */
  private record Site(int index, WhereBlock block) {}

  /** Runs the entry, and runs it again if such a name was not in scope. */
  void around(Runnable entry) {
    try {
      entry.run();
    } catch (DiagnosticException error) {
      if (!rescue(error.diagnostic())) {
        throw new DiagnosticException(error.diagnostic().withDetails(adviceOn(error.diagnostic())));
      }
      return;
    }
    turn.diagnostics().stream().filter(Diagnostic::isError).findFirst().ifPresent(this::rescue);
  }

  /** For a function that the goal has, and whose definition this session cannot change. */
  private List<String> adviceOn(Diagnostic error) {
    String name = error.span().text();
    boolean isLocal =
        error.kind() == ErrorKind.SCOPE
            && !turn.state().context().means(name)
            && goalHas(
                call ->
                    call.constant().name().equals(name)
                        && Origin.of(call.constant()).contextSize() > 0);
    return isLocal
        ? List.of(
            "If it is in a `where`, write `module M where` in that definition; it is then M."
                + name
                + ".")
        : List.of();
  }

  private boolean goalHas(Predicate<Global> wanted) {
    OpenProof proof = turn.state().proof();
    Value target = proof == null ? null : proof.target().orElse(null);
    return target != null
        && Occurrences.any(
            PartialEvaluation.normalise(target),
            part -> part instanceof Global call && wanted.test(call));
  }

  private boolean rescue(Diagnostic error) {
    String written = error.span().text();
    SessionState state = turn.state();
    if (error.kind() != ErrorKind.SCOPE || state.context().means(written)) {
      return false;
    }
    String name = written.substring(written.lastIndexOf('.') + 1);
    Site site =
        sitesOf(name).stream()
            .filter(
                one -> written.equals(name) || written.equals(one.block().function() + "." + name))
            .max(
                Comparator.comparing(this::isShown)
                    .thenComparing(this::isMentioned)
                    .thenComparing(one -> one.index())
                    .thenComparing(one -> one.block().where().span().start()))
            .orElse(null);
    SessionState exposed = site == null ? null : exposing(site, written.equals(name) ? name : null);
    if (site == null || exposed == null || !exposed.context().means(written)) {
      return false;
    }
    Turn again = turn.inside(exposed, turn.entry());
    turn.discardOutput();
    turn.replaceDiagnostics(List.of());
    if (!again.failed()) {
      String function = site.block().function();
      turn.say(
          Output.wrapped(
              Line.Style.PROSE,
              "note: %s is in the `where` of %s, which is now a named module"
                  .formatted(name, function),
              2));
    }
    turn.echo(again);
    turn.jumpTo(again.state().replacing(state));
    return true;
  }

  private List<Site> sitesOf(String name) {
    List<Site> sites = new ArrayList<>();
    List<Logged> history = turn.state().history().asJava();
    LoadedFile file = turn.state().workspace().file();
    int load = turn.state().history().lastIndexWhere(past -> past.kind() == Logged.Kind.LOAD);
    for (int index = Math.max(0, load); index < history.size(); index++) {
      Logged past = history.get(index);
      List<Declaration> declarations = List.of();
      if (index == load && file != null && !file.isTranslation()) {
        declarations = Parser.file(fileAfter(load).source()).module().declarations();
      } else if (past.kind() == Logged.Kind.DECLARATION && past.language() == Language.AGDA) {
        declarations =
            Parser.declarations(new SourceFile("<history>", past.exchange().entry()).whole())
                .declarations();
      }
      for (WhereBlock block : WhereBlock.defining(name, declarations)) {
        sites.add(new Site(index, block));
      }
    }
    return sites;
  }

  private LoadedFile fileAfter(int load) {
    return Objects.requireNonNull(turn.state().before(load + 1).workspace().file());
  }

  /** Whether the goal computes to a call of something that this block's clause defines. */
  private boolean isShown(Site site) {
    String block = site.block().where().span().text();
    return goalHas(
        call -> {
          Span place = Origin.of(call.constant()).span();
          int start = place.source().text().lastIndexOf(block, place.start());
          return start >= 0 && place.end() <= start + block.length();
        });
  }

  private boolean isMentioned(Site site) {
    return turn.shape().mentions(site.block().function());
  }

  /**
   * The present state with the block named, and {@code opened} in scope; null if that breaks it.
   */
  private @Nullable SessionState exposing(Site site, @Nullable String opened) {
    SessionState state = turn.state();
    WhereBlock block = site.block();
    Expression.Name own = block.where().moduleName();
    Scope scope = state.context().scope();
    Predicate<String> isFree = name -> scope.modules(block.modules() + name).isEmpty();
    String module =
        own != null
            ? own.text()
            : isFree.test(block.function())
                ? block.function()
                : SourcePrinter.numbered(block.function(), isFree);
    String text = own == null ? block.namedIn(module) : block.where().span().source().text();
    String opening =
        opened == null
            ? ""
            : ModuleWriter.directive(block.modules() + module, "using", List.of(opened));
    SessionState start =
        state.history().get(site.index()).kind() == Logged.Kind.LOAD
            ? afterLoad(site.index(), text, opening)
            : after(state.before(site.index()), List.of(text, opening));
    Rerun rest =
        start == null
            ? null
            : Rerun.of(turn, start, state.history().drop(site.index() + 1), unit -> false);
    return rest == null
            || !rest.dropped().isEmpty()
            || rest.changeSince(state, turn.whole()) != null
        ? null
        : rest.state();
  }

  // The history cannot tell of an edit, so it leaves the opening out too. The entry redoes both.
  private @Nullable SessionState afterLoad(int load, String text, String opening) {
    SessionState loaded = turn.state().before(load + 1);
    LoadedFile file = fileAfter(load).edited(text, turn.project().loader());
    if (file.outcome().hasErrors()) {
      return null;
    }
    List<String> entries =
        new ArrayList<>(loaded.workspace().accepted().map(Workspace.Accepted::text).asJava());
    entries.add(opening);
    SessionState state =
        loaded.having(
            Workspace.on(file, turn.project()).inheriting(loaded.workspace().inherited().asJava()));
    SessionState opened = after(state, entries);
    return opened == null ? null : loaded.having(opened.workspace());
  }

  private @Nullable SessionState after(SessionState start, List<String> entries) {
    SessionState state = start;
    for (String entry : entries) {
      Turn attempt = turn.inside(state, new SourceFile("<history>", entry));
      if (attempt.failed()) {
        return null;
      }
      state = attempt.state();
    }
    return state;
  }
}

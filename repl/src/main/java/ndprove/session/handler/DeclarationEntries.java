package ndprove.session.handler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.check.Judgement;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.session.entry.EntryShape;
import ndprove.session.output.Output;
import ndprove.session.turn.Logged;
import ndprove.session.turn.Rerun;
import ndprove.session.turn.SessionState;
import ndprove.session.turn.Turn;
import ndprove.session.workspace.Workspace;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.text.Margins;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;
import org.jspecify.annotations.Nullable;

/** Enters declarations. They are taken whole or not at all, and may not have holes. */
record DeclarationEntries(Turn turn) {
  void run() {
    ParsedDeclarations parsed = Parser.declarations(turn.entry().whole());
    if (parsed.diagnostics().stream().anyMatch(Diagnostic::isError)) {
      turn.report(parsed.diagnostics());
      return;
    }
    List<Declaration> declarations = parsed.declarations();
    Map<Workspace.NotationKey, String> notations = notationsIn(declarations);
    boolean onlyNotations =
        !notations.isEmpty() && declarations.stream().allMatch(DeclarationEntries::isNotation);
    SessionState state = turn.state();
    if (onlyNotations
        && state.proof() == null
        && bringForward(firstDefinition(notations.keySet()), true)) {
      return;
    }
    if (state.proof() != null) {
      beforeOpenProof();
    } else if (onlyNotations) {
      turn.change(Logged.Kind.DECLARATION, state.workspace().withNotations(notations), null);
    } else if (declarations.size() == 1 && isHeader(declarations.get(0))) {
      turn.leaveNoTrace();
    } else {
      Workspace next = declare(state.workspace(), turn.entry(), parsed);
      if (next != null) {
        describe(DeclaredNames.outermost(declarations));
        turn.change(Logged.Kind.DECLARATION, next, null);
      }
    }
  }

  /** Enters this entry as if it had come before the theorem. */
  void beforeOpenProof() {
    bringForward(
        turn.state().history().lastIndexWhere(past -> past.kind() == Logged.Kind.OPENING), false);
  }

  /** The workspace with these declarations, or null after reporting why not. */
  @Nullable Workspace declare(Workspace workspace, SourceFile source, ParsedDeclarations parsed) {
    return declare(workspace, source, parsed, false);
  }

  /** The same, where a proof {@code mayHaveHoles} for the goals that were put off. */
  @Nullable Workspace declare(
      Workspace workspace, SourceFile source, ParsedDeclarations parsed, boolean mayHaveHoles) {
    Set<Workspace.NotationKey> own = notationsIn(parsed.declarations()).keySet();
    List<String> names = DeclaredNames.outermost(parsed.declarations());
    StringBuilder waiting = new StringBuilder();
    for (String name : names) {
      for (boolean fixity : List.of(true, false)) {
        Workspace.NotationKey key = new Workspace.NotationKey(name, fixity);
        if (workspace.notations().containsKey(key) && !own.contains(key)) {
          waiting.append(workspace.notations().get(key)).append('\n');
        }
      }
    }
    List<Declaration> all = new ArrayList<>(parsed.declarations());
    all.addAll(
        Parser.declarations(new SourceFile("<fixity>", waiting.toString()).whole()).declarations());
    TopLevel before = workspace.topLevel();
    Outcome outcome =
        before.declare(
            new ParsedDeclarations(all, parsed.diagnostics()), turn.importer(), turn.watch());
    turn.report(mayHaveHoles ? outcome.diagnostics() : outcome.problems());
    if (mayHaveHoles ? outcome.hasErrors() : !outcome.isComplete()) {
      return null;
    }
    turn.defines(names);
    turn.report(
        Judgement.doubtsIn(outcome).stream().map(doubt -> doubt.warning(turn.whole())).toList());
    String text = waiting + Margins.block(source.whole());
    return workspace.with(new Workspace.Accepted(text, before, outcome, turn.whole()));
  }

  /**
   * Enters this entry as if it had come at an earlier index of the history, and says whether it
   * did. If what came since then stops working, it is an error unless the move is {@code optional}.
   */
  private boolean bringForward(int index, boolean optional) {
    if (index < 0) {
      return false;
    }
    SessionState state = turn.state();
    Turn early = turn.inside(state.before(index), turn.entry(), turn.language());
    Rerun rest =
        early.failed()
            ? null
            : Rerun.of(turn, early.state(), state.history().drop(index), unit -> false);
    Diagnostic broken =
        rest == null
            ? null
            : rest.dropped().isEmpty()
                ? rest.changeSince(state, turn.whole())
                : rest.dropped().get(0);
    if (broken == null) {
      turn.echo(early);
      turn.jumpTo(rest == null ? state : rest.state());
      return true;
    }

    String consequence =
        optional ? "this holds only for later definitions" : "this would break the open proof";
    Diagnostic.Severity severity =
        optional ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR;
    String message = consequence + ": with it, " + broken.message();
    turn.report(
        List.of(
            new Diagnostic(
                severity, ErrorKind.SCOPE, turn.whole(), message, broken.details(), null)));
    return false;
  }

  /** In Agda a fixity may follow its definition. This finds the earliest that is still in force. */
  private int firstDefinition(Set<Workspace.NotationKey> keys) {
    io.vavr.collection.Vector<Logged> history = turn.state().history();
    int first = -1;
    for (Workspace.NotationKey key : keys) {
      int index = history.lastIndexWhere(past -> past.defines().contains(key.name()));
      if (index >= 0 && history.get(index).kind() == Logged.Kind.CLOSING) {
        index = history.lastIndexWhere(past -> past.kind() == Logged.Kind.OPENING, index);
      }
      first = index >= 0 && (first < 0 || index < first) ? index : first;
    }
    return first;
  }

  private void describe(List<String> names) {
    if (names.isEmpty()) {
      return;
    }
    turn.say(Output.success(String.join(", ", names) + " defined"));
    List<String> again = new ArrayList<>(names);
    again.removeIf(name -> !turn.state().history().exists(past -> past.defines().contains(name)));
    if (!again.isEmpty()) {
      turn.say(Output.aside("earlier definitions keep the earlier " + String.join(", ", again)));
    }
  }

  /** The header of a file that is being pasted: its declarations follow as entries. */
  private static boolean isHeader(Declaration declaration) {
    if (!(declaration instanceof Declaration.ModuleDefinition module)
        || !module.declarations().isEmpty()) {
      return false;
    }
    if (!module.parameters().isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          module.span(),
          "this module has parameters and nothing in it",
          "Indent its declarations, or use `:load FILE`.");
    }
    return true;
  }

  private static boolean isNotation(Declaration declaration) {
    return declaration instanceof Declaration.Infix || declaration instanceof Declaration.Syntax;
  }

  private static Map<Workspace.NotationKey, String> notationsIn(List<Declaration> declarations) {
    Map<Workspace.NotationKey, String> found = new HashMap<>();
    for (Declaration declaration : DeclaredNames.notations(declarations)) {
      if (declaration instanceof Declaration.Infix infix) {
        EntryShape words = new EntryShape(infix.span().text());
        for (Expression.Name name : infix.names()) {
          String text = words.word(0) + " " + words.word(1) + " " + name.text();
          found.put(new Workspace.NotationKey(name.text(), true), text);
        }
      } else if (declaration instanceof Declaration.Syntax syntax) {
        found.put(
            new Workspace.NotationKey(syntax.name().text(), false), Margins.block(syntax.span()));
      }
    }
    return found;
  }
}

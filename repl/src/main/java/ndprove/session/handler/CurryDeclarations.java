package ndprove.session.handler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.check.Judgement;
import ndprove.check.Verdict;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.parse.TopLevelItem;
import ndprove.curry.prompt.PromptModule;
import ndprove.curry.prompt.SplicedText;
import ndprove.curry.verify.PropertyCheck;
import ndprove.curry.verify.TranslatedModule;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.kernel.Constant;
import ndprove.load.Loader;
import ndprove.session.output.Output;
import ndprove.session.turn.Logged;
import ndprove.session.turn.Turn;
import ndprove.session.workspace.AddedProofs;
import ndprove.session.workspace.LoadedFile;
import ndprove.session.workspace.TypedCurry;
import ndprove.session.workspace.Workspace;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Extends the Curry module. It is translated again, and what was proved about it is carried over
 * and checked. So every verdict is about the module as it is now.
 */
final class CurryDeclarations {
  private final Turn turn;
  private final Workspace before;
  private final @Nullable LoadedFile earlier;
  private final Loader loader;
  private final Map<String, Span> properties = new LinkedHashMap<>();
  private final Map<String, PropertyCheck.Evidence> settled = new HashMap<>();

  CurryDeclarations(Turn turn) {
    this.turn = turn;
    this.before = turn.state().workspace();
    this.earlier = before.file();
    this.loader = turn.project().loader();
  }

  /** The module that Curry is read in. Beside an Agda file it is empty. */
  static PromptModule moduleOf(Workspace workspace) {
    LoadedFile file = workspace.file();
    if (file == null || file.translation() == null) {
      return PromptModule.emptyIn(workspace.project().folder());
    }
    return file.typed() == null
        ? PromptModule.of(file.translation().program().source())
        : file.typed().module();
  }

  void enter(List<TopLevelItem> items) {
    if (earlier != null && !earlier.isTranslation()) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          turn.whole(),
          "Curry cannot be added to " + earlier.path().getFileName(),
          "Load a .curry file, or start a session without a file.");
    }
    PromptModule old = moduleOf(before);
    PromptModule module = old.with(items);
    SplicedText text = module.text();
    Path path = earlier == null ? Path.of(module.file().path()) : earlier.path();
    LoadedFile bare = text.read(source -> LoadedFile.of(path, source, turn.project()));
    Program program = Objects.requireNonNull(bare.translation()).program();
    turn.report(ProofEntries.blamed(bare.outcome().diagnostics(), turn.whole()));
    if (turn.failed()) {
      return;
    }
    for (Diagnostic warning : program.warnings()) {
      Span place = text.origin(warning.span());
      turn.report(place.source() == turn.entry() ? List.of(warning.at(place)) : List.of());
    }
    for (Property property : program.properties()) {
      Span place = text.origin(property.span());
      if (place.source() != module.file() || isNew(property)) {
        properties.put(property.name(), place.source() == module.file() ? turn.whole() : place);
      }
    }
    describe(items, old);
    AddedProofs proofs = earlier == null ? AddedProofs.NONE : AddedProofs.in(earlier);
    LoadedFile carried = proofs.carriedTo(bare, loader);
    LoadedFile file = carried;
    for (PropertyCheck.Evidence found : text.read(source -> judge(program, carried))) {
      file = including(found, file, bare);
    }
    Workspace next = rebuilt(file.extending(earlier, new TypedCurry(module, properties, settled)));
    turn.change(Logged.Kind.DECLARATION, next, null);
  }

  /**
   * Puts the hole back for a typed property that the search has proved, so that a transcript which
   * proves it by hand works however good the search is.
   */
  void reopen(String property) {
    if (earlier == null
        || !typedBefore().settled().containsKey(property)
        || !earlier.proves(property)) {
      return;
    }
    String text = Objects.requireNonNull(earlier.translation()).text();
    LoadedFile file =
        AddedProofs.in(earlier)
            .without(earlier.agdaName(property), name -> earlier.typedProperty(name).isEmpty())
            .carriedTo(earlier.edited(text, loader), loader);
    turn.work(rebuilt(file.reopening(earlier.agdaName(property))));
  }

  /** A contract makes a property of a function, which may be one of the file's. */
  private boolean isNew(Property property) {
    TranslatedModule translation = earlier == null ? null : earlier.translation();
    return translation == null
        || typedBefore().properties().containsKey(property.name())
        || translation.program().properties().stream()
            .noneMatch(known -> known.name().equals(property.name()));
  }

  private TypedCurry typedBefore() {
    TypedCurry typed = earlier == null ? null : earlier.typed();
    return typed == null ? new TypedCurry(moduleOf(before), Map.of(), Map.of()) : typed;
  }

  private void describe(List<TopLevelItem> items, PromptModule old) {
    List<String> names =
        new ArrayList<>(
            PromptModule.namesOf(
                items.stream().filter(item -> item.kind() != TopLevelItem.Kind.IMPORT).toList()));
    turn.defines(List.copyOf(names));
    names.removeAll(properties.keySet());
    if (!names.isEmpty()) {
      turn.say(Output.success(String.join(", ", names) + " defined"));
    }
    names.retainAll(PromptModule.namesOf(old.typed()));
    if (!names.isEmpty()) {
      turn.say(
          Output.aside(
              "this replaces the earlier "
                  + String.join(", ", names)
                  + "; the rules of a function go in one entry"));
    }
  }

  /** The search may have proved another form of the statement, and then its text stays out. */
  private LoadedFile including(PropertyCheck.Evidence found, LoadedFile file, LoadedFile bare) {
    if (found.proof() == null) {
      return file;
    }
    AddedProofs proof = AddedProofs.between(found.statement(), found.proof());
    LoadedFile next = AddedProofs.in(file).and(proof).carriedTo(bare, loader);
    return next.proves(found.verdict().name()) ? next : file;
  }

  /** Answers the properties that are new or whose answer may have changed. */
  private List<PropertyCheck.Evidence> judge(Program program, LoadedFile file) {
    PropertyCheck check = new PropertyCheck(program, loader.includes(), loader);
    typedBefore().settled().values().stream()
        .sorted(Comparator.comparing(evidence -> evidence.verdict().name()))
        .filter(evidence -> file.proves(evidence.verdict().name()))
        .forEach(check::recall);
    List<PropertyCheck.Evidence> found = new ArrayList<>();
    for (Property property : program.properties()) {
      String name = property.name();
      Span place = properties.get(name);
      PropertyCheck.Evidence known = typedBefore().settled().get(name);
      boolean isTyped = place != null && place.source() == turn.entry();
      isTyped |= place != null && !typedBefore().properties().containsKey(name);
      boolean lostProof = earlier != null && earlier.proves(name) && !file.proves(name);
      if (place == null) {
        warnIf(lostProof, "the proof of " + name + " no longer works");
      } else if (known != null && (file.proves(name) || check.confirms(property, known))) {
        settled.put(name, known);
        sayIf(isTyped, known.verdict());
      } else if (file.proves(name)) {
        Judgement judgement = Judgement.of(Objects.requireNonNull(file.statementOf(name)));
        sayIf(isTyped, new Verdict(judgement.answer(false), name, place, "", List.of()));
      } else if (isTyped || lostProof || known != null || isRestated(name, file)) {
        PropertyCheck.Evidence evidence = check.settle(property);
        warnIf(
            lostProof && evidence.verdict().answer() == Verdict.Answer.OPEN,
            "the proof of " + name + " no longer works");
        answer(evidence, isTyped);
        found.add(evidence);
      }
      if (place != null && !settled.containsKey(name) && file.statementOf(name) == null) {
        throw new DiagnosticException(
            ErrorKind.UNSUPPORTED, property.span(), name + " would have no statement to prove");
      }
    }
    return found;
  }

  private boolean isRestated(String property, LoadedFile file) {
    Constant then = earlier == null ? null : earlier.statementOf(property);
    Constant now = file.statementOf(property);
    return then == null || now == null || Judgement.of(now, then).misstatement() != null;
  }

  /** An earlier property that has become false stays in the module, and does not hold. */
  private void answer(PropertyCheck.Evidence evidence, boolean isTyped) {
    Verdict verdict = evidence.verdict();
    if (verdict.answer() == Verdict.Answer.REFUTED) {
      Diagnostic refutation = CurryEntries.refutation(verdict.name(), verdict);
      if (isTyped) {
        throw new DiagnosticException(refutation);
      }
      warnIf(true, "now " + refutation.message());
      return;
    }
    CurryEntries.linesOf(verdict).forEach(turn::say);
    if (verdict.holds()) {
      settled.put(verdict.name(), evidence);
    } else {
      turn.say(Output.aside("`:prove " + verdict.name() + "` opens its proof"));
    }
  }

  private void sayIf(boolean wanted, Verdict verdict) {
    if (wanted) {
      CurryEntries.linesOf(verdict).forEach(turn::say);
    }
  }

  private void warnIf(boolean wanted, String message) {
    if (wanted) {
      turn.report(
          List.of(
              Diagnostic.warning(
                  ErrorKind.REPLAY, turn.whole(), message, "`undo` takes this entry back.")));
    }
  }

  /** The Agda that was entered at the prompt, on top of the new translation. */
  private Workspace rebuilt(LoadedFile file) {
    Workspace next = Workspace.on(file, turn.project()).withNotations(before.notations());
    for (Workspace.Accepted accepted : before.accepted()) {
      SourceFile source = new SourceFile("<history>", accepted.text());
      TopLevel scope = next.topLevel();
      Outcome outcome =
          scope.declare(Parser.declarations(source.whole()), next.importer(), turn.watch());
      warnIf(outcome.hasErrors(), "`" + source.lineText(1) + "` no longer works, and is dropped");
      if (!outcome.hasErrors()) {
        next = next.with(new Workspace.Accepted(accepted.text(), scope, outcome, accepted.entry()));
      }
    }
    // A typed property is judged as it is now. Anything else that did not hold still counts.
    return next.inheriting(
        next.forgottenSince(before).stream()
            .filter(
                doubt ->
                    earlier == null
                        || before.inherited().contains(doubt)
                        || earlier
                                .typedProperty(doubt.constant().name())
                                .map(earlier::statementOf)
                                .orElse(null)
                            != doubt.constant())
            .toList());
  }
}

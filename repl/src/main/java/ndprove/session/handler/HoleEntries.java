package ndprove.session.handler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ndprove.check.Judgement;
import ndprove.check.Reinterpretation;
import ndprove.curry.verify.TranslatedModule;
import ndprove.elab.Outcome;
import ndprove.elab.context.Hole;
import ndprove.elab.error.Suggestions;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Constant;
import ndprove.load.Loader;
import ndprove.session.entry.Command;
import ndprove.session.export.Mentions;
import ndprove.session.export.ModuleWriter;
import ndprove.session.export.Passage;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.proving.GoalView;
import ndprove.session.proving.HoleTarget;
import ndprove.session.proving.OpenProof;
import ndprove.session.turn.Turn;
import ndprove.session.workspace.AddedProofs;
import ndprove.session.workspace.Export;
import ndprove.session.workspace.LoadedFile;
import ndprove.session.workspace.Project;
import ndprove.session.workspace.Workspace;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.Groups;
import ndprove.syntax.text.Margins;
import org.jspecify.annotations.Nullable;

/**
 * Proves the holes of the loaded file. A proof may use the basics and what was defined at the
 * prompt, and then takes that along into the file, just above the definition that has the hole.
 */
record HoleEntries(Turn turn) {

  LoadedFile file() {
    LoadedFile file = turn.state().workspace().file();
    if (file == null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, turn.whole(), "no file is loaded; use `:load FILE`");
    }
    return file;
  }

  void list() {
    List<Hole> holes = file().holes();
    if (holes.isEmpty()) {
      turn.say(Output.prose("no holes"));
    }
    for (int index = 0; index < holes.size(); index++) {
      Hole hole = holes.get(index);
      String place = file().isTranslation() ? "" : " (line " + hole.span().line() + ")";
      place = file().holdsApart(hole.owner()) ? " (holds, but is no lemma here)" : place;
      turn.say(
          GoalView.typing((index + 1) + ". " + hole.owner() + place, hole.type(), hole.context()));
    }
  }

  void prove(Span name) {
    new ProofEntries(turn).requireNoProof();
    new CurryDeclarations(turn).reopen(name.text());
    LoadedFile file = file();
    int index = indexOf(name, file);
    Workspace workspace = turn.state().workspace();
    List<String> lemmas = workspace.accepted().map(Workspace.Accepted::text).toJavaList();
    List<String> basics = new ArrayList<>();
    List<String> both = new ArrayList<>();
    if (file.goesWithBasics()) {
      basics.add(ModuleWriter.opening("import " + file.basics(), file.clashesWithBasics()));
      both.add(ModuleWriter.opening("import " + file.basics(), shadowedIn(workspace, file)));
    }
    both.addAll(lemmas);
    LoadedFile draft = draft(both, index);
    if (draft == null && !lemmas.isEmpty()) {
      turn.say(
          Output.aside(
              "the prompt's definitions do not fit above this hole, so the proof cannot use them"));
      draft = draft(basics, index);
    }
    LoadedFile chosen = draft == null ? file : draft;
    int shift = chosen.source().text().length() - file.source().text().length();
    HoleTarget target =
        new HoleTarget(
            index,
            offsetAbove(index),
            shift,
            draft != null && !basics.isEmpty(),
            isNested(file.holes().get(index)));
    OpenProof proof =
        OpenProof.ofHole(
            chosen.outcome().topLevel(),
            chosen.holes().get(index),
            target,
            turn.importer(),
            turn.whole());
    turn.recordAs(Command.PROVE.word() + " " + name.text());
    new ProofEntries(turn).open(proof, file.outcome().ownerOf(file.holes().get(index)));
  }

  /**
   * The file with these texts above a hole's definition; null if they break it or change its sense.
   */
  private @Nullable LoadedFile draft(List<String> texts, int index) {
    LoadedFile file = file();
    if (texts.isEmpty()) {
      return file;
    }
    LoadedFile draft =
        file.edited(
            inserted(file.source().text(), texts, file.holes().get(index)),
            turn.project().loader());
    return draft.diagnostics().stream().anyMatch(Diagnostic::isError)
            || draft.holes().size() != file.holes().size()
            || Reinterpretation.afterInsertion(file.checked(), draft.checked(), offsetAbove(index))
                != null
        ? null
        : draft;
  }

  /** The names of the basics that mean something else in the file or at the prompt. */
  private static Set<String> shadowedIn(Workspace workspace, LoadedFile file) {
    Namespace basics = Project.library(file.basics()).namespace();
    return Passage.clashes(workspace.topLevel().context().scope(), basics);
  }

  private boolean isNested(Hole hole) {
    return hole.context().scope().layers().size()
        > file().outcome().topLevel().context().scope().layers().size();
  }

  private int offsetAbove(int index) {
    return groupOf(file().holes().get(index)).map(HoleEntries::above).orElse(0);
  }

  private static int indexOf(Span name, LoadedFile file) {
    List<Hole> holes = file.holes();
    for (int index = 0; index < holes.size(); index++) {
      if (holes.get(index).owner().equals(file.agdaName(name.text()))
          || name.text().equals(Integer.toString(index + 1))) {
        return index;
      }
    }
    throw new DiagnosticException(
        Diagnostic.error(
                ErrorKind.SCOPE, name, "there is no hole " + name.text() + "; :holes lists them")
            .withDetails(Suggestions.of(name.text(), holes.stream().map(Hole::owner).toList())));
  }

  /** The workspace in which the proof has replaced the hole, or null after reporting why not. */
  @Nullable Workspace fill(OpenProof proof, HoleTarget target) {
    LoadedFile file = file();
    Hole hole = file.holes().get(target.index());
    String draft = proof.proof().completedSource();
    String filled =
        draft.substring(0, target.offset()) + draft.substring(target.offset() + target.shift());
    String text = proof.proof().finish();
    Workspace workspace = turn.state().workspace();
    Mentions mentions = new Mentions().add(text);
    Deque<String> moved = new ArrayDeque<>();
    Deque<String> staying = new ArrayDeque<>();
    Set<String> brought = new HashSet<>();
    List<Passage> passages = Export.passagesOf(workspace);
    for (int index = passages.size() - 1; index >= 0; index--) {
      Passage passage = passages.get(index);
      boolean used = passage.introduced().stream().anyMatch(mentions::includes);
      (used ? moved : staying).addFirst(passage.text());
      if (used) {
        mentions.add(passage.text());
        brought.addAll(passage.introduced());
      }
    }
    proof.proof().imports().forEach(moved::addFirst);
    if (target.hasBasics()) {
      Scope scope = hole.context().scope();
      file.importOfBasics(
              name ->
                  mentions.includes(name)
                      && scope.lookup(name).isEmpty()
                      && !brought.contains(name))
          .ifPresent(moved::addFirst);
    }
    LoadedFile next =
        file.edited(inserted(filled, List.copyOf(moved), hole), turn.project().loader())
            .havingProved(hole.owner());
    if (next.outcome().hasErrors()) {
      turn.report(ProofEntries.blamed(next.outcome().diagnostics(), turn.whole()));
      return null;
    }
    if (draft(List.copyOf(moved), target.index()) == null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          turn.whole(),
          "what this proof takes along from the prompt would change the meaning of the file",
          "Put its lemmas into the file yourself, and :reload.");
    }
    moved.forEach(added -> turn.say(Output.verbatim(Line.Style.CODE, added)));
    turn.say(Output.verbatim(Line.Style.CODE, text));
    // Lemmas leave the prompt for the file, and the postulates inside them must not get lost there.
    Workspace carried =
        Workspace.on(arranged(next), turn.project())
            .withNotations(workspace.notations())
            .inheriting(
                workspace.doubts().stream()
                    .filter(doubt -> doubt.passes(true) || workspace.inherited().contains(doubt))
                    .toList());
    for (String passage : staying) {
      SourceFile source = new SourceFile("<history>", passage);
      carried =
          new DeclarationEntries(turn)
              .declare(carried, source, Parser.declarations(source.whole()), true);
      if (carried == null) {
        return null;
      }
    }
    announce(hole, file.outcome(), next);
    return carried;
  }

  /** In a translation the open properties go last, so that each can use all that are proved. */
  private LoadedFile arranged(LoadedFile file) {
    TranslatedModule translation = file.translation();
    if (translation == null || file.holes().isEmpty()) {
      return file;
    }
    Loader loader = turn.project().loader();
    AddedProofs added = AddedProofs.in(file);
    LoadedFile next = added.carriedTo(file.edited(translation.text(), loader), loader);
    return AddedProofs.in(next).equals(added) ? next : file;
  }

  private void announce(Hole hole, Outcome before, LoadedFile next) {
    turn.defines(List.of(hole.owner()));
    String how =
        next.isTranslation()
            ? "; :write saves it for `verify`"
            : "; :write puts it into " + next.path().getFileName();
    how = next.typedProperty(hole.owner()).isPresent() ? "" : how;
    Constant stated = turn.state().stated();
    if (stated == null
        || before.holes().stream()
            .anyMatch(other -> other != hole && before.ownerOf(other) == stated)) {
      turn.say(Output.prose("a hole in " + hole.owner() + " is filled" + how));
      return;
    }
    // The lemmas went in above, so among its namesakes it has kept its place counted from the end.
    List<Constant> earlier = before.named(hole.owner());
    List<Constant> later = next.outcome().named(hole.owner());
    Judgement judgement =
        Judgement.ofFilled(
            later.get(later.size() - earlier.size() + earlier.indexOf(stated)), stated);
    if (!judgement.holds()) {
      turn.report(List.of(judgement.warning(turn.whole())));
    }
    // A lemma in a `where` may have had the hole, and the definition need not use that lemma.
    Set<String> known =
        file().doubts().stream().map(doubt -> doubt.constant().name()).collect(Collectors.toSet());
    boolean allowed = turn.project().allowPostulates();
    Optional<Judgement> beside =
        next.doubts().stream()
            .filter(doubt -> !doubt.passes(allowed))
            .filter(
                doubt ->
                    doubt.constant() == judgement.constant()
                        || !known.contains(doubt.constant().name()))
            .findFirst();
    if (judgement.passes(allowed) && beside.isPresent()) {
      turn.say(Output.prose(beside.get().sentence()));
    } else {
      new ProofEntries(turn).announce(judgement, how);
    }
  }

  /** {@code text} is the file's, or differs from it only from the hole's definition on. */
  private String inserted(String text, List<String> additions, Hole hole) {
    Span group = groupOf(hole).orElse(null);
    if (group == null || additions.isEmpty()) {
      return text;
    }
    int at = above(group);
    String block = Margins.indent(String.join("\n\n", additions), group.column() - 1);
    return text.substring(0, at) + block + "\n\n" + text.substring(at);
  }

  private Optional<Span> groupOf(Hole hole) {
    return Groups.of(Parser.file(file().source()).module().declarations()).stream()
        .filter(group -> Groups.contains(group, hole.span()))
        .findFirst();
  }

  /** Where a definition starts, with the comment above it. */
  private static int above(Span group) {
    return group.source().startOfLine(Groups.startOfComments(group));
  }
}

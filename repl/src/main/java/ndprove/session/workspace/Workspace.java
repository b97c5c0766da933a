package ndprove.session.workspace;

import io.vavr.collection.Vector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.check.Judgement;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Hole;
import ndprove.elab.scope.Importer;
import ndprove.elab.state.Watch;
import ndprove.kernel.Constant;
import ndprove.load.Loader;
import ndprove.session.export.ModuleWriter;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What has been defined: the library or a loaded file, and on top of that the prompt's entries.
 *
 * @param base the scope before any entry
 * @param notations fixity and syntax declarations that were entered alone, and hold for each later
 *     definition of their names
 * @param inherited what did not hold in the workspaces that this one has replaced. It was shown as
 *     a result, so dropping it must not turn a replay into a pass
 */
public record Workspace(
    Project project,
    @Nullable LoadedFile file,
    TopLevel base,
    Vector<Accepted> accepted,
    Map<NotationKey, String> notations,
    Vector<Judgement> inherited) {
  public static final String BASICS = "basics";

  /** The same with the trees that can fail. */
  static final String CURRY_BASICS = "curry.basics";

  /**
   * Declarations that the kernel has admitted, with the scopes around them.
   *
   * @param entry what the user typed for them, such as {@code qed}
   */
  public record Accepted(String text, TopLevel before, Outcome outcome, Span entry) {
    public TopLevel after() {
      return outcome.topLevel();
    }
  }

  /** A name has at most one fixity and one syntax. */
  public record NotationKey(String name, boolean fixity) {}

  public static Workspace start(Project project) {
    TopLevel base = openBasics(TopLevel.empty("prompt"), BASICS, Set.of());
    return new Workspace(project, null, base, Vector.empty(), Map.of(), Vector.empty());
  }

  /** The file's names, and under them those of the basics. */
  public static Workspace on(LoadedFile file, Project project) {
    TopLevel own = file.outcome().topLevel();
    TopLevel base =
        file.goesWithBasics()
            ? openBasics(own, file.basics(), file.clashesWithBasics())
            : own.shadowing();
    return new Workspace(project, file, base, Vector.empty(), Map.of(), Vector.empty());
  }

  private static TopLevel openBasics(TopLevel scope, String basics, Set<String> hidden) {
    SourceFile opening =
        new SourceFile("<start>", ModuleWriter.opening("import " + basics, hidden));
    Outcome outcome =
        scope
            .shadowing()
            .declare(Parser.declarations(opening.whole()), Loader.preludeImporter(), Watch.NONE);
    if (outcome.hasErrors()) {
      throw new DiagnosticException(outcome.diagnostics().get(0));
    }
    return outcome.topLevel();
  }

  public TopLevel topLevel() {
    return accepted.isEmpty() ? base : accepted.last().after();
  }

  /** Where imports are looked for first. */
  public Path root() {
    return file == null ? project.folder() : file.checked().module().root();
  }

  public Importer importer() {
    return project.loader().importer(root());
  }

  public Workspace with(Accepted more) {
    return new Workspace(project, file, base, accepted.append(more), notations, inherited);
  }

  public Workspace withNotations(Map<NotationKey, String> more) {
    Map<NotationKey, String> all = new HashMap<>(notations);
    all.putAll(more);
    return new Workspace(project, file, base, accepted, Map.copyOf(all), inherited);
  }

  public Workspace inheriting(List<Judgement> more) {
    return new Workspace(project, file, base, accepted, notations, inherited.appendAll(more));
  }

  /** This newly loaded file in the place of an earlier workspace, whose results still count. */
  public Workspace succeeding(Workspace earlier) {
    if (file == null || earlier.file == null || !file.path().equals(earlier.file.path())) {
      return inheriting(earlier.doubts());
    }
    // The entries are run again, and judged as they come out this time.
    return new Workspace(
        project, file.continuing(earlier.file), base, accepted, notations, earlier.inherited);
  }

  /** What did not hold earlier, and is here neither proved nor still known not to hold. */
  public List<Judgement> forgottenSince(Workspace earlier) {
    List<Constant> judged = new ArrayList<>();
    doubts().forEach(doubt -> judged.add(doubt.constant()));
    List<Constant> all = new ArrayList<>(file == null ? Set.of() : file.outcome().constants());
    accepted.forEach(entry -> all.addAll(entry.outcome().constants()));
    all.stream().filter(constant -> Judgement.of(constant).holds()).forEach(judged::add);
    return earlier.doubts().stream()
        .filter(
            doubt -> judged.stream().noneMatch(constant -> restates(constant, doubt.constant())))
        .toList();
  }

  private static boolean restates(Constant later, Constant earlier) {
    return later.name().equals(earlier.name())
        && Judgement.ofFilled(later, earlier).misstatement() == null;
  }

  /** What does not hold among the session's results. */
  public List<Judgement> doubts() {
    List<Judgement> doubts = new ArrayList<>(file == null ? List.of() : file.doubts());
    accepted.forEach(entry -> doubts.addAll(Judgement.doubtsIn(entry.outcome())));
    inherited.forEach(doubts::add);
    return doubts;
  }

  /** What to say when a verdict is due: errors, and warnings for what is allowed. */
  public List<Diagnostic> unproved() {
    List<Diagnostic> found = new ArrayList<>();
    for (Hole hole : file == null ? List.<Hole>of() : file.holes()) {
      if (Objects.requireNonNull(file).typedProperty(hole.owner()).isEmpty()) {
        found.add(Diagnostic.warning(ErrorKind.UNSOLVED, hole.span(), hole.diagnostic().message()));
      }
    }
    // What was run again after a load is there twice.
    Set<String> said = new HashSet<>();
    for (Judgement doubt : doubts()) {
      Diagnostic diagnostic = explain(doubt);
      if (said.add(doubt.sentence())) {
        found.add(diagnostic);
      }
    }
    return found;
  }

  /** A property that was typed in Curry is reported there, and not in its translation. */
  private Diagnostic explain(Judgement doubt) {
    Diagnostic diagnostic = doubt.diagnostic(project.allowPostulates());
    String name = doubt.constant().name();
    String property = file == null ? null : file.typedProperty(name).orElse(null);
    if (property == null || file == null || file.typed() == null) {
      // The clauses of a proof are in no file that the user could open.
      return accepted
          .find(each -> each.outcome().constants().contains(doubt.constant()))
          .filter(each -> !each.entry().source().path().equals(diagnostic.span().source().path()))
          .map(each -> diagnostic.at(each.entry()))
          .getOrElse(diagnostic);
    }
    Span place = Objects.requireNonNull(file.typed().properties().get(property));
    return file.provedNames().contains(name) || !diagnostic.isError()
        ? diagnostic.at(place)
        : Diagnostic.error(
            ErrorKind.UNSOLVED, place, "the property " + property + " is not proved");
  }
}

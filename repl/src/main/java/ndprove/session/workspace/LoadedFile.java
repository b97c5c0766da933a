package ndprove.session.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import ndprove.check.Judgement;
import ndprove.check.Reinterpretation;
import ndprove.curry.locate.ModulePath;
import ndprove.curry.translate.Scheme;
import ndprove.curry.verify.TranslatedModule;
import ndprove.elab.Outcome;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.kernel.Constant;
import ndprove.load.Checked;
import ndprove.load.Loader;
import ndprove.session.export.ModuleWriter;
import ndprove.session.export.Passage;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * A file as the session has it, which is ahead of the disk once a hole has been proved.
 *
 * @param original the text that was read
 * @param checked the Agda text now; for a Curry file, its translation
 * @param completeAsRead the names that it defined without a hole when it was read
 * @param provedNames the definitions whose holes have been proved since
 * @param typed what the prompt has added to a Curry module
 */
public record LoadedFile(
    Path path,
    String original,
    Checked checked,
    GivenDefinitions given,
    Set<String> completeAsRead,
    Set<String> provedNames,
    @Nullable TranslatedModule translation,
    @Nullable TypedCurry typed) {

  public static LoadedFile of(Path path, SourceFile text, Project project) {
    TranslatedModule translation =
        ModulePath.isModule(path) ? translate(path, text, project) : null;
    SourceFile source =
        translation == null ? text : new SourceFile(text.path() + " as Agda", translation.text());
    Checked checked = project.loader().check(agdaPath(path, translation), source);
    if (translation != null && project.loader().pathsSearched().stream().anyMatch(Files::exists)) {
      requireMeaningOfPrelude(checked);
    }
    return new LoadedFile(
        path,
        text.text(),
        checked,
        GivenDefinitions.of(checked),
        completeIn(checked.outcome()),
        Set.of(),
        translation,
        null);
  }

  // Saved transcripts prove the statements of a module on disk as they are with fuel.
  private static TranslatedModule translate(Path path, SourceFile text, Project project) {
    List<Path> includes = project.loader().includes();
    return Files.exists(path)
        ? TranslatedModule.withFuel(text, includes, Scheme.NONDET)
        : TranslatedModule.of(text, includes, Scheme.NONDET);
  }

  /** A module of the user's takes the place of the prelude's, and must not change a translation. */
  private static void requireMeaningOfPrelude(Checked checked) {
    SourceFile source = checked.source();
    Constant changed =
        checked.outcome().hasErrors()
            ? null
            : Reinterpretation.between(Loader.checkOnPrelude(source), checked.outcome(), source);
    if (changed != null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          Origin.of(changed).span(),
          "a module that replaces one of the prelude's changes the meaning of " + changed,
          "Move the Curry file away from your own versions of modules such as eq and nondet.");
    }
  }

  private static Path agdaPath(Path path, @Nullable TranslatedModule translation) {
    return translation == null ? path : path.resolveSibling(translation.name() + ".agda");
  }

  /** The Agda name of a Curry property; any other name stays as it is. */
  public String agdaName(String name) {
    return translation == null ? name : translation.agdaNames().getOrDefault(name, name);
  }

  /** The file with another text, checked afresh. */
  public LoadedFile edited(String text, Loader loader) {
    Checked next = loader.check(agdaPath(path, translation), new SourceFile(source().path(), text));
    return new LoadedFile(
        path, original, next, given, completeAsRead, provedNames, translation, typed);
  }

  public LoadedFile havingProved(String name) {
    Set<String> names = new HashSet<>(provedNames);
    names.add(name);
    return new LoadedFile(
        path,
        original,
        checked,
        given.without(name),
        completeAsRead,
        Set.copyOf(names),
        translation,
        typed);
  }

  /**
   * This translation of an extended module. The session answers for the properties it has added.
   */
  public LoadedFile extending(@Nullable LoadedFile earlier, TypedCurry additions) {
    GivenDefinitions rest = given;
    for (String property : additions.properties().keySet()) {
      rest = additions.settled().containsKey(property) ? rest : rest.without(agdaName(property));
    }
    Set<String> complete = earlier == null ? Set.of() : earlier.completeAsRead;
    return new LoadedFile(
        path, original, checked, rest, complete, provedNames, translation, additions);
  }

  /** With a hole again in the place of this proof, for which the session answers as before. */
  public LoadedFile reopening(String name) {
    Set<String> names = new HashSet<>(provedNames);
    names.remove(name);
    return new LoadedFile(
        path, original, checked, given, completeAsRead, Set.copyOf(names), translation, typed);
  }

  /** Whether a Curry property has a proof here that holds and carries over. */
  public boolean proves(String property) {
    Constant theorem = statementOf(property);
    return theorem != null && !isUnfaithful(theorem.name()) && Judgement.of(theorem).holds();
  }

  public @Nullable Constant statementOf(String property) {
    return translation != null && translation.agdaNames().containsKey(property)
        ? outcome().lastNamed(agdaName(property))
        : null;
  }

  /** Whether {@code verify}'s checks have passed the property that this statement translates. */
  public boolean holdsApart(String name) {
    return typed != null && typedProperty(name).filter(typed.settled()::containsKey).isPresent();
  }

  /** The typed property that has this name in Agda, if there is one. */
  public Optional<String> typedProperty(String name) {
    return typed == null
        ? Optional.empty()
        : typed.properties().keySet().stream()
            .filter(each -> agdaName(each).equals(name))
            .findFirst();
  }

  /** If this is the earlier file as it was written back, the session still answers for its part. */
  LoadedFile continuing(LoadedFile earlier) {
    return earlier.typed == null && source().text().equals(earlier.source().text())
        ? new LoadedFile(
            path, original, checked, earlier.given, completeAsRead, provedNames, translation, typed)
        : this;
  }

  /** Whether it translates a Curry property, and a proof of it would say nothing about Curry. */
  public boolean isUnfaithful(String name) {
    return translation != null
        && translation.agdaNames().containsValue(name)
        && !translation.proofModules().containsKey(name);
  }

  public SourceFile source() {
    return checked.source();
  }

  public Outcome outcome() {
    return checked.outcome();
  }

  /** The errors and warnings, apart from the holes. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(checked.causes());
    all.addAll(translation == null ? List.of() : translation.warnings());
    all.addAll(checked.diagnostics());
    outcome().holes().forEach(hole -> all.removeIf(problem -> problem.span().equals(hole.span())));
    return all;
  }

  public List<Hole> holes() {
    return outcome().holesInOrder();
  }

  public List<Constant> proved() {
    return outcome().defined().stream()
        .filter(constant -> provedNames.contains(constant.name()))
        .toList();
  }

  /**
   * What does not hold among the session's additions: proofs, and the lemmas that came with them.
   */
  public List<Judgement> doubts() {
    List<Judgement> doubts = new ArrayList<>(given.doubtsIn(checked));
    proved().stream()
        .filter(theorem -> isUnfaithful(theorem.name()))
        .map(Judgement::ofUnfaithful)
        .forEach(doubts::add);
    return doubts;
  }

  public Set<String> completeNames() {
    return completeIn(outcome());
  }

  private static Set<String> completeIn(Outcome outcome) {
    Set<String> names = new HashSet<>();
    outcome.defined().forEach(constant -> names.add(constant.name()));
    outcome.holes().forEach(hole -> names.remove(hole.owner()));
    return names;
  }

  public boolean isEdited() {
    return !provedNames.isEmpty();
  }

  public boolean isTranslation() {
    return translation != null;
  }

  /** The text with another name in its header. */
  public String renamed(String moduleName) {
    String text = source().text();
    Expression.Name name = Parser.file(source()).module().name();
    Span span = name.span();
    return span.text().equals(name.text())
        ? text.substring(0, span.start()) + moduleName + text.substring(span.end())
        : text;
  }

  /** A file that has numerals or an equality of its own cannot have the prelude's as well. */
  public boolean goesWithBasics() {
    BuiltinTypes own = outcome().topLevel().builtins();
    BuiltinTypes theirs = Project.library(basics()).builtins();
    return DeclaredNames.builtins(Parser.declarations(source().whole()).declarations()).isEmpty()
        && (own.naturals() == null || own.naturals() == theirs.naturals())
        && (own.equality() == null || own.equality() == theirs.equality());
  }

  public Set<String> clashesWithBasics() {
    return Passage.clashes(
        outcome().topLevel().context().scope(), Project.library(basics()).namespace());
  }

  /** The module of basics whose trees of choices are the file's. */
  public String basics() {
    boolean mayFail =
        outcome().topLevel().context().scope().lookup("ND").stream()
            .anyMatch(entry -> Origin.of(entry.constant()).module().equals("curry.nondet"));
    return mayFail ? Workspace.CURRY_BASICS : Workspace.BASICS;
  }

  /** The line that imports the wanted names of the basics, unless there are none. */
  public Optional<String> importOfBasics(Predicate<String> wanted) {
    Set<String> names = new TreeSet<>(Project.library(basics()).namespace().names().keySet());
    names.removeAll(clashesWithBasics());
    names.removeIf(wanted.negate());
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(ModuleWriter.directive("import " + basics(), "using", List.copyOf(names)));
  }
}

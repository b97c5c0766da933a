package ndprove.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ndprove.check.Assumptions;
import ndprove.editing.Checkpoints.Checkpoint;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Hole;
import ndprove.elab.scope.Importer;
import ndprove.load.Loader;
import ndprove.load.ModuleName;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedDeclarations;
import ndprove.syntax.tree.ParsedFile;
import ndprove.verify.Prefix;
import org.jspecify.annotations.Nullable;

/**
 * One version of an Agda file, checked. The next version is checked only from where it differs. It
 * gives no verdict: {@code check} does that, on the whole file.
 */
public final class EditedFile {
  private final Path file;
  private final Loader loader;
  private final SourceFile source;
  private final ParsedFile parsed;
  private final ModuleName module;
  private final Outcome outcome;
  private final List<Checkpoint> checkpoints;
  private final List<NameUse> uses;
  private final int kept;
  private @Nullable List<Token> names;

  private EditedFile(Path file, Loader loader, SourceFile source, @Nullable EditedFile earlier) {
    this.file = file;
    this.loader = loader;
    this.source = source;
    ParsedFile alone = Parser.file(source);
    this.module = ModuleName.of(file, alone);
    this.parsed = loader.inProject(alone, module.root());
    Importer importer = loader.importer(module.root());
    List<Checkpoint> valid = earlier == null ? List.of() : earlier.checkpointsFor(source, parsed);
    Checkpoints notes;
    Outcome own;
    if (earlier == null || valid.isEmpty()) {
      this.kept = 0;
      notes = new Checkpoints(parsed, List.of(), List.of());
      own = TopLevel.checkFile(module.name(), parsed, importer, notes);
    } else {
      Checkpoint start = valid.get(valid.size() - 1);
      this.kept = start.index();
      notes = new Checkpoints(parsed, valid, earlier.uses.subList(0, start.uses()));
      List<Declaration> body = parsed.module().declarations();
      List<Declaration> rest = body.subList(kept, body.size());
      own =
          Prefix.of(start.before().topLevel(), body, importer, notes)
              .check(new ParsedDeclarations(rest, parsed.diagnostics()), rest);
    }
    this.outcome = notes.afterStart(own, List.of());
    this.checkpoints = notes.taken();
    this.uses = notes.uses();
  }

  /** Checks a text as if it were in this file. Call it inside a worker. */
  public static EditedFile of(Path file, SourceFile source, Loader loader) {
    return new EditedFile(file, loader, source, null);
  }

  public EditedFile changedTo(SourceFile next) {
    return new EditedFile(file, loader, next, this);
  }

  private List<Checkpoint> checkpointsFor(SourceFile next, ParsedFile read) {
    // A fixity holds above its declaration too.
    if (!notationsOf(parsed).equals(notationsOf(read))) {
      return List.of();
    }
    int difference = Arrays.mismatch(source.text().toCharArray(), next.text().toCharArray());
    int same =
        Math.min(
            difference < 0 ? next.text().length() : difference, Checkpoints.firstErrorIn(read));
    List<Declaration> body = read.module().declarations();
    return checkpoints.stream()
        .takeWhile(
            point ->
                point.end() < same
                    && point.index() < body.size()
                    && body.get(point.index()).span().end() == point.end())
        .toList();
  }

  private static List<String> notationsOf(ParsedFile file) {
    return DeclaredNames.notations(file.module().declarations()).stream()
        .map(notation -> notation.span().text())
        .toList();
  }

  /** How many of the module's declarations were taken over from the version before. */
  int keptDeclarations() {
    return kept;
  }

  /** The errors, warnings and holes. */
  public List<Diagnostic> diagnostics(boolean allowPostulates) {
    List<Diagnostic> all = new ArrayList<>(outcome.problems());
    Optional.ofNullable(module.problem()).ifPresent(all::add);
    all.addAll(Assumptions.of(outcome, allowPostulates).errors());
    return all;
  }

  public SourceFile source() {
    return source;
  }

  /** The hole that an offset is in or just after. */
  Optional<Hole> holeAt(int offset) {
    return holeBetween(offset, offset);
  }

  /** The first hole that a selection touches. */
  Optional<Hole> holeBetween(int start, int end) {
    return outcome.holesInOrder().stream()
        .filter(hole -> hole.span().start() <= end && start <= hole.span().end())
        .findFirst();
  }

  /** The tokens that are names. Most versions are never asked about, so they are read on demand. */
  List<Token> names() {
    if (names == null) {
      names =
          Lexer.tokens(source.code()).stream()
              .filter(token -> token.kind() == TokenKind.NAME)
              .toList();
    }
    return names;
  }

  /** The same text checked in one go, so that every place in it refers to this version. */
  EditedFile whole() {
    return kept == 0 ? this : of(file, source, loader);
  }

  List<Declaration> body() {
    return parsed.module().declarations();
  }

  Outcome outcome() {
    return outcome;
  }

  List<NameUse> uses() {
    return uses;
  }

  Importer importer() {
    return loader.importer(module.root());
  }

  @Nullable SourceFile sourceOf(String imported) {
    return imported.equals(module.name()) ? source : loader.sourceOf(imported, module.root());
  }
}

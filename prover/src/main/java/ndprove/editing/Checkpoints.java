package ndprove.editing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.elab.Observer;
import ndprove.elab.Outcome;
import ndprove.elab.context.Context;
import ndprove.elab.state.Watch;
import ndprove.limit.Worker;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/**
 * Notes, during one check, the names that are used and the places where a later check can start.
 */
final class Checkpoints implements Observer {
  // A checkpoint copies what has been defined, so a long file gets only about this many.
  private static final int MOST = 100;

  /**
   * The state before a declaration of the file's module, with no error above it.
   *
   * @param index that of the declaration
   * @param end where it ends; an edit before that could join it to the declaration above
   */
  record Checkpoint(int index, int end, Outcome before, int uses) {}

  private final Watch clock = Worker.watch();
  private final List<Diagnostic> parseErrors;
  private final IdentityHashMap<Span, Integer> candidates = new IdentityHashMap<>();
  private final @Nullable Outcome start;
  private final List<Checkpoint> taken;
  private final List<NameUse> uses;
  private final int distance;

  /** The check starts at the last of {@code earlier}, if there is one. */
  Checkpoints(ParsedFile file, List<Checkpoint> earlier, List<NameUse> earlierUses) {
    this.parseErrors = file.diagnostics();
    this.taken = new ArrayList<>(earlier);
    this.uses = new ArrayList<>(earlierUses);
    this.start = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1).before();
    List<Declaration> body = file.module().declarations();
    this.distance = 1 + body.size() / MOST;
    int firstError = firstErrorIn(file);
    for (int index = 0; index < body.size() && body.get(index).span().end() < firstError; index++) {
      candidates.putIfAbsent(body.get(index).span(), index);
    }
  }

  static int firstErrorIn(ParsedFile file) {
    return file.diagnostics().stream()
        .filter(Diagnostic::isError)
        .mapToInt(problem -> problem.span().start())
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  @Override
  public void begin() {
    clock.begin();
  }

  @Override
  public @Nullable String expired() {
    return clock.expired();
  }

  @Override
  public void used(Expression.Name name, Context context) {
    if (name.span() != Span.NOWHERE) {
      uses.add(new NameUse(name, context));
    }
  }

  @Override
  public void reached(Span declaration, Supplier<Outcome> soFar) {
    Integer index = candidates.get(declaration);
    if (index == null
        || (!taken.isEmpty() && index < taken.get(taken.size() - 1).index() + distance)) {
      return;
    }
    Outcome before = afterStart(soFar.get(), parseErrors);
    // An error excuses others below it, which a check that starts here would not know.
    if (!before.hasErrors()) {
      taken.add(new Checkpoint(index, declaration.end(), before, uses.size()));
    }
  }

  /** The outcome of this check joined to what came before it, without some diagnostics. */
  Outcome afterStart(Outcome own, List<Diagnostic> dropped) {
    return new Outcome(
        own.topLevel(),
        join(own, Outcome::diagnostics).stream().filter(each -> !dropped.contains(each)).toList(),
        join(own, Outcome::holes),
        join(own, Outcome::undetermined),
        join(own, Outcome::defined),
        join(own, Outcome::groups),
        join(own, Outcome::accelerations),
        own.boundaries());
  }

  private <T> List<T> join(Outcome own, Function<Outcome, List<T>> part) {
    List<T> both = new ArrayList<>(start == null ? List.of() : part.apply(start));
    both.addAll(part.apply(own));
    return both;
  }

  List<Checkpoint> taken() {
    return List.copyOf(taken);
  }

  List<NameUse> uses() {
    return List.copyOf(uses);
  }
}

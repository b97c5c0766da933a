package ndprove.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import ndprove.check.Verdict;
import ndprove.elab.Outcome;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.elab.state.Watch;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.proof.Unfolding;
import ndprove.search.auto.Answer;
import ndprove.search.auto.Auto;
import ndprove.search.auto.Problem;
import ndprove.search.refute.Refutation;
import ndprove.search.refute.Refuter;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/**
 * Tries {@code refute} and {@code auto} on each hole in turn; later holes may use earlier proofs.
 */
public final class Verifier {
  private final Function<SourceFile, Outcome> checker;
  private final long steps;
  private SourceFile source;
  private Outcome outcome;

  private Verifier(SourceFile source, Function<SourceFile, Outcome> checker, long steps) {
    this.checker = checker;
    this.steps = steps;
    this.source = source;
    this.outcome = checker.apply(source);
  }

  /**
   * Gives each hole a verdict, and fills those that are proved.
   *
   * @param checker has the elaborator and the kernel check a version of the file
   * @param steps the budget of {@code auto} for each hole
   * @param listener hears of each verdict as soon as it is made
   * @param watch limits the time for each hole
   */
  public static FilledFile complete(
      SourceFile source,
      Function<SourceFile, Outcome> checker,
      long steps,
      Watch watch,
      Consumer<Verdict> listener) {
    Verifier verifier = new Verifier(source, checker, steps);
    List<Hole> original = verifier.outcome.hasErrors() ? List.of() : verifier.holes();
    List<Verdict> verdicts = new ArrayList<>();
    int passedOver = 0;
    for (Hole hole : original) {
      Verdict blank =
          new Verdict(Verdict.Answer.OPEN, nameOf(hole, original), hole.span(), "", List.of());
      Verdict verdict = verifier.settleInTime(verifier.holes().get(passedOver), blank, watch);
      passedOver += verdict.answer() == Verdict.Answer.PROVED ? 0 : 1;
      verdicts.add(verdict);
      listener.accept(verdict);
    }
    return new FilledFile(verifier.source.text(), verifier.outcome, verdicts);
  }

  private List<Hole> holes() {
    return holesOf(outcome);
  }

  private static List<Hole> holesOf(Outcome outcome) {
    return outcome.holes().stream()
        .sorted(Comparator.comparing(hole -> hole.span().start()))
        .toList();
  }

  private static String nameOf(Hole hole, List<Hole> all) {
    List<Span> siblings =
        all.stream().filter(each -> each.owner().equals(hole.owner())).map(Hole::span).toList();
    return siblings.size() == 1
        ? hole.owner()
        : hole.owner() + "#" + (siblings.indexOf(hole.span()) + 1);
  }

  private Verdict settleInTime(Hole hole, Verdict blank, Watch watch) {
    watch.begin();
    try {
      return settle(hole, blank);
    } catch (Interrupted interrupted) {
      String limit = watch.expired();
      if (limit == null) {
        throw interrupted;
      }
      return filled(blank, Verdict.Answer.OPEN, "no proof found within " + limit, List.of());
    }
  }

  private Verdict settle(Hole hole, Verdict blank) {
    Verdict refuted = refute(hole, blank, Refuter.MOMENT);
    if (refuted != null) {
      return refuted;
    }
    Answer answer = prove(hole);
    if (answer instanceof Answer.Proved) {
      return filled(blank, Verdict.Answer.PROVED, "", List.of());
    }
    refuted = refute(hole, blank, Math.min(steps, Refuter.THOROUGH));
    if (refuted != null) {
      return refuted;
    }
    return answer instanceof Answer.Open open
        ? filled(blank, Verdict.Answer.OPEN, open.reason(), open.details())
        : filled(
            blank, Verdict.Answer.UNSUPPORTED, ((Answer.Unsupported) answer).reason(), List.of());
  }

  private static Verdict filled(
      Verdict blank, Verdict.Answer kind, String summary, List<String> details) {
    return new Verdict(kind, blank.name(), blank.span(), summary, details);
  }

  private static @Nullable Verdict refute(Hole hole, Verdict blank, long budget) {
    Context context = hole.context();
    return Refuter.refute(context.variables(), hole.type(), budget)
            instanceof Refutation.Counterexample found
        ? filled(
            blank,
            Verdict.Answer.REFUTED,
            found.summary(context::show),
            found.details(context::show))
        : null;
  }

  private Answer prove(Hole hole) {
    ParsedFile file = Parser.file(source);
    Placement placement = Placement.of(hole, file);
    Declaration.Clause clause = Placement.patternsOf(hole, file.module().declarations());
    int position = holes().indexOf(hole);
    ClauseHypotheses hypotheses =
        ClauseHypotheses.among(
            clause == null ? List.of() : SmallerCalls.of(hole, clause),
            hole,
            term -> holeIn(placement.fill("", term), position));
    AtomicBoolean found = new AtomicBoolean();
    Answer answer = search(hypotheses, placement, found);
    // Calls that each shrink an argument need not terminate together.
    return answer instanceof Answer.Open && found.get() && !hypotheses.calls().isEmpty()
        ? search(new ClauseHypotheses(Map.of(), hole), placement, found)
        : answer;
  }

  private Answer search(ClauseHypotheses hypotheses, Placement placement, AtomicBoolean found) {
    Set<String> words = new HashSet<>(Arrays.asList(source.text().split("[\\s(){};.@]+", -1)));
    Problem problem =
        new Problem(
            hypotheses.context(),
            withoutFinishedWiths(hypotheses.hole().type()),
            hypotheses.hole().owner(),
            placement.isWhole(),
            words::contains);
    return Auto.prove(
        problem,
        steps,
        solution -> {
          found.set(true);
          return adopt(placement.fill(solution.lemmas(), hypotheses.around(solution.proof())));
        });
  }

  // In a branch of a `with`, the goal still has the call that no lemma could name.
  private static Value withoutFinishedWiths(Value goal) {
    return Occurrences.any(
            goal,
            part ->
                part instanceof Global call
                    && Origin.of(call.constant()).role() == Origin.Role.WITH)
        ? Unfolding.tidy(goal)
        : goal;
  }

  private @Nullable Hole holeIn(String edited, int position) {
    Outcome trial = checker.apply(new SourceFile(source.path(), edited));
    boolean checks =
        !trial.hasErrors()
            && trial.undetermined().size() <= outcome.undetermined().size()
            && trial.holes().size() == outcome.holes().size();
    return checks ? holesOf(trial).get(position) : null;
  }

  // Takes the edited text as the current one if it checks; otherwise says what is wrong with it.
  private List<Diagnostic> adopt(String edited) {
    SourceFile candidate = new SourceFile(source.path(), edited);
    Outcome checked = checker.apply(candidate);
    List<Diagnostic> problems = new ArrayList<>();
    for (Diagnostic diagnostic : checked.diagnostics()) {
      if (diagnostic.isError() || isNew(diagnostic, outcome.diagnostics())) {
        problems.add(diagnostic);
      }
    }
    // Next to another hole, what could not be inferred is no error, but it is no proof either.
    checked.undetermined().stream()
        .filter(each -> isNew(each, outcome.undetermined()))
        .forEach(problems::add);
    if (problems.isEmpty() && checked.holes().size() != outcome.holes().size() - 1) {
      problems.add(
          Diagnostic.error(
              ErrorKind.UNSOLVED, candidate.whole(), "the proof does not fill exactly one hole"));
    }
    if (problems.isEmpty()) {
      source = candidate;
      outcome = checked;
    }
    return problems;
  }

  private static boolean isNew(Diagnostic diagnostic, List<Diagnostic> earlier) {
    return earlier.stream()
        .noneMatch(
            known ->
                known.message().equals(diagnostic.message())
                    && known.span().text().equals(diagnostic.span().text()));
  }
}

package ndprove.verify;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.check.Judgement;
import ndprove.check.Verdict;
import ndprove.elab.Outcome;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.limit.SharedResults;
import ndprove.limit.Worker;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.search.auto.Answer;
import ndprove.search.auto.Auto;
import ndprove.search.auto.Problem;
import ndprove.search.auto.Solution;
import ndprove.search.refute.Refutation;
import ndprove.search.refute.Refuter;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedDeclarations;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Tries {@code refute} and {@code auto} on one hole. */
final class HoleSearch {
  /**
   * The steps of the tests before the search; the rest of their moment waits for its short rounds.
   */
  private static final long GLANCE = Refuter.MOMENT / 10;

  /** A solution that the kernel has accepted in its place; {@code term} is as it stands there. */
  record Filling(Solution solution, String term, DefinitionDraft draft) {}

  /** All that a search depends on: the text of the file, and where the hole is. */
  record Task(String text, int offset) {}

  record Found(Verdict verdict, @Nullable Filling filling) {}

  private final DefinitionDraft draft;
  private final Hole hole;
  private final Placement placement;
  private final Verifier.Plan plan;
  private @Nullable Filling filling;
  private boolean foundAny;
  private Supplier<List<String>> stuck = List::of;
  private Supplier<@Nullable Verdict> moment = () -> null;
  private @Nullable Verdict refuted;

  HoleSearch(DefinitionDraft draft, Hole hole, Verifier.Plan plan) {
    this.draft = draft;
    this.hole = hole;
    this.placement = Placement.among(hole, draft.declarations());
    this.plan = plan;
  }

  @Nullable Filling filling() {
    return filling;
  }

  boolean isWhole() {
    return placement.isWhole();
  }

  /**
   * Why the hole is not filled, or {@code blank} if it is. A {@code known} proof is tried first.
   */
  Verdict run(Verdict blank, @Nullable Solution known, SharedResults<Task, Found> shared) {
    if (known != null && adopt(known, known.proof()).isEmpty()) {
      return blank;
    }
    Found found =
        shared.get(
            new Task(draft.text().source().text(), hole.span().start()),
            () -> {
              Verdict verdict = search(blank);
              return new Found(verdict, filling);
            });
    // Another thread has checked its proof in its own copy of the file, which counts for nothing.
    if (found.filling() != null && filling == null) {
      return adopt(found.filling().solution(), found.filling().term()).isEmpty()
          ? blank
          : search(blank);
    }
    Verdict verdict = found.verdict();
    return blank.answering(verdict.answer(), verdict.summary(), verdict.details());
  }

  private Verdict search(Verdict blank) {
    // A true claim uses up all the steps of its tests, and most are proved in less time than that.
    Verdict glimpsed = refute(blank, GLANCE);
    if (glimpsed != null) {
      return Objects.requireNonNullElse(refute(blank, Refuter.MOMENT), glimpsed);
    }
    moment = () -> refute(blank, Refuter.MOMENT);
    Answer answer =
        inTime(
            this::prove, limit -> new Answer.Open("no proof found within " + limit, whereStuck()));
    if (refuted != null || answer instanceof Answer.Proved) {
      return Objects.requireNonNullElse(refuted, blank);
    }
    Verdict unproved =
        answer instanceof Answer.Open open
            ? blank.answering(Verdict.Answer.OPEN, open.reason(), open.details())
            : blank.answering(
                Verdict.Answer.UNSUPPORTED, ((Answer.Unsupported) answer).reason(), List.of());
    // The tests have time of their own, so that a search which used up its time cannot skip them.
    Worker.watch().begin();
    return inTime(
        () ->
            Objects.requireNonNullElse(
                mayBeTrue() ? refute(blank, plan.testSteps()) : refuted, unproved),
        limit -> unproved);
  }

  private boolean mayBeTrue() {
    if (refuted == null) {
      refuted = moment.get();
      moment = () -> null;
    }
    return refuted == null;
  }

  // The search has used up its time, so describing it needs some of its own.
  private List<String> whereStuck() {
    Worker.watch().begin();
    return inTime(stuck, limit -> List.of());
  }

  private static <T> T inTime(Supplier<T> work, Function<String, T> late) {
    try {
      return work.get();
    } catch (Interrupted interrupted) {
      return late.apply(Worker.limitBehind(interrupted));
    }
  }

  /**
   * The filled hole as a theorem of its own, for when its definition has other holes. Null unless
   * it is a case of the statement, as a hypothesis from elsewhere may have come from one of those.
   */
  @Nullable Judgement alone() {
    if (filling == null || !placement.isCase()) {
      return null;
    }
    Prefix prefix = draft.prefix();
    Outcome lemmas =
        draft
            .outcome()
            .topLevel()
            .at(hole)
            .declare(
                new ParsedDeclarations(filling.solution().declarations(), List.of()),
                prefix.importer(),
                prefix.watch());
    Declaration.Clause clause =
        Trees.clause(
            Trees.UNDERSCORE, Parser.expression(new SourceFile("<proof>", filling.term()).whole()));
    Outcome proof = lemmas.topLevel().inhabit(hole.type(), clause, prefix.importer());
    return lemmas.isComplete() && proof.isComplete() ? Judgement.of(proof.defined().get(0)) : null;
  }

  private @Nullable Verdict refute(Verdict blank, long budget) {
    Context context = hole.context();
    return Refuter.refute(context.variables(), hole.type(), budget)
            instanceof Refutation.Counterexample found
        ? blank.answering(
            Verdict.Answer.REFUTED, found.summary(context::show), found.details(context::show))
        : null;
  }

  private Answer prove() {
    Declaration.Clause clause = Placement.patternsOf(hole, draft.declarations());
    ClauseHypotheses hypotheses =
        ClauseHypotheses.among(
            clause == null ? List.of() : SmallerCalls.of(hole, clause), hole, this::holeIn);
    Answer answer = search(hypotheses);
    // Calls that each shrink an argument need not terminate together.
    return answer instanceof Answer.Open && foundAny && !hypotheses.calls().isEmpty()
        ? search(new ClauseHypotheses(Map.of(), hole))
        : answer;
  }

  private Answer search(ClauseHypotheses hypotheses) {
    // A lemma must not take a name that the file defines further down.
    Set<String> words =
        new HashSet<>(Arrays.asList(draft.text().source().text().split("[\\s(){};.@]+", -1)));
    // Lemmas are named after the owner, which for a hole in no definition is a phrase.
    String name = draft.outcome().ownerOf(hole) == null ? "hole" : hole.owner();
    Problem problem =
        new Problem(
            hypotheses.context(),
            withoutFinishedWiths(hypotheses.hole().type()),
            name,
            placement.isWhole(),
            words::contains,
            draft.prefix().topLevel(),
            draft.prefix().importer());
    return Auto.prove(
        problem,
        plan.steps(),
        solution -> {
          foundAny = true;
          return adopt(solution, hypotheses.around(solution.proof())).stream()
              .map(each -> new Auto.Objection(each, placement.partOf(solution, each.span().line())))
              .toList();
        },
        where -> stuck = where,
        this::mayBeTrue);
  }

  // In a branch of a `with`, the goal still has the call that no lemma could name.
  private static Value withoutFinishedWiths(Value goal) {
    return Occurrences.any(
            goal,
            part ->
                part instanceof Global call
                    && Origin.of(call.constant()).role() == Origin.Role.WITH)
        ? PartialEvaluation.tidy(goal)
        : goal;
  }

  private @Nullable Hole holeIn(String term) {
    Outcome outcome = draft.outcome();
    Outcome trial = draft.in(placement.fill("", term)).outcome();
    boolean checks =
        !trial.hasErrors()
            && trial.undetermined().size() <= outcome.undetermined().size()
            && trial.holes().size() == outcome.holes().size();
    return checks ? trial.holesInOrder().get(outcome.holesInOrder().indexOf(hole)) : null;
  }

  private List<Diagnostic> adopt(Solution solution, String term) {
    DefinitionDraft filled = draft.in(placement.fill(solution.lemmas(), term));
    List<Diagnostic> problems = filled.problemsSince(draft);
    if (problems.isEmpty()) {
      filling = new Filling(solution, term, filled);
    }
    return problems;
  }
}

package ndprove.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import ndprove.check.Judgement;
import ndprove.check.Verdict;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Hole;
import ndprove.elab.scope.Importer;
import ndprove.elab.state.Watch;
import ndprove.kernel.Constant;
import ndprove.kernel.Interrupted;
import ndprove.limit.Failures;
import ndprove.limit.IdleCores;
import ndprove.limit.SharedResults;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.load.image.DamagedImage;
import ndprove.search.auto.Auto;
import ndprove.search.auto.Solution;
import ndprove.search.refute.Refuter;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/** Gives each hole of a file a verdict, and fills those for which it finds a proof. */
public final class Verifier {
  /**
   * How to search.
   *
   * @param steps the budget of {@code auto} for each hole
   * @param testSteps that of {@code refute} where {@code auto} has failed
   * @param known proofs of whole definitions, by their names, to try before any search
   */
  public record Plan(
      long steps, long testSteps, boolean allowPostulates, Map<String, Solution> known) {
    /** As hard as {@code auto} and {@code refute} try at the prompt. */
    public static Plan thorough(boolean allowPostulates) {
      return new Plan(Auto.STEPS, Refuter.THOROUGH, allowPostulates, Map.of());
    }
  }

  /**
   * A translation's tests get one in this many of the search's steps: its source has had its own.
   */
  private static final int TEST_SHARE = 20;

  private record TriedHole(Hole hole, HoleSearch search, Verdict verdict) {}

  private final Outcome first;
  private final Plan plan;
  private final Predicate<Hole> wanted;
  private final Consumer<Verdict> listener;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final Map<String, Solution> solutions = new HashMap<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final SharedResults<HoleSearch.Task, HoleSearch.Found> searches;
  private @Nullable IdleCores ahead;
  private @Nullable SourceFile textAhead;

  private Verifier(
      Outcome first,
      Plan plan,
      Predicate<Hole> wanted,
      SharedResults<HoleSearch.Task, HoleSearch.Found> searches,
      Consumer<Verdict> listener) {
    this.searches = searches;
    this.first = first;
    this.wanted = wanted;
    this.plan = plan;
    this.listener = listener;
  }

  /** For a module that imports the prelude alone. */
  public static FilledFile fill(SourceFile source, long steps, Map<String, Solution> known) {
    Plan plan = new Plan(steps, steps / TEST_SHARE, false, known);
    return fill(
        source, Loader.checkOnPrelude(source), Loader.preludeImporter(), plan, verdict -> {});
  }

  /**
   * The clock of the {@link Worker} limits the time for each hole.
   *
   * @param first the check of the whole file, which fixes what its statements say
   * @param listener hears of the verdicts on a definition as soon as all its holes have been tried
   */
  static FilledFile fill(
      SourceFile source, Outcome first, Importer importer, Plan plan, Consumer<Verdict> listener) {
    if (first.hasErrors()) {
      return new FilledFile(source.text(), List.of(), Map.of(), first.diagnostics());
    }
    Verifier verifier = new Verifier(first, plan, hole -> true, new SharedResults<>(), listener);
    try {
      return verifier.fillFile(source, importer);
    } finally {
      verifier.stopLookingAhead();
    }
  }

  /** Tries one of the holes of {@code first} alone, whatever errors other definitions have. */
  public static FilledFile fillOne(
      SourceFile source, Outcome first, Importer importer, Plan plan, Hole hole) {
    return new Verifier(first, plan, other -> other == hole, new SharedResults<>(), verdict -> {})
        .fillFile(source, importer);
  }

  private FilledFile fillFile(SourceFile source, Importer importer) {
    ParsedFile file = Parser.file(source);
    List<Hole> holes = new ArrayList<>();
    for (Hole hole : first.holesInOrder()) {
      if (DefinitionWalk.isInBody(hole, file.module())) {
        holes.add(hole);
      } else if (wanted.test(hole)) {
        announce(
            blank(hole)
                .answering(Verdict.Answer.UNSUPPORTED, "a hole in the file's header", List.of()));
      }
    }
    ParsedFile header =
        new ParsedFile(
            file.preamble(), DefinitionWalk.withBody(file.module(), List.of()), List.of());
    TopLevel inside =
        TopLevel.checkFile(first.topLevel().module(), header, importer, Worker.watch()).topLevel();
    List<Declaration> body = file.module().declarations();
    DefinitionWalk walk = new DefinitionWalk(source, first.boundaries(), holes, this::fill);
    walk.walk(Prefix.of(inside, body, importer, Worker.watch()), body);
    return new FilledFile(walk.text(), verdicts, solutions, problems);
  }

  private DefinitionDraft fill(DefinitionDraft given, List<Hole> holes) {
    if (given.outcome().hasErrors() || given.outcome().holes().size() != holes.size()) {
      List<String> why =
          given.outcome().diagnostics().stream().limit(1).map(Diagnostic::headline).toList();
      for (Hole hole : holes.stream().filter(wanted).toList()) {
        announce(
            blank(hole)
                .answering(Verdict.Answer.OPEN, "its definition does not check on its own", why));
      }
      return given;
    }
    DefinitionDraft draft = given;
    List<TriedHole> attempts = new ArrayList<>();
    int passedOver = 0;
    for (Hole hole : holes) {
      if (!wanted.test(hole)) {
        passedOver++;
        continue;
      }
      HoleSearch search =
          new HoleSearch(draft, draft.outcome().holesInOrder().get(passedOver), plan);
      lookAhead(draft, hole);
      Verdict blank = blank(hole);
      Worker.announce("looking for a proof of " + blank.name());
      attempts.add(
          new TriedHole(
              hole,
              search,
              inTime(blank, () -> search.run(blank, plan.known().get(hole.owner()), searches))));
      HoleSearch.Filling filling = search.filling();
      if (filling == null) {
        passedOver++;
      } else {
        draft = filling.draft();
        if (search.isWhole()) {
          solutions.put(hole.owner(), filling.solution());
        }
      }
    }
    Outcome last = draft.outcome();
    for (TriedHole attempt : attempts) {
      announce(
          attempt.search().filling() == null
              ? attempt.verdict()
              : inTime(attempt.verdict(), () -> judge(attempt, last)));
    }
    return draft;
  }

  /**
   * Has idle cores try the later holes in the file as it is now. A proof changes the file, and so
   * makes that work useless; but it is the searches that fail which take the time.
   */
  private void lookAhead(DefinitionDraft draft, Hole current) {
    SourceFile text = draft.text().source();
    if (text == textAhead) {
      return;
    }
    stopLookingAhead();
    List<Hole> all = first.holesInOrder();
    List<Runnable> jobs = new ArrayList<>();
    for (int index = all.indexOf(current) + 1; index < all.size(); index++) {
      int fromEnd = all.size() - index;
      if (wanted.test(all.get(index))) {
        jobs.add(() -> searchAhead(text, draft.prefix().importer(), fromEnd));
      }
    }
    textAhead = text;
    ahead = new IdleCores(jobs);
  }

  private void searchAhead(SourceFile text, Importer importer, int fromEnd) {
    Outcome copy =
        TopLevel.checkFile(first.topLevel().module(), Parser.file(text), importer, Worker.watch());
    Hole hole = copy.holesInOrder().get(copy.holes().size() - fromEnd);
    new Verifier(copy, plan, other -> other == hole, searches, verdict -> {})
        .fillFile(text, importer);
  }

  private void stopLookingAhead() {
    if (ahead != null) {
      ahead.close();
    }
  }

  /** A filled hole is no proof yet: the definition around it may rest on anything. */
  private Verdict judge(TriedHole attempt, Outcome last) {
    Constant stated = first.ownerOf(attempt.hole());
    Constant theorem = stated == null ? null : last.lastNamed(stated.name());
    Judgement judgement =
        stated == null || theorem == null
            ? Judgement.ofAll(last)
            : Judgement.ofFilled(theorem, stated);
    if (judgement == null) {
      return attempt
          .verdict()
          .answering(
              Verdict.Answer.UNSUPPORTED,
              "the hole is filled, but it is part of no definition",
              List.of());
    }
    if (judgement.misstatement() == null
        && last.holes().stream().anyMatch(hole -> last.ownerOf(hole) == theorem)) {
      Judgement alone = attempt.search().alone();
      judgement = alone != null && alone.passes(plan.allowPostulates()) ? alone : judgement;
    }
    String summary =
        judgement.passes(plan.allowPostulates())
            ? ""
            : "the hole is filled, but " + judgement.sentence();
    return attempt
        .verdict()
        .answering(judgement.answer(plan.allowPostulates()), summary, List.of());
  }

  /** Whatever becomes of one hole, the others get their verdicts and keep their proofs. */
  private Verdict inTime(Verdict blank, Supplier<Verdict> work) {
    Watch watch = Worker.watch();
    watch.begin();
    try {
      return work.get();
    } catch (Interrupted interrupted) {
      String limit = Worker.limitBehind(interrupted);
      return blank.answering(Verdict.Answer.OPEN, "no proof found within " + limit, List.of());
    } catch (DamagedImage startAgain) {
      throw startAgain;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      problems.add(Failures.explain(failure, blank.name(), blank.span(), watch));
      return blank.answering(Verdict.Answer.OPEN, "an error stopped the search", List.of());
    } finally {
      watch.begin();
    }
  }

  private Verdict blank(Hole hole) {
    List<Hole> siblings =
        first.holesInOrder().stream().filter(each -> each.owner().equals(hole.owner())).toList();
    String name = hole.owner() + (siblings.size() == 1 ? "" : "#" + (siblings.indexOf(hole) + 1));
    return new Verdict(Verdict.Answer.OPEN, name, hole.span(), "", List.of());
  }

  private void announce(Verdict verdict) {
    verdicts.add(verdict);
    listener.accept(verdict);
  }
}

package ndprove.search.auto.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ndprove.kernel.Value;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.testing.Sampler;
import org.jspecify.annotations.Nullable;

/** Tests implications on a fixed series of samples. */
public final class ConjectureTester {
  /** What the tests have shown. */
  public enum Verdict {
    /** Some sample meets the premises, and all that do meet the conclusion. */
    LIKELY,
    FALSE,
    /** No sample meets the premises. */
    VACUOUS,
    UNTESTABLE
  }

  /** The most rows that are tried; premises may reject nearly all of them. */
  private static final int TESTS = 500;

  /** After this many tests that meet the premises and pass, a conjecture counts as likely. */
  private static final int ENOUGH_PASSED = 60;

  /** Testing stops when the undecided tests outnumber the passed ones by this many. */
  private static final int ENOUGH_UNDECIDED = 10;

  /** What a repeated question costs at most, so that one slow function does not use up a search. */
  private static final int MOST_STEPS_REPEATED = 5000;

  /** Premises count as never met if this many rows are rejected for each that runs too long. */
  private static final int REJECTED_PER_UNDECIDED = 3;

  private enum Result {
    REJECTED,
    PASSED,
    FAILED
  }

  private record Question(List<Form> premises, @Nullable Form conclusion) {}

  private record Remembered(Verdict verdict, int steps) {}

  /** The rows of the first tests that meet some premises. */
  record Rows(Samples.Layout layout, List<Value[]> rows) {
    /** What the form is in each of them. */
    List<Value> valuesOf(Form form) {
      return rows.stream().map(layout.compile(form)).toList();
    }
  }

  private final Theory theory;
  private final Samples samples;
  private final Sampler sampler;
  private final Map<Question, Remembered> known = new HashMap<>();

  public ConjectureTester(Theory theory) {
    this.theory = theory;
    this.samples = new Samples(theory);
    this.sampler = samples.sampler();
  }

  public boolean isFalse(Sequent sequent) {
    return test(sequent.propositions(), sequent.goal()) == Verdict.FALSE;
  }

  public boolean isLikely(List<Form> premises, Form conclusion) {
    return test(premises, conclusion) == Verdict.LIKELY;
  }

  /** A null conclusion never holds, which asks whether the premises can be met. */
  public Verdict test(List<Form> premises, @Nullable Form conclusion) {
    List<Form> plain = premises.stream().filter(each -> !isQuantified(each)).toList();
    Verdict verdict = remembered(plain, conclusion);
    if (plain.size() == premises.size() || verdict != Verdict.FALSE || conclusion == null) {
      return verdict;
    }
    // Few samples meet a premise about all members of a tree, so they can only refute.
    boolean isDecidable =
        premises.stream()
            .allMatch(each -> !isQuantified(each) || PremiseSolver.isAboutMembers(each, theory));
    return isDecidable && remembered(premises, conclusion) == Verdict.FALSE
        ? Verdict.FALSE
        : Verdict.UNTESTABLE;
  }

  private Verdict remembered(List<Form> premises, @Nullable Form conclusion) {
    Set<Local> variables = conclusion == null ? new LinkedHashSet<>() : Forms.locals(conclusion);
    premises.forEach(premise -> Forms.addLocals(premise, variables));
    Samples.Layout layout = samples.new Layout(variables);
    Question question =
        new Question(
            premises.stream().map(layout::canonical).toList(),
            conclusion == null ? null : layout.canonical(conclusion));
    Remembered earlier = known.get(question);
    if (earlier != null) {
      // The shares of the budget assume that testing costs steps, whether or not it is repeated.
      theory.spend(Math.min(earlier.steps(), MOST_STEPS_REPEATED));
      return earlier.verdict();
    }
    long before = theory.budget().spent();
    Verdict verdict = run(layout, premises, conclusion == null ? null : layout.compile(conclusion));
    known.put(question, new Remembered(verdict, (int) (theory.budget().spent() - before)));
    return verdict;
  }

  private static boolean isQuantified(Form premise) {
    return premise.isFunctionType() && Binders.isDependent(premise);
  }

  private Verdict run(
      Samples.Layout layout, List<Form> premises, @Nullable Function<Value[], Value> conclusion) {
    PremiseSolver solver = new PremiseSolver(theory, sampler, layout, premises);
    int passed = 0;
    int undecided = 0;
    int rejected = 0;
    for (int test = 0;
        test < TESTS && passed < ENOUGH_PASSED && undecided <= ENOUGH_UNDECIDED + passed;
        test++) {
      Value[] row = layout.row(test);
      Result result =
          sampler.test(
              () -> {
                if (!solver.meet(row)) {
                  return Result.REJECTED;
                }
                boolean holds = conclusion != null && sampler.holds(conclusion.apply(row));
                return holds ? Result.PASSED : Result.FAILED;
              });
      if (result == Result.FAILED) {
        return Verdict.FALSE;
      }
      passed += result == Result.PASSED ? 1 : 0;
      undecided += result == null ? 1 : 0;
      rejected += result == Result.REJECTED ? 1 : 0;
    }
    if (undecided > (conclusion == null ? rejected / REJECTED_PER_UNDECIDED : passed)) {
      return Verdict.UNTESTABLE;
    }
    return passed > 0 ? Verdict.LIKELY : Verdict.VACUOUS;
  }

  Sampler sampler() {
    return sampler;
  }

  /** Up to {@code count} rows. */
  Rows rows(Set<Local> variables, int count, List<Form> premises) {
    Samples.Layout layout = samples.new Layout(variables);
    PremiseSolver solver = new PremiseSolver(theory, sampler, layout, premises);
    List<Value[]> rows = new ArrayList<>();
    for (int test = 0; test < TESTS && rows.size() < count; test++) {
      Value[] row = layout.row(test);
      if (Boolean.TRUE.equals(sampler.test(() -> solver.meet(row)))) {
        rows.add(row);
      }
    }
    return new Rows(layout, rows);
  }
}

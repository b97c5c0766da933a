package ndprove.search.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.induction.Strategy;
import ndprove.search.auto.linear.LinearRule;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.nondet.ChoiceRules;
import ndprove.search.auto.nondet.PlanRule;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Unreadable;
import ndprove.search.auto.write.ProofWriter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Searches for a proof, and gives it as Agda text. */
public final class Auto {
  /** The default budget, which lasts about ten seconds. */
  public static final long STEPS = 30_000_000;

  /** After this many refusals of single clauses, all of them are written in the explicit style. */
  private static final int RETREATS = 4;

  /** Puts a solution in its place and has the elaborator and the kernel check it. */
  public interface Check {
    /** The errors, and warnings about the solution's own text; none if it is accepted. */
    List<Objection> problemsOf(Solution solution);
  }

  /** A problem, and the solution's own declaration or clause that it is in, if it is in one. */
  public record Objection(Diagnostic diagnostic, @Nullable Declaration culprit) {}

  private Auto() {}

  /**
   * The answer depends on the problem and the budget alone. The last solution that {@code check}
   * sees is the one in a {@link Answer.Proved}. It needs a thread with a large stack.
   *
   * @throws ndprove.kernel.Interrupted if the thread is interrupted
   */
  public static Answer prove(Problem problem, long steps, Check check) {
    try {
      return prove(problem, new PreparedProblem(problem, steps), steps, check);
    } catch (Unreadable unreadable) {
      return new Answer.Unsupported(Objects.requireNonNull(unreadable.getMessage()));
    } catch (Budget.Exhausted | StackOverflowError tooLarge) {
      return new Answer.Open("the goal is too large for the budget", List.of());
    }
  }

  private static Answer prove(Problem problem, PreparedProblem prepared, long steps, Check check) {
    Theory theory = prepared.theory();
    if (!theory.logic().isClaim(theory.normalise(prepared.statement()))) {
      return new Answer.Unsupported(
          "a value of type "
              + problem.context().show(problem.goal())
              + " is wanted here, not a proof");
    }
    LemmaLibrary library = new LemmaLibrary(theory, prepared.visible());
    List<Symbol> visible = prepared.visible().stream().map(theory.signature()::symbol).toList();
    List<Rule> rules = new ArrayList<>(LinearRule.using(theory, prepared.importable()));
    rules.addAll(ChoiceRules.forStatement(theory, prepared.statement(), visible, library.byType()));
    rules.addAll(PlanRule.forStatement(theory, prepared.statement()));
    library.addLawsFor(prepared.statement());
    Prover prover = new Prover(theory, rules, prepared.statement(), visible);
    Lemma main = Strategy.search(prover, prepared.statement(), steps);
    theory.budget().lift();
    if (main == null) {
      List<String> details = new ArrayList<>();
      Sequent stuck = prover.stuck();
      if (stuck != null) {
        details.add("stuck at");
        ProofWriter.show(theory, prepared.newVocabulary(), stuck)
            .forEach(line -> details.add("  " + line));
      }
      return new Answer.Open("no proof found within the budget", details);
    }
    ProofWriter script =
        new ProofWriter(
            theory,
            prepared.newVocabulary(),
            library.byType(),
            main,
            problem.owner(),
            problem.isWhole());
    return submit(script, problem.isWhole(), prepared.arguments(), check);
  }

  private static Answer submit(
      ProofWriter script, boolean isWhole, List<@Nullable String> arguments, Check check) {
    for (int retreats = 0; ; retreats++) {
      Solution solution = write(script, isWhole, arguments, retreats == 0);
      List<Objection> problems = check.problemsOf(solution);
      if (problems.isEmpty()) {
        return new Answer.Proved(solution);
      }
      List<Declaration> culprits =
          problems.stream().map(Objection::culprit).filter(Objects::nonNull).toList();
      if (!script.retreatFrom(retreats < RETREATS ? culprits : List.of())) {
        Diagnostic first = problems.get(0).diagnostic();
        String line = first.span().source().lineText(first.span().line()).strip();
        return new Answer.Open(
            "a proof was found, but its text does not check",
            List.of(first.headline(), "in: " + line));
      }
    }
  }

  private static Solution write(
      ProofWriter script, boolean isWhole, List<@Nullable String> arguments, boolean mayInline) {
    if (isWhole) {
      List<Declaration.Clause> clauses = script.mainClauses();
      return new Solution(script.declarations(false), clauses, null);
    }
    Expression term = mayInline ? script.mainTerm(arguments) : null;
    List<Declaration> lemmas = script.declarations(term == null);
    return new Solution(lemmas, List.of(), term == null ? script.mainUse(arguments) : term);
  }
}

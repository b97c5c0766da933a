package ndprove.search.auto;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Context;
import ndprove.elab.scope.Importer;
import ndprove.kernel.Value;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.linear.LinearSolver;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Unreadable;
import ndprove.search.auto.write.Auxiliaries;
import ndprove.search.auto.write.ProofWriter;
import ndprove.search.auto.write.Vocabulary;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Expression;

/** Linear arithmetic on the prelude's ℕ and ℤ, for a goal at the prompt. */
public final class LinearArithmetic {
  /** About a second. */
  private static final long STEPS = 3_000_000;

  /** What the solver came to. */
  public sealed interface Result {}

  /** A term for the goal. Its qualified names need {@code import M} for each of the modules. */
  public record Proved(List<String> modules, Expression proof) implements Result {}

  /** Values, each as {@code atom = number}, that meet the hypotheses and not the goal. */
  public record Broken(List<String> values) implements Result {}

  public record Undecided(String reason) implements Result {}

  private LinearArithmetic() {}

  /** Every variable of the context may be used, under the name that goals show for it. */
  public static Result prove(Context context, Value goal, TopLevel topLevel, Importer importer) {
    Problem problem = new Problem(context, goal, "", false, name -> true, topLevel, importer);
    try {
      return prove(new PreparedProblem(problem, STEPS, new Auxiliaries(topLevel, importer)), goal);
    } catch (Unreadable unreadable) {
      return new Undecided(Objects.requireNonNull(unreadable.getMessage()));
    } catch (Budget.Exhausted tooLarge) {
      return new Undecided("the goal has too many cases");
    }
  }

  private static Result prove(PreparedProblem prepared, Value target) {
    Theory theory = prepared.theory();
    NumberNames numbers = NumberNames.of(theory, prepared.importable());
    if (numbers == null) {
      return new Undecided("it knows only the prelude's ℕ, ℤ and ≡");
    }
    Map<Local, String> variables = prepared.variables();
    Form goal = theory.signature().readType(target);
    LinearSolver solver = new LinearSolver(theory, numbers, true);
    Form proof = solver.prove(variables.keySet().stream().map(Fact::of).toList(), goal);
    Vocabulary vocabulary = prepared.newVocabulary();
    if (proof != null) {
      theory.budget().lift();
      Expression term = ProofWriter.term(theory, vocabulary, proof, variables);
      return new Proved(vocabulary.importedModules(), term);
    }
    Map<Form, BigInteger> values = solver.counterexample();
    if (values == null) {
      return new Undecided("neither a proof nor whole numbers that break the goal were found");
    }
    List<String> lines = new ArrayList<>();
    values.forEach(
        (atom, value) -> {
          Expression written = ProofWriter.term(theory, vocabulary, atom, variables);
          lines.add(SourcePrinter.print(written) + " = " + value);
        });
    Collections.sort(lines);
    return new Broken(lines);
  }
}

package ndprove.proof.tactic.equation;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Conversion;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.step.ProofStep;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.EquationType;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** {@code simp}: rewrites with the first equation that applies, again and again. */
public record Simplifying(List<ProofStep.Directed> equations, @Nullable String hypothesis) {
  // More than a goal that fits on a screen takes, and an end to equations that undo one another.
  private static final int MOST_REWRITES = 80;

  // A type that has grown by this many parts is taken to grow for ever.
  private static final int MOST_GROWTH = 1000;

  public ProofState run(ProofState start) {
    ProofState careful = run(start, false);
    if (hypothesis != null
        || careful.goals().size() == start.goals().size()
        || !careful.tree().hasMoreLemmasThan(start.tree())) {
      return careful;
    }
    // With the goal closed it no longer matters what else changes, and the proof can be shorter.
    try {
      ProofState loose = run(start, true);
      return loose.goals().size() == careful.goals().size() ? loose : careful;
    } catch (DiagnosticException equationsHaveChanged) {
      return careful;
    }
  }

  private ProofState run(ProofState start, boolean loosely) {

    List<ProofStep.Directed> rules =
        equations.stream()
            .map(
                one ->
                    new ProofStep.Directed(
                        Occurrence.withBlanks(one.proof(), start), one.reversed()))
            .toList();
    // Each is checked, even if an earlier one does all the work.
    for (ProofStep.Directed rule : rules) {
      if (occurrence(rule, start).growsAnything()) {
        throw endless(rule.proof());
      }
    }
    int largest = sizeOf(subject(start)) + MOST_GROWTH;
    List<Value> seen = new ArrayList<>();
    ProofState state = start;
    for (Occurrence next = next(rules, state); next != null; next = next(rules, state)) {
      seen.add(subject(state));
      state = Rewriting.at(next, hypothesis, loosely);
      Value result = subject(state);
      if (seen.size() == MOST_REWRITES
          || sizeOf(result) > largest
          || seen.stream().anyMatch(earlier -> FoldedEquality.holds(earlier, result))) {
        throw endless(next.equation());
      }
    }

    if (state == start) {
      throw StepFailure.of(
          "no equation applies to " + (hypothesis == null ? "the goal" : hypothesis),
          (hypothesis == null ? "goal" : hypothesis)
              + ": "
              + Advice.show(subject(start), start.context()),
          "An equation applies where its left side occurs and its side conditions are hypotheses.");
    }
    EquationType goal = hypothesis == null ? EquationType.of(state.target()) : null;
    return goal != null && Conversion.equal(goal.left(), goal.right())
        ? state.fill(goal.reflexivity(state.context()), List.of())
        : state;
  }

  private static DiagnosticException endless(Expression equation) {
    return new DiagnosticException(
        ErrorKind.TACTIC,
        equation.span(),
        "this does not end: " + SourcePrinter.print(equation) + " applies again and again",
        "Give it its arguments, or use it once with `rewrite`.");
  }

  private @Nullable Occurrence next(List<ProofStep.Directed> rules, ProofState state) {
    return rules.stream()
        .map(rule -> occurrence(rule, state))
        .filter(occurrence -> occurrence.in(subject(state)) != null)
        .findFirst()
        .orElse(null);
  }

  private static Occurrence occurrence(ProofStep.Directed rule, ProofState state) {
    return new Occurrence(state, rule.proof(), rule.reversed(), true);
  }

  private Value subject(ProofState state) {
    return Rewriting.subjectOf(state, hypothesis);
  }

  private static int sizeOf(Value value) {
    int[] parts = {0};
    Occurrences.any(value, part -> ++parts[0] == Integer.MAX_VALUE);
    return parts[0];
  }
}

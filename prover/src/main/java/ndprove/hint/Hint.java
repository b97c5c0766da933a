package ndprove.hint;

import java.util.List;
import java.util.Optional;
import ndprove.proof.Proof;
import ndprove.proof.goal.Goal;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;

/**
 * A step that works on the first goal.
 *
 * @param goals those that it puts in the place of that one
 */
public record Hint(String step, Proof result, List<Goal> goals) {
  static Optional<Hint> attempt(Proof proof, String step) {
    try {
      Proof next = proof.step(new SourceFile("<hint>", step).whole());
      int count = Math.max(0, next.goals().size() - proof.goals().size() + 1);
      return Optional.of(new Hint(step, next, next.goals().subList(0, count)));
    } catch (DiagnosticException doesNotFit) {
      return Optional.empty();
    }
  }
}

package ndprove.session.proving;

import java.util.List;
import java.util.Optional;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.scope.Importer;
import ndprove.kernel.Value;
import ndprove.proof.Proof;
import ndprove.proof.goal.Goal;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A proof in progress, with what the session knows about it.
 *
 * @param place where it was opened
 * @param hole the hole that it is for, if it is no theorem
 */
public record OpenProof(
    String name,
    Span place,
    @Nullable HoleTarget hole,
    TopLevel topLevel,
    Proof proof,
    List<Goal> goals) {

  public static OpenProof ofTheorem(TopLevel topLevel, Span name, Span type, Importer importer) {
    Proof proof = Proof.start(topLevel, importer, name.text(), type);
    return new OpenProof(name.text(), name, null, topLevel, proof, proof.goals());
  }

  public static OpenProof ofHole(
      TopLevel topLevel, Hole hole, HoleTarget target, Importer importer, Span place) {
    Proof proof = Proof.ofHole(topLevel, importer, hole);
    return new OpenProof(hole.owner(), place, target, topLevel, proof, proof.goals());
  }

  public OpenProof step(Span text) {
    return with(proof.step(text));
  }

  public OpenProof focus(int number) {
    return with(proof.focus(number));
  }

  private OpenProof with(Proof next) {
    return new OpenProof(name, place, hole, topLevel, next, next.goals());
  }

  public int goalCount() {
    return goals.size();
  }

  public Context context() {
    return goals.isEmpty() ? topLevel.context() : goals.get(0).context();
  }

  /** The type of the first goal. */
  public Optional<Value> target() {
    return goals.stream().findFirst().map(Goal::target);
  }

  public Diagnostic unfinished() {
    return Diagnostic.error(ErrorKind.UNSOLVED, place, "the proof of " + name + " is left open")
        .withDetails(
            goals.isEmpty()
                ? List.of("No goal is left, but `qed` is missing.")
                : GoalView.summaries(proof));
  }
}

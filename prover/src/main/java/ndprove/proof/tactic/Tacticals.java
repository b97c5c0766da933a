package ndprove.proof.tactic;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import ndprove.kernel.Interrupted;
import ndprove.proof.goal.Goal;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.step.ProofStep;
import ndprove.proof.step.StepWord;
import ndprove.proof.tree.GoalId;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;

/** Runs one entry's {@code ;}, {@code try}, {@code repeat} and {@code all}. */
final class Tacticals {
  // More than any proof by hand needs, and few enough that a loop is reported within seconds.
  private static final int MOST_REPETITIONS = 100;
  private static final int MOST_STEPS = 3000;

  private final BiFunction<ProofStep, ProofState, ProofState> single;
  private int stepsLeft = MOST_STEPS;

  // Set once the entry is found not to end, which no `try` may pass over.
  private boolean endless;

  /** {@code single} runs a step that has no other inside it. */
  Tacticals(BiFunction<ProofStep, ProofState, ProofState> single) {
    this.single = single;
  }

  ProofState run(ProofStep step, ProofState state) {
    // On its own, a step that does nothing should say why.
    return step instanceof ProofStep.Controlled whole
        ? control(whole, state, Set.of(), true)
        : run(step, state, Set.of());
  }

  /** The step may work on any goal but those {@code outside}. */
  private ProofState run(ProofStep step, ProofState state, Set<GoalId> outside) {
    if (step instanceof ProofStep.Sequenced sequence) {
      Set<GoalId> others = startsOnAll(step) ? outside : besideFirst(state);
      return onEach(sequence.then(), run(sequence.first(), state, others), others);
    }
    if (step instanceof ProofStep.Controlled controlled) {
      return control(controlled, state, outside, false);
    }
    if (stepsLeft-- == 0) {
      throw endless("this has not come to an end after " + MOST_STEPS + " steps");
    }
    Interrupted.poll();
    return single.apply(step, state);
  }

  private ProofState run(ProofStep.Inner inner, ProofState state, Set<GoalId> outside) {
    try {
      return run(inner.step(), state, outside);
    } catch (DiagnosticException error) {
      Diagnostic diagnostic = error.diagnostic();
      throw diagnostic.span().source() == inner.text().source()
          ? error
          : new DiagnosticException(diagnostic.at(inner.text()));
    }
  }

  private static boolean startsOnAll(ProofStep step) {
    return step instanceof ProofStep.Sequenced sequence
        ? startsOnAll(sequence.first().step())
        : step instanceof ProofStep.Controlled controlled && controlled.word() == StepWord.ALL;
  }

  private ProofState control(
      ProofStep.Controlled step, ProofState start, Set<GoalId> outside, boolean explains) {
    if (step.word() == StepWord.ALL) {
      return onEach(step.inner(), start, outside);
    }
    ProofState state = start;
    for (int count = 0; count <= MOST_REPETITIONS; count++) {
      ProofState next;
      try {
        next = run(step.inner(), state, outside);
      } catch (DiagnosticException failure) {
        if (endless) {
          throw failure;
        }
        return explains && count == 0
            ? state.noting("nothing changes: " + failure.diagnostic().message())
            : state;
      }
      if (step.word() == StepWord.TRY
          || next.tree() == state.tree()
          || next.goals().isEmpty()
          || outside.contains(next.goal().id())) {
        return next;
      }
      state = next;
    }
    throw endless(
        "`" + step.inner().text().text() + "` still applies after " + MOST_REPETITIONS + " rounds");
  }

  private ProofState onEach(ProofStep.Inner step, ProofState start, Set<GoalId> outside) {
    ProofState state = start;
    for (Goal goal : start.goals()) {
      // An earlier goal's step may have determined this one.
      if (!outside.contains(goal.id()) && idsOf(state).contains(goal.id())) {
        state = state.on(goal.id(), one -> runSayingWhere(step, one));
      }
    }
    return state;
  }

  // The user has not seen the goals in between.
  private ProofState runSayingWhere(ProofStep.Inner step, ProofState state) {
    try {
      return run(step, state, besideFirst(state));
    } catch (DiagnosticException error) {
      if (step.step() instanceof ProofStep.Sequenced || endless) {
        throw error;
      }
      String where = "This is on the goal " + state.context().show(state.shown()) + ".";
      throw new DiagnosticException(error.diagnostic().withDetails(List.of(where)));
    }
  }

  private static Set<GoalId> besideFirst(ProofState state) {
    Set<GoalId> others = idsOf(state);
    others.remove(state.goal().id());
    return others;
  }

  private static Set<GoalId> idsOf(ProofState state) {
    return state.goals().stream().map(Goal::id).collect(Collectors.toCollection(HashSet::new));
  }

  private DiagnosticException endless(String message) {
    endless = true;
    return StepFailure.of(message, "A step under `repeat` must fail in the end.");
  }
}

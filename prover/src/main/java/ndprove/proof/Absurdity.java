package ndprove.proof;

import java.util.List;
import java.util.Objects;
import ndprove.elab.match.Emptiness;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code absurd}: an absurd clause, or splits that end in one each, as for a value in no branch.
 */
final class Absurdity {
  private static final int MOST_SPLITS = 64;

  private final StepText step;
  private final Cases cases;
  private int splitsLeft = MOST_SPLITS;

  Absurdity(StepText step) {
    this.step = step;
    this.cases = new Cases(step);
  }

  State run(State start) {
    CasePatterns patterns = cases.patterns(start, step.rest());
    Value type = patterns.subject().type();
    if (isPlainlyEmpty(type, start)) {
      return split(patterns, step.rest(), List.of());
    }
    State closed = attempt(start, step.rest());
    if (closed != null) {
      return closed;
    }
    Value[] parts = Evaluator.whnf(type) instanceof Global global ? global.arguments() : Value.NONE;
    List<String> advice =
        Evaluator.whnf(type) instanceof Value.Pi
            ? List.of("Give it its arguments first.")
            : Advice.onStuck(start.context(), parts);
    throw step.failure(
        start.context().show(Unfolding.tidy(type)) + " is not plainly empty", advice);
  }

  private static boolean isPlainlyEmpty(Value type, State state) {
    Matching alone =
        Matching.start(
            Texts.append(state.context().variables(), new Variable("w", type)), state.target());
    return Emptiness.refute(alone, state.context().size()) != null;
  }

  private State split(CasePatterns patterns, Span subject, List<CasePatterns.Case> into) {
    State own = Lifting.toClause(patterns.state(), patterns.subject().value(), step);
    return cases.split(own, subject, into, null);
  }

  /** The state without its first goal, or null if the subject is not found to be empty. */
  private @Nullable State attempt(State state, Span subject) {
    try {
      CasePatterns patterns = cases.patterns(state, subject);
      Value type = patterns.subject().type();
      if (isPlainlyEmpty(type, state)) {
        return split(patterns, subject, List.of());
      }
      if (Variables.isPlainData(type) || splitsLeft-- <= 0) {
        return null;
      }
      List<CasePatterns.Case> possible = patterns.of(List.of());
      State rest = split(patterns, subject, possible);
      for (int index = 0; rest != null && index < possible.size(); index++) {
        rest = byAnyPart(rest, possible.get(index).names());
      }
      return rest;
    } catch (DiagnosticException cannotBeSplit) {
      return null;
    }
  }

  // Proofs tend to be the last fields, and a field that the indices fix is no variable.
  private @Nullable State byAnyPart(State state, List<String> parts) {
    State closed = null;
    for (int index = parts.size() - 1; closed == null && index >= 0; index--) {
      String part = parts.get(index);
      if (Objects.requireNonNull(state.context().local(part)).value() instanceof Variable) {
        closed = attempt(state, new SourceFile("<step>", part).whole());
      }
    }
    return closed;
  }
}

package ndprove.session.turn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import ndprove.check.Judgement;
import ndprove.kernel.Constant;
import ndprove.session.proving.OpenProof;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Runs earlier entries again on a changed footing: after a reload, or under a definition or a
 * fixity that came late. A finished proof is kept or dropped whole; an open one keeps the steps
 * that work.
 *
 * @param dropped for each thing that no longer works, a warning
 */
public record Rerun(SessionState state, List<Diagnostic> dropped) {
  public static Rerun of(
      Turn turn, SessionState start, Iterable<Logged> entries, Predicate<List<Logged>> superseded) {
    SessionState state = start;
    List<Diagnostic> dropped = new ArrayList<>();
    for (List<Logged> unit : unitsOf(entries)) {
      Logged last = unit.get(unit.size() - 1);
      boolean aborted = last.kind() == Logged.Kind.CLOSING && last.defines().isEmpty();
      if (aborted || superseded.test(unit)) {
        continue;
      }
      SessionState before = state;
      for (Logged logged : unit) {
        SourceFile entry = new SourceFile("<history>", logged.seenFrom(null).entry());
        Turn again = turn.inside(state, entry, logged.language());
        if (again.failed()) {
          boolean open = last.kind() != Logged.Kind.CLOSING && state.proof() != null;
          dropped.add(warning(open ? logged : unit.get(0), again, turn.whole()));
          state = open ? state : before;
          break;
        }
        state = again.state();
      }
    }
    return new Rerun(state, dropped);
  }

  /** A warning if the proof that was open in the earlier state is gone, or is of something else. */
  public @Nullable Diagnostic changeSince(SessionState earlier, Span place) {
    OpenProof proof = earlier.proof();
    if (proof == null) {
      return null;
    }
    if (state.proof() == null) {
      return Diagnostic.warning(ErrorKind.SCOPE, place, proof.name() + " can no longer be stated");
    }
    Constant before = earlier.stated();
    Constant after = state.stated();
    boolean same =
        (before == null || after == null)
            ? before == after
            : Judgement.of(after, before).misstatement() == null;
    return same
        ? null
        : Diagnostic.warning(
            ErrorKind.SCOPE,
            place,
            proof.name() + " would say something else",
            "Give the proof up with `abort` first, and then state it again.");
  }

  private static List<List<Logged>> unitsOf(Iterable<Logged> entries) {
    List<List<Logged>> units = new ArrayList<>();
    for (Logged logged : entries) {
      boolean continues = logged.kind() == Logged.Kind.STEP || logged.kind() == Logged.Kind.CLOSING;
      if (continues && !units.isEmpty()) {
        units.get(units.size() - 1).add(logged);
      } else if (logged.changesState()) {
        units.add(new ArrayList<>(List.of(logged)));
      }
    }
    return units;
  }

  private static Diagnostic warning(Logged logged, Turn attempt, Span place) {
    String first = logged.exchange().entry().lines().findFirst().orElse("");
    return Diagnostic.warning(ErrorKind.REPLAY, place, "`" + first + "` no longer works")
        .withDetails(attempt.exchange().output());
  }
}

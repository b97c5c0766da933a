package ndprove.session.handler;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.session.entry.Command;
import ndprove.session.entry.EntryShape;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;
import ndprove.session.proving.GoalView;
import ndprove.session.proving.OpenProof;
import ndprove.session.turn.SessionState;
import ndprove.session.turn.Turn;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code s ; auto}, {@code all auto} and the same with {@code try}. The history gets s and then
 * what was found for each goal, so that a replay needs no search.
 *
 * @param first the text of s, if there is one
 */
record TrailingAuto(@Nullable Span first, boolean onAll, boolean optional) {
  /** Null unless the entry has one of these forms. */
  static @Nullable TrailingAuto of(Turn turn) {
    EntryShape shape = turn.shape();
    int start = shape.size() - 1;
    if (start == 0 || !shape.word(start).equals("auto")) {
      return null;
    }
    Set<String> words = new HashSet<>();
    while (List.of("all", "try").contains(shape.word(start - 1))) {
      words.add(shape.word(--start));
    }
    if (start == 0) {
      return new TrailingAuto(null, words.contains("all"), words.contains("try"));
    }
    return start > 1 && shape.word(start - 1).equals(";")
        ? new TrailingAuto(
            turn.entry().span(shape.start(0), shape.end(start - 2)),
            shape.word(0).equals("all"),
            words.contains("try"))
        : null;
  }

  void run(Turn turn, OpenProof proof) {
    SessionState state = turn.state();
    if (first != null) {
      Turn step =
          turn.inside(
              state,
              turn.entry()
                  .fragment(
                      turn.entry().text().substring(0, first.end()), turn.entry().lineOf(0), 0));
      if (step.failed()) {
        turn.echo(step);
        return;
      }
      state = step.state();
    }
    int others = onAll ? 0 : Math.max(0, proof.goalCount() - 1);
    // The goals that stay open are at the front, and each that is closed keeps the order of the
    // rest.
    int open = 0;
    while (goalCount(state) - open > others) {
      Turn focused =
          turn.inside(state, new SourceFile("<auto>", Command.FOCUS.word() + " " + (open + 1)));
      Turn search =
          turn.inside(open == 0 ? state : focused.state(), new SourceFile("<auto>", "auto"));
      if (!search.failed()) {
        state = search.state();
      } else if (optional) {
        open++;
      } else {
        String where = "This is on " + GoalView.summaries(proofOf(state).proof()).get(0) + ".";
        turn.report(
            search.diagnostics().stream()
                .map(one -> one.at(turn.whole()).withDetails(List.of(where)))
                .toList());
        return;
      }
    }
    if (open > 0) {
      turn.say(Output.prose("note: auto leaves " + Prose.counted(open, "goal") + " open"));
    }
    GoalView.first(proofOf(state).proof()).forEach(turn::say);
    turn.jumpTo(state.replacing(turn.state()));
  }

  private static int goalCount(SessionState state) {
    return proofOf(state).goalCount();
  }

  private static OpenProof proofOf(SessionState state) {
    return Objects.requireNonNull(state.proof());
  }
}

package ndprove.session.handler;

import java.util.List;
import ndprove.curry.prompt.IntegerNotation;
import ndprove.session.turn.Turn;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;

/**
 * Accepts Curry's notation for integers where goals show it. What the history and the proof keep is
 * the reading that works, in Agda.
 */
record IntegerEntries(Turn turn) {
  /** Runs the entry if it has more than its plain reading, and says whether it did. */
  boolean run() {
    IntegerNotation notation =
        turn.surroundings().isNested() ? null : IntegerNotation.in(turn.state().context());
    String typed = turn.entry().text();
    List<String> readings = notation == null ? List.of(typed) : notation.readings(typed);
    if (readings.equals(List.of(typed))) {
      return false;
    }
    Turn plain = turn.inside(turn.state(), turn.entry());
    Turn telling = plain;
    boolean goesOn = plain.failed() && !failsWith(plain, ErrorKind.LIMIT);
    for (int index = 0; goesOn && index < readings.size(); index++) {
      String text = readings.get(index);
      Turn attempt =
          text.equals(typed)
              ? plain
              : turn.inside(turn.state(), new SourceFile(turn.entry().path(), text));
      // The first reading is all on ℕ and the second all on ℤ, which is likelier than any mixture.
      goesOn =
          failsWith(attempt, ErrorKind.TYPE)
              || (index == 0 && failsWith(attempt, ErrorKind.TACTIC));
      telling = index < 2 || !goesOn ? attempt : telling;
    }
    adopt(telling);
    return true;
  }

  private static boolean failsWith(Turn attempt, ErrorKind kind) {
    return attempt.diagnostics().stream().anyMatch(each -> each.isError() && each.kind() == kind);
  }

  private void adopt(Turn attempt) {
    turn.echo(attempt);
    turn.jumpTo(attempt.state());
    if (attempt.entry() != turn.entry()) {
      List<String> reading =
          List.of("It is read as `" + attempt.entry().text().replaceAll("\\s+", " ") + "`.");
      turn.replaceDiagnostics(
          turn.diagnostics().stream()
              .map(each -> (each.isError() ? each.withDetails(reading) : each).at(turn.whole()))
              .toList());
    }
  }
}

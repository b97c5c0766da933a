package ndprove.session.proving;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.print.Printer;
import ndprove.kernel.Value;
import ndprove.proof.Goal;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;

/** Lays out goals, and names with their types. */
public final class GoalView {
  private static final int MOST_SUBTERMS = 2000;
  private static final int MOST_SUMMARISED = 6;

  private GoalView() {}

  /** {@code label : type}. After a long label, a type that does not fit starts on the next line. */
  public static Output typing(String label, Value type, Context context) {
    return labelled(
        Line.Style.CODE, label + " : ", type, context.printer().cutAfter(MOST_SUBTERMS));
  }

  /** The first goal in full, and a line for each of the next few. */
  public static List<Output> first(List<Goal> goals) {
    if (goals.isEmpty()) {
      return List.of(Output.success("no goal is left; `qed` finishes the proof"));
    }
    List<Output> lines = inFull(goals.get(0));
    List<String> summaries = summaries(goals.subList(0, Math.min(goals.size(), MOST_SUMMARISED)));
    for (String summary : summaries.subList(1, summaries.size())) {
      lines.add(Output.fitted(Line.Style.ASIDE, width -> cut(summary, width)));
    }
    if (goals.size() > MOST_SUMMARISED) {
      lines.add(Output.aside("… " + goals.size() + " goals in all; :goals shows them"));
    }
    return lines;
  }

  public static List<Output> all(List<Goal> goals) {
    if (goals.size() < 2) {
      return first(goals);
    }
    List<Output> lines = new ArrayList<>();
    for (int index = 0; index < goals.size(); index++) {
      lines.add(Output.aside("goal " + (index + 1) + " of " + goals.size()));
      lines.addAll(inFull(goals.get(index)));
    }
    return lines;
  }

  public static List<String> summaries(List<Goal> goals) {
    List<String> lines = new ArrayList<>();
    for (Goal goal : goals) {
      lines.add("goal " + (lines.size() + 1) + ": " + goal.context().show(goal.shown()));
    }
    return lines;
  }

  /** The hypotheses, of which neighbours of one type share a line, and then the claim. */
  private static List<Output> inFull(Goal goal) {
    Printer printer = goal.context().printer().cutAfter(MOST_SUBTERMS);
    List<Output> lines = new ArrayList<>();
    List<Goal.Hypothesis> hypotheses = goal.hypotheses();
    List<String> types =
        hypotheses.stream().map(hypothesis -> printer.print(hypothesis.type())).toList();
    StringBuilder names = new StringBuilder();
    for (int index = 0; index < hypotheses.size(); index++) {
      names.append(hypotheses.get(index).name()).append(' ');
      if (index + 1 == types.size() || !types.get(index + 1).equals(types.get(index))) {
        lines.add(labelled(Line.Style.CODE, names + ": ", hypotheses.get(index).type(), printer));
        names.setLength(0);
      }
    }
    lines.add(labelled(Line.Style.GOAL, "⊢ ", goal.shown(), printer));
    return lines;
  }

  private static Output labelled(Line.Style style, String lead, Value value, Printer printer) {
    return Output.fitted(
        style,
        width -> {
          String text = printer.print(value, width, Prose.widthOf(lead));
          boolean fits = text.indexOf('\n') < 0 && Prose.widthOf(lead + text) <= width;
          return fits || Prose.widthOf(lead) <= width / 8
              ? lead + text
              : lead.stripTrailing() + "\n  " + printer.print(value, width, 2);
        });
  }

  private static String cut(String text, int width) {
    return Prose.widthOf(text) <= width
        ? text
        : text.substring(0, text.offsetByCodePoints(0, width - 1)) + "…";
  }
}

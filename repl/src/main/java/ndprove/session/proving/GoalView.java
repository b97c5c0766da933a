package ndprove.session.proving;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import ndprove.curry.prompt.IntegerNotation;
import ndprove.elab.context.Context;
import ndprove.elab.print.Printer;
import ndprove.kernel.Value;
import ndprove.proof.Proof;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Expression;

/** Lays out goals, and names with their types. */
public final class GoalView {
  // A type is cut short after this many subterms, which is several screens.
  private static final int MOST_SUBTERMS = 2000;
  // After a step, this many goals get a line.
  private static final int MOST_SUMMARISED = 6;
  // Of more hypotheses than fit on a screen, a step shows only the latest few. Otherwise each step
  // of a long proof would be slower than the one before.
  private static final int MOST_HYPOTHESES = 40;
  private static final int LATEST_HYPOTHESES = 8;

  private GoalView() {}

  /** {@code label : type}. After a long label, a type that does not fit starts on the next line. */
  public static Output typing(String label, Value type, Context context) {
    Expression written = printerFor(context).apply(type);
    return labelled(Line.Style.CODE, label + " : ", written);
  }

  private static Function<Value, Expression> printerFor(Context context) {
    Printer printer = context.printer().cutAfter(MOST_SUBTERMS);
    return printer.respelling(IntegerNotation.respelling(context))::expression;
  }

  /** On one line. */
  public static String claimOf(Proof proof, Goal goal) {
    return show(proof.shown(goal), goal.context());
  }

  /** Each hypothesis on one line. */
  public static List<String> factsOf(Proof proof, Goal goal) {
    return goal.hypotheses().stream()
        .map(each -> each.name() + " : " + show(proof.shown(each), goal.context()))
        .toList();
  }

  /** On one line, in the notation of goals. */
  public static String show(Value value, Context context) {
    return SourcePrinter.print(printerFor(context).apply(value));
  }

  /** The first goal, and a line for each of the next few. */
  public static List<Output> first(Proof proof) {
    List<Goal> goals = proof.goals();
    if (goals.isEmpty()) {
      return List.of(Output.success("no goal is left; `qed` finishes the proof"));
    }
    List<Output> lines = inFull(proof, goals.get(0), true);
    for (int index = 1; index < Math.min(goals.size(), MOST_SUMMARISED); index++) {
      String summary = summary(proof, index);
      lines.add(Output.fitted(Line.Style.ASIDE, width -> Prose.cut(summary, width)));
    }
    if (goals.size() > MOST_SUMMARISED) {
      lines.add(Output.aside("… " + goals.size() + " goals in all; :goals shows them"));
    }
    return lines;
  }

  public static List<Output> all(Proof proof) {
    List<Goal> goals = proof.goals();
    List<Output> lines = new ArrayList<>();
    for (int index = 0; index < goals.size(); index++) {
      if (goals.size() > 1) {
        lines.add(Output.aside("goal " + (index + 1) + " of " + goals.size()));
      }
      lines.addAll(inFull(proof, goals.get(index), false));
    }
    return goals.isEmpty() ? first(proof) : lines;
  }

  public static List<String> summaries(Proof proof) {
    return IntStream.range(0, proof.goals().size())
        .mapToObj(index -> summary(proof, index))
        .toList();
  }

  private static String summary(Proof proof, int index) {
    Goal goal = proof.goals().get(index);
    return "goal " + (index + 1) + ": " + unknownOf(goal, proof) + claimOf(proof, goal);
  }

  private static String unknownOf(Goal goal, Proof proof) {
    String unknown = proof.unknownOf(goal);
    return unknown == null ? "" : unknown + " : ";
  }

  /** The hypotheses, of which neighbours of one type share a line, and then the claim. */
  private static List<Output> inFull(Proof proof, Goal goal, boolean briefly) {
    Function<Value, Expression> printer = printerFor(goal.context());
    List<Output> lines = new ArrayList<>();
    List<Hypothesis> all = goal.hypotheses();
    boolean cut = briefly && all.size() > MOST_HYPOTHESES;
    List<Hypothesis> hypotheses = all.subList(cut ? all.size() - LATEST_HYPOTHESES : 0, all.size());
    if (cut) {
      lines.add(Output.aside("… " + all.size() + " hypotheses in all; :goals shows them"));
    }
    List<Expression> types =
        hypotheses.stream().map(hypothesis -> printer.apply(proof.shown(hypothesis))).toList();
    StringBuilder names = new StringBuilder();
    for (int index = 0; index < hypotheses.size(); index++) {
      names.append(hypotheses.get(index).name()).append(' ');
      if (index + 1 == types.size() || !types.get(index + 1).equals(types.get(index))) {
        lines.add(labelled(Line.Style.CODE, names + ": ", types.get(index)));
        names.setLength(0);
      }
    }
    lines.add(
        labelled(Line.Style.GOAL, "⊢ " + unknownOf(goal, proof), printer.apply(proof.shown(goal))));
    return lines;
  }

  private static Output labelled(Line.Style style, String lead, Expression type) {
    return Output.fitted(
        style,
        width -> {
          String text = SourcePrinter.print(type, width, Prose.widthOf(lead));
          boolean fits = text.indexOf('\n') < 0 && Prose.widthOf(lead + text) <= width;
          return fits || Prose.widthOf(lead) <= width / 8
              ? lead + text
              : lead.stripTrailing() + "\n  " + SourcePrinter.print(type, width, 2);
        });
  }
}

package ndprove.session;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import ndprove.elab.Context;
import ndprove.elab.print.Printer;
import ndprove.kernel.Value;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.output.Wrapping;

/** Lays out goals, and names with their types. */
final class GoalView {
  private static final int MOST_SUBTERMS = 2000;
  private static final int MOST_SUMMARISED = 6;

  private GoalView() {}

  /** {@code label : type}. After a long label, a type that does not fit starts on the next line. */
  static Output typing(String label, Value type, Context context) {
    Printer printer = context.printer().cutAfter(MOST_SUBTERMS);
    return Output.fitted(Line.Style.CODE, width -> labelled(label + " : ", type, printer, width));
  }

  private static String labelled(String lead, Value value, Printer printer, int width) {
    String text = printer.print(value, width, Wrapping.widthOf(lead));
    boolean fits = text.indexOf('\n') < 0 && Wrapping.widthOf(lead + text) <= width;
    return fits || Wrapping.widthOf(lead) <= width / 8
        ? lead + text
        : lead.stripTrailing() + "\n  " + printer.print(value, width, 2);
  }

  /** The hypotheses, of which neighbours of one type share a line, and then the claim. */
  static List<Output> goal(Context context, Value claim) {
    Printer printer = context.printer().cutAfter(MOST_SUBTERMS);
    List<Output> lines = new ArrayList<>();
    List<Context.Local> locals = context.locals();
    for (int start = 0; start < locals.size(); ) {
      Context.Local first = locals.get(start);
      StringJoiner names = new StringJoiner(" ");
      String type = printer.print(first.type());
      do {
        names.add(locals.get(start++).name());
      } while (start < locals.size() && printer.print(locals.get(start).type()).equals(type));
      lines.add(
          Output.fitted(
              Line.Style.CODE, width -> labelled(names + " : ", first.type(), printer, width)));
    }
    lines.add(Output.fitted(Line.Style.GOAL, width -> labelled("⊢ ", claim, printer, width)));
    return lines;
  }

  /** A line for each of the goals after the first, as many as fit at a glance. */
  static List<Output> waiting(List<String> summaries) {
    List<Output> lines = new ArrayList<>();
    for (String summary : summaries.subList(1, Math.min(summaries.size(), MOST_SUMMARISED))) {
      lines.add(Output.fitted(Line.Style.ASIDE, width -> cut(summary, width)));
    }
    if (summaries.size() > MOST_SUMMARISED) {
      lines.add(Output.aside("… " + summaries.size() + " goals in all; :goals shows them"));
    }
    return lines;
  }

  private static String cut(String text, int width) {
    return Wrapping.widthOf(text) <= width
        ? text
        : text.substring(0, text.offsetByCodePoints(0, width - 1)) + "…";
  }
}

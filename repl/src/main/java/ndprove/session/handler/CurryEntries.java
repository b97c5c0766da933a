package ndprove.session.handler;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import ndprove.check.Verdict;
import ndprove.curry.parse.TopLevelItem;
import ndprove.curry.prompt.AgdaValues;
import ndprove.curry.prompt.PromptExpression;
import ndprove.curry.prompt.PromptModule;
import ndprove.curry.run.Datum;
import ndprove.limit.Worker;
import ndprove.session.inspect.TreeView;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;
import ndprove.session.report.Paint;
import ndprove.session.report.Summary;
import ndprove.session.turn.Turn;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** The entries that are read as Curry. */
record CurryEntries(Turn turn) {
  /** A longer value is cut short: this is about a screen. */
  private static final int LONGEST_VALUE = 2000;

  void run() {
    List<TopLevelItem> items = TopLevelItem.in(turn.entry());
    if (!isDeclaration(items)) {
      evaluate(turn.entry().whole());
    } else if (items.stream().allMatch(item -> item.kind() == TopLevelItem.Kind.HEADER)) {
      turn.leaveNoTrace();
    } else if (turn.state().proof() == null) {
      new CurryDeclarations(turn).enter(items);
    } else {
      new DeclarationEntries(turn).beforeOpenProof();
    }
  }

  /** False also for text that is no Curry at all. */
  boolean isDeclaration() {
    try {
      return isDeclaration(TopLevelItem.in(turn.entry()));
    } catch (DiagnosticException noCurry) {
      return false;
    }
  }

  /** {@code x :: Int} alone is an expression. */
  private static boolean isDeclaration(List<TopLevelItem> items) {
    return items.stream()
        .anyMatch(
            item ->
                item.kind() != TopLevelItem.Kind.EXPRESSION
                    && item.kind() != TopLevelItem.Kind.SIGNATURE);
  }

  /** Whether the text is an expression of Curry, and mentions no hypothesis of the goal. */
  boolean reads(Span text) {
    try {
      expression(text).type();
      return TopLevelItem.in(new SourceFile("<input>", text.text())).stream()
          .flatMap(item -> item.mentions().stream())
          .allMatch(word -> turn.state().context().local(word) == null);
    } catch (DiagnosticException noCurry) {
      return false;
    }
  }

  void type(Span text) {
    turn.say(Output.wrapped(Line.Style.CODE, text.text() + " :: " + expression(text).type(), 2));
  }

  /** Shows a definition as it was written, and says whether there is one. */
  boolean print(Span name) {
    PromptModule module = CurryDeclarations.moduleOf(turn.state().workspace());
    List<TopLevelItem> items =
        Stream.concat(TopLevelItem.in(module.file()).stream(), module.typed().stream())
            .filter(item -> item.defines().contains(name.text().replaceAll("[()]", "")))
            .toList();
    items.forEach(item -> turn.say(Output.verbatim(Line.Style.CODE, item.span().text())));
    return !items.isEmpty();
  }

  void evaluate(Span text) {
    list(text, value -> value.toString());
  }

  /** The lazy values of a Curry constant, with the constructors of the translation. */
  void valuesInAgda(Span name) {
    list(name, value -> SourcePrinter.print(AgdaValues.of(value)));
  }

  private void list(Span text, Function<Datum, String> printer) {
    Worker.announce("evaluating");
    PromptExpression.Result result =
        expression(text).evaluate(TreeView.MOST_VALUES + 1, turn.project().loader());
    if (result instanceof PromptExpression.Judged judged) {
      answer(judged.verdict(), text);
      return;
    }
    PromptExpression.Values found = (PromptExpression.Values) result;
    int count = Math.min(found.values().size(), TreeView.MOST_VALUES);
    for (int index = 0; index < count; index++) {
      String bindings = found.bindings().get(index);
      String line =
          (bindings.isEmpty() ? "" : "{" + bindings + "} ")
              + printer.apply(found.values().get(index));
      turn.say(Output.wrapped(Line.Style.CODE, Prose.cut(line, LONGEST_VALUE), 2));
    }
    String total = Prose.counted(count, "value");
    if (found.values().size() > count) {
      total = "… the first " + total;
    } else if (!found.complete()) {
      total += " so far; the search was cut off, or reached a run-time error";
    }
    turn.say(Output.aside(total));
  }

  /** A property without a name cannot wait for a proof. */
  private void answer(Verdict verdict, Span place) {
    if (verdict.answer() == Verdict.Answer.REFUTED) {
      throw new DiagnosticException(refutation("this property", verdict).at(place));
    } else if (!verdict.holds()) {
      throw new DiagnosticException(
          ErrorKind.UNSOLVED,
          place,
          "this property is open: " + verdict.summary(),
          "Give it a name, and `:prove` opens its proof.");
    }
    turn.say(Output.success(verdict.answer().label()));
  }

  static Diagnostic refutation(String subject, Verdict verdict) {
    return Diagnostic.error(
            ErrorKind.TACTIC, verdict.span(), subject + " is refuted: " + verdict.summary())
        .withDetails(verdict.details());
  }

  static List<Output> linesOf(Verdict verdict) {
    Line.Style style = verdict.holds() ? Line.Style.SUCCESS : Line.Style.PROSE;
    return Summary.linesOf(verdict, Paint.NONE).stream()
        .map(line -> Output.wrapped(style, line, 4))
        .toList();
  }

  private PromptExpression expression(Span text) {
    return new PromptExpression(
        CurryDeclarations.moduleOf(turn.state().workspace()),
        text,
        turn.project().loader().includes());
  }
}

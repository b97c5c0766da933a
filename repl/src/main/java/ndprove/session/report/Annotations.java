package ndprove.session.report;

import java.util.ArrayList;
import java.util.List;
import ndprove.check.FileReport;
import ndprove.check.Reliance;
import ndprove.check.Verdict;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.Span;

/** Workflow commands, which GitHub Actions shows beside the lines that they name. */
final class Annotations {
  private Annotations() {}

  static String of(Diagnostic diagnostic) {
    List<String> lines = new ArrayList<>(DiagnosticText.explanationOf(diagnostic));
    lines.add(0, Paint.harmless(diagnostic.message()));
    String level = diagnostic.isError() ? "error" : "warning";
    return command(
        level, placeOf(diagnostic.span()), level + "[" + diagnostic.kind().label() + "]", lines);
  }

  /** For all in a report but its diagnostics. */
  static List<String> ofFindings(FileReport report) {
    List<String> commands = new ArrayList<>();
    if (report.unusable() != null) {
      commands.add(
          command(
              "error",
              "file=" + property(report.path()),
              "not checked",
              List.of(Paint.harmless(report.unusable()))));
    }
    for (Verdict verdict : report.verdicts()) {
      if (!verdict.holds()) {
        commands.add(
            command(
                "error",
                placeOf(verdict.span()),
                verdict.answer().label(),
                Summary.linesOf(verdict, Paint.NONE)));
      }
    }
    for (Reliance reliance : report.reliances()) {
      commands.add(
          command(
              "warning",
              placeOf(reliance.span()),
              "postulate",
              List.of(Paint.harmless(reliance.sentence()))));
    }
    return commands;
  }

  private static String placeOf(Span span) {
    String start =
        "file=" + property(span.source().path()) + ",line=" + span.line() + ",col=" + span.column();
    int lastLine = span.source().lineOf(span.end());
    return start
        + (lastLine == span.line()
            ? ",endColumn=" + span.source().columnOf(span.end())
            : ",endLine=" + lastLine);
  }

  private static String command(String level, String place, String title, List<String> lines) {
    return "::"
        + level
        + " "
        + place
        + ",title="
        + property(title)
        + "::"
        + data(String.join("\n", lines));
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(Paint.harmless(text)).replace(":", "%3A").replace(",", "%2C");
  }
}

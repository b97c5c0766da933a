package ndprove.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ndprove.check.Verdict;
import ndprove.session.report.DiagnosticText;
import ndprove.session.report.Paint;
import ndprove.session.report.Summary;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.Span;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Diagnostics and verdicts as the protocol has them. */
final class Markers {
  private Markers() {}

  static List<org.eclipse.lsp4j.Diagnostic> of(Analysis.Findings findings, String path) {
    return Stream.concat(
            findings.diagnostics().stream().map(diagnostic -> of(diagnostic, path)),
            findings.verdicts().stream().map(Markers::of))
        .toList();
  }

  /** One that lies in another file, such as an import, is shown at the top of this one. */
  private static org.eclipse.lsp4j.Diagnostic of(Diagnostic diagnostic, String path) {
    boolean isHere = diagnostic.span().source().path().equals(path);
    return marker(
        isHere ? diagnostic.span() : Span.NOWHERE,
        (isHere ? "" : diagnostic.span() + ": ") + textOf(diagnostic),
        diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        diagnostic.kind().label());
  }

  private static org.eclipse.lsp4j.Diagnostic of(Verdict verdict) {
    DiagnosticSeverity severity =
        verdict.holds()
            ? DiagnosticSeverity.Hint
            : verdict.answer() == Verdict.Answer.REFUTED
                ? DiagnosticSeverity.Error
                : DiagnosticSeverity.Warning;
    return marker(
        verdict.span(),
        String.join("\n", Summary.linesOf(verdict, Paint.NONE)),
        severity,
        verdict.answer().label());
  }

  static String textOf(Diagnostic diagnostic) {
    List<String> lines = new ArrayList<>(DiagnosticText.explanationOf(diagnostic));
    lines.add(0, diagnostic.message());
    return String.join("\n", lines);
  }

  private static org.eclipse.lsp4j.Diagnostic marker(
      Span place, String text, DiagnosticSeverity severity, String code) {
    return new org.eclipse.lsp4j.Diagnostic(Positions.of(place), text, severity, "ndprove", code);
  }
}

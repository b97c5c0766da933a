package ndprove.session.turn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import ndprove.session.output.Prose;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.source.Diagnostic;

/** Diagnostics as a transcript records them: without their places, and the errors first. */
final class RecordedDiagnostics {
  private RecordedDiagnostics() {}

  static List<String> linesOf(List<Diagnostic> diagnostics) {
    List<Diagnostic> ordered = new ArrayList<>(diagnostics);
    ordered.sort(Comparator.comparing(Diagnostic::severity));
    List<String> lines = new ArrayList<>();
    for (Diagnostic diagnostic : ordered) {
      lines.addAll(Prose.wrap(diagnostic.headline(), Transcript.WIDTH, 2));
      Diagnostic.Mismatch mismatch = diagnostic.mismatch();
      if (mismatch != null) {
        lines.add("  expected: " + mismatch.expected().text());
        lines.add("  actual:   " + mismatch.actual().text());
      }
      for (String detail : diagnostic.details()) {
        lines.addAll(Prose.wrap("  " + detail, Transcript.WIDTH, 4));
      }
    }
    return lines;
  }
}

package ndprove.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.search.refute.Refutation;
import ndprove.search.refute.Refuter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.verify.FilledFile;
import ndprove.verify.Verifier;

/** What can be done with one hole of a file. Call it inside a worker. */
public record HoleActions(EditedFile file, Hole hole) {
  /** For the first hole that a selection touches. */
  public static Optional<HoleActions> between(EditedFile file, int start, int end) {
    return file.holeBetween(start, end).map(hole -> new HoleActions(file, hole));
  }

  public List<String> splittable() {
    return ClauseSplit.around(file, hole).map(ClauseSplit::variables).orElse(List.of());
  }

  /**
   * The text of the file with a clause for each case of the variable.
   *
   * @throws DiagnosticException if those clauses would not check
   */
  public String split(String variable) {
    if (!splittable().contains(variable)) {
      throw new DiagnosticException(
          ErrorKind.TACTIC, hole.span(), variable + " is no variable of this clause");
    }
    String text = ClauseSplit.around(file, hole).orElseThrow().on(variable);
    List<Diagnostic> before = errorsOf(file);
    List<Diagnostic> after = errorsOf(file.changedTo(new SourceFile(file.source().path(), text)));
    if (after.size() > before.size()) {
      throw new DiagnosticException(
          ErrorKind.TACTIC,
          hole.span(),
          "the clauses for the cases of " + variable + " would not check",
          "Split it by hand to see why.");
    }
    return text;
  }

  private static List<Diagnostic> errorsOf(EditedFile version) {
    return version.outcome().diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  /**
   * Searches for a proof. The result has the verdict, and the file with the proof if one is found.
   */
  public FilledFile auto(boolean allowPostulates) {
    EditedFile whole = file.whole();
    return Verifier.fillOne(
        whole.source(),
        whole.outcome(),
        whole.importer(),
        Verifier.Plan.thorough(allowPostulates),
        whole.holeAt(hole.span().start()).orElseThrow());
  }

  /** Searches for a counterexample, and gives the lines that say what came of it. */
  public List<String> refute() {
    Context context = hole.context();
    Refutation result = Refuter.refute(context.variables(), hole.type(), Refuter.THOROUGH);
    List<String> lines = new ArrayList<>(result.details(context::show));
    String summary = result.summary(context::show);
    lines.add(0, result instanceof Refutation.Counterexample ? "refuted  " + summary : summary);
    return lines;
  }
}

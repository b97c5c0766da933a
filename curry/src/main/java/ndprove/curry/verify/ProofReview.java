package ndprove.curry.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import ndprove.check.Judgement;
import ndprove.curry.core.Unsupported;
import ndprove.elab.Outcome;
import ndprove.kernel.Constant;
import ndprove.load.Checked;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Whether an Agda file proves a property as it is translated now, and if not, why. */
record ProofReview(Standing standing, String reason, @Nullable Theorem theorem) {
  /** What a file that counts has. */
  record Theorem(Judgement judgement, SourceFile source) {}

  enum Standing {
    COUNTS,
    /** It has the current statement, and the proof has a hole. */
    OPEN,
    /** It states something else, or defines the program differently. */
    STALE,
    FAULTY
  }

  static ProofReview of(Path file, List<TranslatedProperty> statements, Loader loader) {
    try {
      Checked checked = loader.check(file, SourceFiles.read(file));
      return of(checked.outcome(), checked.source(), statements);
    } catch (IOException unreadable) {
      return new ProofReview(Standing.FAULTY, SourceFiles.reason(unreadable), null);
    } catch (DiagnosticException notText) {
      return new ProofReview(Standing.FAULTY, notText.diagnostic().message(), null);
    }
  }

  /** For a module that imports the prelude alone. */
  static ProofReview of(SourceFile proof, List<TranslatedProperty> statements) {
    return of(Loader.checkOnPrelude(proof), proof, statements);
  }

  private static ProofReview of(
      Outcome outcome, SourceFile source, List<TranslatedProperty> statements) {
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      if (diagnostic.isError()) {
        String reason = "line " + diagnostic.span().line() + ": " + diagnostic.headline();
        return new ProofReview(Standing.FAULTY, reason, null);
      }
    }
    String difference = "the property has no translation";
    for (int index = statements.size() - 1; index >= 0; index--) {
      TranslatedProperty statement = statements.get(index);
      Constant theorem = outcome.lastNamed(statement.agdaName());
      Constant current =
          Loader.checkOnPrelude(statement.module("Current")).lastNamed(statement.agdaName());
      if (theorem == null || current == null) {
        difference = "it does not state " + statement.agdaName();
        continue;
      }
      Judgement judgement = Judgement.of(theorem, current);
      String misstatement = judgement.misstatement();
      if (misstatement == null) {
        return ofCurrent(statement, judgement, source);
      }
      difference = misstatement;
    }
    return new ProofReview(Standing.STALE, difference, null);
  }

  private static ProofReview ofCurrent(
      TranslatedProperty statement, Judgement judgement, SourceFile source) {
    if (!judgement.holds()) {
      return new ProofReview(Standing.OPEN, "the proof rests on a hole or a postulate", null);
    }
    Unsupported doubt = statement.doubt();
    return doubt == null
        ? new ProofReview(Standing.COUNTS, "", new Theorem(judgement, source))
        : new ProofReview(Standing.FAULTY, "it does not carry over to Curry: " + doubt, null);
  }
}

package ndprove.curry.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import ndprove.check.Correspondence;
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
record ProofReview(Standing standing, String reason, @Nullable SourceFile source) {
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
      return of(loader.check(file, SourceFiles.read(file)), statements);
    } catch (IOException unreadable) {
      return new ProofReview(Standing.FAULTY, SourceFiles.reason(unreadable), null);
    } catch (DiagnosticException notText) {
      return new ProofReview(Standing.FAULTY, notText.diagnostic().message(), null);
    }
  }

  private static ProofReview of(Checked checked, List<TranslatedProperty> statements) {
    for (Diagnostic diagnostic : checked.outcome().diagnostics()) {
      if (diagnostic.isError()) {
        String reason = "line " + diagnostic.span().line() + ": " + diagnostic.headline();
        return new ProofReview(Standing.FAULTY, reason, null);
      }
    }
    String difference = "the property has no translation";
    for (int index = statements.size() - 1; index >= 0; index--) {
      TranslatedProperty statement = statements.get(index);
      Constant theorem = named(statement.agdaName(), checked.outcome());
      Constant current =
          named(statement.agdaName(), TranslatedProperty.check(statement.module("Current")));
      if (theorem == null || current == null) {
        difference = "it does not state " + statement.agdaName();
        continue;
      }
      Correspondence correspondence = new Correspondence();
      if (correspondence.same(current.typeTerm(), theorem.typeTerm())) {
        return ofCurrent(statement, theorem, checked.source());
      }
      difference = correspondence.difference();
    }
    return new ProofReview(Standing.STALE, difference, null);
  }

  private static ProofReview ofCurrent(
      TranslatedProperty statement, Constant theorem, SourceFile source) {
    if (!theorem.isAdmitted() || !theorem.assumptions().isEmpty()) {
      return new ProofReview(Standing.OPEN, "the proof rests on a hole or a postulate", null);
    }
    Unsupported doubt = statement.doubt();
    return doubt == null
        ? new ProofReview(Standing.COUNTS, "", source)
        : new ProofReview(Standing.FAULTY, "it does not carry over to Curry: " + doubt, null);
  }

  private static @Nullable Constant named(String name, Outcome outcome) {
    Constant found = null;
    for (Constant constant : outcome.defined()) {
      found = constant.name().equals(name) ? constant : found;
    }
    return found;
  }
}

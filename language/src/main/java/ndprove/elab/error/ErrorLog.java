package ndprove.elab.error;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.context.Hole;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;

/** The errors and holes of one run, and what they excuse in the text after them. */
public final class ErrorLog {
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Hole> holes = new ArrayList<>();
  private final List<Diagnostic> undetermined = new ArrayList<>();
  private final Set<String> excused = new HashSet<>();
  private int errors;
  // After a failed import any name might have come from it.
  private boolean scopeIncomplete;

  /** Runs an action, and says whether it ended without an error of its own. */
  public boolean succeeds(Runnable action) {
    try {
      action.run();
      return true;
    } catch (DiagnosticException error) {
      report(error.diagnostic());
    } catch (CascadingError consequence) {
      reportIfFirst(consequence.diagnostic());
    }
    return false;
  }

  /** Whether there has been no error and no hole. */
  public boolean isClean() {
    return errors == 0 && holes.isEmpty();
  }

  public List<Hole> holes() {
    return holes;
  }

  public List<Diagnostic> undetermined() {
    return undetermined;
  }

  public void report(Diagnostic diagnostic) {
    errors += diagnostic.isError() ? 1 : 0;
    diagnostics.add(diagnostic);
  }

  /** Gives an action that takes back all that is reported from now on. */
  public Runnable undoPoint() {
    int count = diagnostics.size();
    int errorCount = errors;
    return () -> {
      diagnostics.subList(count, diagnostics.size()).clear();
      errors = errorCount;
    };
  }

  /** Reports an error ahead of those at later places, which were found first but follow from it. */
  public void reportAsCause(Diagnostic cause) {
    int place = diagnostics.size();
    while (place > 0 && diagnostics.get(place - 1).span().start() > cause.span().start()) {
      place--;
    }
    errors++;
    diagnostics.add(place, cause);
  }

  public void reportIfFirst(Diagnostic diagnostic) {
    if (isClean()) {
      report(diagnostic);
    } else {
      undetermined.add(diagnostic);
    }
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public void keepHoles(List<Hole> found, List<Diagnostic> openBesideThem) {
    holes.addAll(found);
    undetermined.addAll(openBesideThem);
  }

  /** An error about something missing, which may be missing only because of an earlier error. */
  public RuntimeException unlessScopeIncomplete(Diagnostic diagnostic) {
    return scopeIncomplete ? new CascadingError(diagnostic) : new DiagnosticException(diagnostic);
  }

  /** Notes words of which some would have been defined, but for an error that has been reported. */
  public void excuse(List<String> words) {
    excused.addAll(words);
  }

  /** Whether an earlier error explains why this name is not in scope. */
  public boolean isExcused(String name) {
    return scopeIncomplete || excused.contains(name);
  }

  public void markScopeIncomplete() {
    scopeIncomplete = true;
  }
}

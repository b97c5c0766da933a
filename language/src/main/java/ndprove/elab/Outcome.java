package ndprove.elab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.admit.AdmissionLog;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.kernel.Step;
import ndprove.syntax.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What came of checking some declarations.
 *
 * @param topLevel the scope after them, with whatever could be defined in spite of errors
 * @param diagnostics errors and warnings, apart from the holes
 * @param undetermined implicit arguments and constraints that stay open next to a hole
 * @param defined the named top-level and module-level constants, in order
 * @param groups what the kernel admitted, in order
 * @param boundaries the offsets of the declarations before which everything was with the kernel
 */
public record Outcome(
    TopLevel topLevel,
    List<Diagnostic> diagnostics,
    List<Hole> holes,
    List<Diagnostic> undetermined,
    List<Constant> defined,
    List<AdmissionLog.Group> groups,
    List<AdmissionLog.Acceleration> accelerations,
    Set<Integer> boundaries) {

  /** Whether there is an error other than a hole. */
  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  /** Whether everything was admitted with no hole. It may still rest on postulates. */
  public boolean isComplete() {
    return !hasErrors() && holes.isEmpty();
  }

  /** The named constants, and then all others that went to the kernel. */
  public Set<Constant> constants() {
    Set<Constant> all = new LinkedHashSet<>(defined);
    for (AdmissionLog.Group group : groups) {
      for (Step step : group.steps()) {
        all.add(step.constant());
      }
    }
    return all;
  }

  /** The constants of this name, of which each module may have one. */
  public List<Constant> named(String name) {
    return defined.stream().filter(constant -> constant.name().equals(name)).toList();
  }

  public @Nullable Constant lastNamed(String name) {
    List<Constant> named = named(name);
    return named.isEmpty() ? null : named.get(named.size() - 1);
  }

  /**
   * The definition that one of the holes is in; null if it is in none, as in a module's argument.
   */
  public @Nullable Constant ownerOf(Hole hole) {
    Constant owner = null;
    for (Constant constant : named(hole.owner())) {
      owner = Origin.of(constant).span().start() <= hole.span().start() ? constant : owner;
    }
    return owner;
  }

  public List<Hole> holesInOrder() {
    return holes.stream().sorted(Comparator.comparingInt(hole -> hole.span().start())).toList();
  }

  /** The diagnostics with an error for each hole, in the order of the source. */
  public List<Diagnostic> problems() {
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    for (Hole hole : holes) {
      all.add(hole.diagnostic());
    }
    if (all.size() > 1) {
      all.sort(Comparator.comparingInt(problem -> problem.span().start()));
    }
    return all;
  }
}

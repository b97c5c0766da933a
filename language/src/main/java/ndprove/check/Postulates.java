package ndprove.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.Outcome;
import ndprove.elab.admit.AdmissionLog;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.kernel.Step;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;

/** What rests on a postulate, as the kernel recorded it. */
public final class Postulates {
  private static final String ADVICE =
      "Prove it, or pass --allow-postulates to list what rests on it.";

  private Postulates() {}

  /** An error for each postulate that is declared, and for the first use of each imported one. */
  public static List<Diagnostic> errors(Outcome outcome) {
    List<Constant> constants = new ArrayList<>();
    for (AdmissionLog.Group group : outcome.groups()) {
      for (Step step : group.steps()) {
        if (!step.constant().assumptions().isEmpty()) {
          constants.add(step.constant());
        }
      }
    }
    List<Diagnostic> errors = new ArrayList<>();
    Set<Constant> reported = new HashSet<>();
    for (Constant constant : constants) {
      if (isWritten(constant) && reported.add(constant)) {
        errors.add(error(constant, constant + " is a postulate: it is assumed, not proved"));
      }
    }
    // A name that the user wrote says more than that of an auxiliary function.
    constants.addAll(0, outcome.defined());
    for (Constant constant : constants) {
      for (Constant postulate : under(constant)) {
        if (reported.add(postulate)) {
          errors.add(
              error(
                  constant,
                  constant
                      + " rests on the postulate "
                      + postulate
                      + " of "
                      + Origin.of(postulate).module()));
        }
      }
    }
    return errors;
  }

  /** Each of the constants that rests on a postulate other than itself. */
  public static List<Reliance> reliances(List<Constant> constants) {
    List<Reliance> reliances = new ArrayList<>();
    for (Constant constant : constants) {
      List<String> names = new ArrayList<>();
      Origin origin = Origin.of(constant);
      for (Constant postulate : under(constant)) {
        String module = Origin.of(postulate).module();
        names.add(module.equals(origin.module()) ? postulate.name() : module + "." + postulate);
      }
      if (!names.isEmpty() && origin.role() != Origin.Role.POSTULATE) {
        reliances.add(new Reliance(constant.name(), origin.span(), names));
      }
    }
    return reliances;
  }

  private static List<Constant> under(Constant constant) {
    if (!constant.isAdmitted() || constant.assumptions().isEmpty()) {
      return List.of();
    }
    List<Constant> postulates = new ArrayList<>();
    for (Constant assumption : constant.assumptions()) {
      if (isWritten(assumption)) {
        postulates.add(assumption);
      }
    }
    return postulates;
  }

  // Holes and faulty definitions are assumed as well, and have errors of their own.
  private static boolean isWritten(Constant constant) {
    return Origin.of(constant).role() == Origin.Role.POSTULATE;
  }

  private static Diagnostic error(Constant constant, String message) {
    return Diagnostic.error(ErrorKind.POSTULATE, Origin.of(constant).span(), message, ADVICE);
  }
}

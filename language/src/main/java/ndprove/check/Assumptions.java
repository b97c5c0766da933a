package ndprove.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.Outcome;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;

/**
 * What a checked file assumes, as its report says it.
 *
 * @param errors one for each postulate that is declared and for the first use of each imported one,
 *     unless postulates are allowed
 * @param reliances if they are allowed, what rests on them
 */
public record Assumptions(List<Diagnostic> errors, List<Reliance> reliances) {
  private static final String ADVICE =
      "Prove it, or pass --allow-postulates to list what rests on it.";

  public static Assumptions of(Outcome outcome, boolean allowPostulates) {
    List<Diagnostic> errors = new ArrayList<>();
    List<Reliance> reliances = new ArrayList<>();
    List<Judgement> doubts = Judgement.doubtsIn(outcome);
    Set<Constant> reported = new HashSet<>();
    for (Judgement doubt : doubts) {
      if (!allowPostulates && doubt.isPostulate() && reported.add(doubt.constant())) {
        errors.add(error(doubt, "is a postulate: it is assumed, not proved"));
      }
    }
    for (Judgement doubt : doubts) {
      // Where the outcome is incomplete, its holes and faulty definitions have errors of their own.
      if (outcome.isComplete() && !doubt.passes(true)) {
        errors.add(doubt.diagnostic(allowPostulates));
      }
      for (Constant postulate : doubt.postulates()) {
        if (!allowPostulates && reported.add(postulate)) {
          errors.add(
              error(
                  doubt,
                  "rests on the postulate " + postulate + " of " + Origin.of(postulate).module()));
        }
      }
      if (allowPostulates && !doubt.isPostulate() && !doubt.postulates().isEmpty()) {
        reliances.add(relianceOf(doubt));
      }
    }
    return new Assumptions(errors, reliances);
  }

  private static Reliance relianceOf(Judgement doubt) {
    Origin origin = Origin.of(doubt.constant());
    List<String> names = new ArrayList<>();
    for (Constant postulate : doubt.postulates()) {
      String module = Origin.of(postulate).module();
      names.add(module.equals(origin.module()) ? postulate.name() : module + "." + postulate);
    }
    return new Reliance(doubt.constant().name(), origin.span(), names);
  }

  private static Diagnostic error(Judgement doubt, String predicate) {
    Constant constant = doubt.constant();
    return Diagnostic.error(
        ErrorKind.POSTULATE, Origin.of(constant).span(), constant + " " + predicate, ADVICE);
  }
}

package ndprove.curry.translate;

import java.util.List;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Unsupported;
import ndprove.curry.translate.analysis.Demand;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.analysis.Laziness;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Collects the first reason why a proof of one statement would not be true of lazy Curry. */
final class Transfer {
  private final Effects effects;
  private final Scheme scheme;
  private final Span place;
  private @Nullable Unsupported obstacle;

  Transfer(Effects effects, Scheme scheme, Span place) {
    this.effects = effects;
    this.scheme = scheme;
    this.place = place;
  }

  @Nullable Unsupported obstacle() {
    return obstacle;
  }

  private void note(@Nullable Unsupported reason) {
    obstacle = obstacle == null ? reason : obstacle;
  }

  void requireNoError(FlatTerm term) {
    if (effects.of(term).contains(Effect.ABORTS)) {
      String reason =
          "it may reach `error` or divide by zero, which the translation takes for failure";
      note(new Unsupported(reason, place));
    }
  }

  void requireAllValues(FlatTerm term) {
    requireSame(term, false, Demand.FULL);
  }

  void requireAllDerivations(FlatTerm term) {
    requireSame(term, true, Demand.FULL);
  }

  private void requireSame(FlatTerm term, boolean counting, Demand demand) {
    if (!effects.isPure(term)) {
      note(new Laziness(effects, counting, place).hazard(term, demand));
    }
  }

  void cannotCount() {
    String means = scheme == Scheme.CHOICE ? "planned choices" : "fuel";
    note(
        new Unsupported(
            "it counts derivations, which a statement with " + means + " cannot", place));
  }

  /**
   * Equal values on total arguments make operations interchangeable if partial arguments give no
   * result at all, and every partial result is part of a total one.
   */
  void requireStrict(FlatTerm term, List<Variable> parameters) {
    Laziness laziness = new Laziness(effects, false, place);
    if (!laziness.consumes(term, parameters) || laziness.hazard(term, Demand.HEAD) != null) {
      String reason =
          "`<=>` also compares partial arguments and results, which can be stated only for"
              + " a recursion that is known to end, without free variables, `error` or function arguments";
      note(new Unsupported(reason, place));
    }
  }
}

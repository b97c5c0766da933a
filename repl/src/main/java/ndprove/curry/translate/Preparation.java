package ndprove.curry.translate;

import ndprove.curry.translate.analysis.Demand;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.analysis.Laziness;
import ndprove.curry.translate.flat.Fusion;
import ndprove.curry.translate.flat.Inversion;
import ndprove.curry.translate.flat.Lowering;
import ndprove.curry.translate.flat.Specialiser;
import ndprove.curry.translate.flat.Term;
import ndprove.syntax.Span;

/**
 * Brings an operand into a form whose eager translation says what lazy Curry does, if one is found.
 */
final class Preparation {
  private final Effects effects;
  private final Specialiser specialiser;
  private final Inversion inversion;
  private int rewritten;

  Preparation(Effects effects, Specialiser specialiser, Lowering lowering) {
    this.effects = effects;
    this.specialiser = specialiser;
    this.inversion = new Inversion(lowering, effects::isPure);
  }

  /** How many operands have been given a form other than that of the source. */
  int rewritten() {
    return rewritten;
  }

  /** With {@code counting}, the form should also have as many derivations as the source. */
  Term prepare(Term source, boolean counting) {
    Term plain = specialiser.specialise(source);
    Term better = null;
    if (Inversion.guesses(plain)) {
      Term solved = specialiser.specialise(inversion.solve(source));
      better = effects.of(solved).contains(Effect.NEEDS_FUEL) ? null : solved;
    } else if (!isExact(plain, counting)) {
      better = specialiser.specialise(Fusion.fuse(source, effects::isPure));
    }
    if (better == null || !isExact(better, counting)) {
      return plain;
    }
    rewritten++;
    return better;
  }

  private boolean isExact(Term term, boolean counting) {
    return effects.isPure(term)
        || (!effects.of(term).contains(Effect.HIDES_EFFECTS)
            && new Laziness(effects, counting, Span.NOWHERE).hazard(term, Demand.FULL) == null);
  }
}

package ndprove.curry.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.translate.analysis.Demand;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.analysis.Laziness;
import ndprove.curry.translate.rewrite.Fusion;
import ndprove.curry.translate.rewrite.Inversion;
import ndprove.curry.translate.rewrite.Normalisation;
import ndprove.curry.translate.rewrite.Specialiser;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Brings an operand into a form whose eager translation says what lazy Curry does, if one is found.
 */
final class Preparation {
  private final Effects effects;
  private final Specialiser specialiser;
  private final Inversion inversion;

  /** What fusion has made of each term. It is dear, and an operand is prepared several times. */
  private final Map<List<Object>, FlatTerm> tried = new HashMap<>();

  private int rewritten;

  Preparation(Effects effects, Specialiser specialiser, Normalisation normalisation) {
    this.effects = effects;
    this.specialiser = specialiser;
    this.inversion = new Inversion(normalisation, effects::isPure);
  }

  /** How many operands have been given a form other than that of the source. */
  int rewritten() {
    return rewritten;
  }

  /** With {@code counting}, the form should also have as many derivations as the source. */
  FlatTerm prepare(FlatTerm source, boolean counting) {
    FlatTerm plain = specialiser.specialise(source);
    FlatTerm better = improve(source, plain, counting);
    rewritten += better == null ? 0 : 1;
    return better == null ? plain : better;
  }

  /** A form of it whose eager translation has all its values, or null if none is found. */
  @Nullable FlatTerm exact(FlatTerm source, boolean counting) {
    FlatTerm plain = specialiser.specialise(source);
    FlatTerm better = improve(source, plain, counting);
    return better == null && isExact(plain, counting) ? plain : better;
  }

  private @Nullable FlatTerm improve(FlatTerm source, FlatTerm plain, boolean counting) {
    Set<Effect> found = effects.of(plain);
    Predicate<FlatTerm> isExact = term -> isExact(term, counting);
    if (Inversion.guesses(plain)) {
      FlatTerm solved = specialiser.specialise(inversion.solve(source));
      if (lacks(Effect.NEEDS_FUEL).and(isExact).test(solved)) {
        return solved;
      }
    }
    if (!isExact.test(plain)) {
      return fuse(source, isExact);
    } else if (!found.contains(Effect.CHOOSES) || Inversion.guesses(plain)) {
      return null;
    } else if (found.contains(Effect.ABORTS)) {
      return fuse(source, lacks(Effect.ABORTS).and(isExact));
    }
    // A claim about all values would have to be proved for all fuel, though the tree may be finite.
    return found.contains(Effect.NEEDS_FUEL) && FlatTerms.freeVariables(source).isEmpty()
        ? fuse(source, lacks(Effect.NEEDS_FUEL).and(isExact))
        : null;
  }

  private Predicate<FlatTerm> lacks(Effect effect) {
    return term -> !effects.of(term).contains(effect);
  }

  private @Nullable FlatTerm fuse(FlatTerm source, Predicate<FlatTerm> isBetter) {
    for (Fusion.Depth depth : Fusion.Depth.values()) {
      List<Object> attempt = List.of(FlatTerms.skeleton(source), depth);
      FlatTerm earlier = tried.get(attempt);
      // The earlier result has other variables, so it can only tell whether to try.
      if (earlier == null || isBetter.test(earlier)) {
        FlatTerm fused = specialiser.specialise(Fusion.fuse(source, effects::isPure, depth));
        tried.put(attempt, fused);
        if (isBetter.test(fused)) {
          return fused;
        }
      }
    }
    return null;
  }

  private boolean isExact(FlatTerm term, boolean counting) {
    return effects.isPure(term)
        || (!effects.of(term).contains(Effect.HIDES_EFFECTS)
            && new Laziness(effects, counting, Span.NOWHERE).hazard(term, Demand.FULL) == null);
  }
}

package ndprove.curry.translate.measure;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Type;
import org.jspecify.annotations.Nullable;

/**
 * Splits a claim about a list that is cut at a quotient, as in {@code take (length xs `div` 2) xs},
 * into one about every place of the cut, which an induction can prove, and one about the quotient.
 */
final class Halving {
  private Halving() {}

  static boolean divides(FlatTerm term) {
    return quotient(term) != null;
  }

  /** Claims that together imply this one; itself if no guess at them is plausible. */
  static List<Claim> split(Claim claim, Predicate<FlatTerm> isPure, Predicate<Claim> isPlausible) {
    List<FlatTerm> operands = claim.operands();
    FlatTerm test = withoutBindings(operands.get(operands.size() - 1));
    Primitive quotient = quotient(test);
    if (quotient == null
        || !isPure.test(quotient)
        || !FlatTerms.freeVariables(test).containsAll(FlatTerms.freeVariables(quotient))) {
      return List.of(claim);
    }
    Variable place = new Variable("n", Type.INT);
    FlatTerm whole = quotient.left();
    FlatTerm zero = Literal.of(0);
    for (FlatTerm atAnEnd :
        List.of(MeasureTerms.atMost(whole, place), MeasureTerms.atMost(place, zero))) {
      FlatTerm excuse = MeasureTerms.or(atAnEnd, MeasureTerms.atMost(whole, zero));
      Claim general = always(MeasureTerms.or(excuse, replace(test, quotient, place)));
      if (isPlausible.test(general)) {
        return List.of(
            general, concluding(claim, MeasureTerms.not(replace(excuse, place, quotient))));
      }
    }
    return List.of(claim);
  }

  private static Claim always(FlatTerm test) {
    return new Claim.Observe(Claim.Observation.ALWAYS, test);
  }

  private static Claim concluding(Claim claim, FlatTerm test) {
    return claim instanceof Claim.Implies rule
        ? new Claim.Implies(rule.condition(), concluding(rule.conclusion(), test))
        : always(test);
  }

  private static @Nullable Primitive quotient(FlatTerm term) {
    for (FlatTerm part : FlatTerms.all(term)) {
      if (part instanceof Primitive division && division.operator() == Operator.DIVIDE) {
        return division;
      }
    }
    return null;
  }

  private static FlatTerm withoutBindings(FlatTerm term) {
    return term instanceof Let let
        ? withoutBindings(FlatTerms.substitute(let.body(), Map.of(let.variable(), let.value())))
        : FlatTerms.map(term, Halving::withoutBindings);
  }

  private static FlatTerm replace(FlatTerm term, FlatTerm old, FlatTerm fresh) {
    return term.equals(old) ? fresh : FlatTerms.map(term, part -> replace(part, old, fresh));
  }
}

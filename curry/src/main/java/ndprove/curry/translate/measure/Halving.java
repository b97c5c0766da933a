package ndprove.curry.translate.measure;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Type;
import ndprove.curry.translate.measure.Reasoning.Guaranteed;
import ndprove.curry.translate.measure.Reasoning.Inferred;
import ndprove.curry.translate.measure.Reasoning.Law;
import org.jspecify.annotations.Nullable;

/**
 * Splits a lemma about a list that is cut at a quotient, as in {@code take (length xs `div` 2) xs},
 * into one about every place of the cut, which an induction can prove, and one about the quotient.
 */
final class Halving {
  private final Predicate<Guarantee> isPlausible;

  Halving(Predicate<Guarantee> isPlausible) {
    this.isPlausible = isPlausible;
  }

  static boolean divides(FlatTerm term) {
    return quotient(term) != null;
  }

  /** By lemmas that together imply this one; by itself if no guess at them is plausible. */
  Reasoning split(Guarantee lemma) {
    FlatTerm test = withoutBindings(lemma.test());
    Primitive quotient = quotient(test);
    if (quotient == null
        || !FlatTerms.freeVariables(test).containsAll(FlatTerms.freeVariables(quotient))) {
      return new Guaranteed(lemma, Map.of());
    }
    Variable place = new Variable("n", Type.INT);
    FlatTerm whole = quotient.left();
    FlatTerm zero = Literal.of(0);
    for (FlatTerm atAnEnd :
        List.of(MeasureTerms.atMost(whole, place), MeasureTerms.atMost(place, zero))) {
      FlatTerm excuse = MeasureTerms.or(atAnEnd, MeasureTerms.atMost(whole, zero));
      Guarantee general =
          new Guarantee(List.of(), MeasureTerms.or(excuse, replace(test, quotient, place)));
      if (isPlausible.test(general)) {
        FlatTerm excused = replace(excuse, place, quotient);
        Guarantee inside = new Guarantee(lemma.premises(), MeasureTerms.not(excused));
        return new Inferred(
            Law.OTHERWISE,
            List.of(excused, test),
            List.of(
                new Guaranteed(general, Map.of(place, quotient)),
                new Guaranteed(inside, Map.of())));
      }
    }
    return new Guaranteed(lemma, Map.of());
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

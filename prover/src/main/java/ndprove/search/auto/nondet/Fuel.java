package ndprove.search.auto.nondet;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Brings facts that hold for different amounts of fuel to their sum, so that one amount can be the
 * witness of a goal that needs them all.
 *
 * @param visible the symbols among which to look for an addition
 */
record Fuel(Membership trees, List<Symbol> visible) {
  @Nullable Supplier<@Nullable Form> common(Sequent sequent, Subgoals subgoals) {
    Map<Form, Fact> byAmount = new LinkedHashMap<>();
    for (Fact fact : sequent.facts()) {
      int at = positionIn(fact, sequent);
      if (at >= 0) {
        byAmount.putIfAbsent(fact.proposition().fromEnd(0).argument(at), fact);
      }
    }
    List<Form> amounts = List.copyOf(byAmount.keySet());
    Symbol plus = amounts.size() < 2 ? null : additionOn(amounts.get(0), subgoals.theory());
    if (plus == null) {
      return null;
    }
    Fact first = Objects.requireNonNull(byAmount.get(amounts.get(0)));
    Fact second = Objects.requireNonNull(byAmount.get(amounts.get(1)));
    Form sum = Form.of(plus, amounts.get(0), amounts.get(1));
    Form swapped = Form.of(plus, amounts.get(1), amounts.get(0));
    Fact left = raise(first, positionIn(first, sequent), sum, subgoals);
    Fact right =
        left == null ? null : raise(second, positionIn(second, sequent), swapped, subgoals);
    Fact order = right == null ? null : equate(swapped, sum, subgoals);
    if (left == null || right == null || order == null) {
      return null;
    }
    Fact aligned =
        Chain.of(right.proposition())
            .rewrite(order, subgoals.theory().normaliser())
            .forward(right.proof());
    return () ->
        subgoals
            .free()
            .prove(sequent.spending(first).spending(second).assuming(List.of(left, aligned)));
  }

  private static @Nullable Fact equate(Form left, Form right, Subgoals subgoals) {
    Form equation = Objects.requireNonNull(subgoals.theory().logic().equation(left, right));
    Form proof = subgoals.inGeneral(equation);
    return proof == null ? null : new Fact(equation, proof);
  }

  // Fuel is a natural that only this fact mentions, as an argument of its tree.
  private int positionIn(Fact fact, Sequent sequent) {
    Form claim = fact.proposition();
    Form tree = trees.isClaim(claim) ? claim.fromEnd(0) : claim;
    for (int at = 0; tree.isCall() && !tree.isUnnamed() && at < tree.count(); at++) {
      Form argument = tree.argument(at);
      if (sequent.isInnerVariable(argument)
          && ((Local) argument.head()).type().head() instanceof Symbol type
          && Numbers.isNaturals(type)
          && !sequent.goal().contains(argument)) {
        return at;
      }
    }
    return -1;
  }

  private @Nullable Symbol additionOn(Form amount, Theory theory) {
    Symbol naturals = (Symbol) ((Local) amount.head()).type().head();
    Form two = Signature.numeral(naturals, BigInteger.TWO);
    Form three = Signature.numeral(naturals, BigInteger.valueOf(3));
    Form type =
        Binders.arrow(Form.of(naturals), Binders.arrow(Form.of(naturals), Form.of(naturals)));
    return visible.stream()
        .filter(each -> each.isFunction() && each.isNamed() && each.type().equals(type))
        .filter(
            each ->
                BigInteger.valueOf(5)
                    .equals(Numbers.of(theory.normalise(Form.of(each, two, three)))))
        .findFirst()
        .orElse(null);
  }

  // By the lemma that more fuel loses no value, for any element and any other arguments.
  private @Nullable Fact raise(Fact fact, int at, Form sum, Subgoals subgoals) {
    Theory theory = subgoals.theory();
    Form claim = fact.proposition();
    Form tree = theory.normaliser().atVariables(claim.fromEnd(0));
    Form general = claim.with(1, new Local("v", claim.argument(0)).form()).with(2, tree);
    Local more = new Local("more", ((Local) sum.argument(0).head()).type());
    Form raised =
        general.with(2, tree.with(at, Form.of(sum.head(), tree.argument(at), more.form())));
    Law law = subgoals.asideIfLikely(List.of(general), raised);
    if (law == null) {
      return null;
    }
    Match match = law.newMatch().bind(law.statement().premises().get(0), fact.proof());
    return match.unify(law.statement().conclusion(), claim.with(2, claim.fromEnd(0).with(at, sum)))
        ? law.instance(match, theory.normaliser())
        : null;
  }
}

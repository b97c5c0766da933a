package ndprove.search.auto.step;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** Proves what keeps an instance of the induction hypothesis from being used, and goes on. */
public record Premises(
    Theory theory, ConjectureTester tester, Function<Sequent, @Nullable Form> prover) {

  /** The instances of the hypothesis whose missing premise is tried. */
  private static final int PREMISES_TRIED = 2;

  public @Nullable Form prove(Sequent sequent, List<Fact> implications) {
    for (Fact implication : Forms.first(PREMISES_TRIED, implications)) {
      Form premise = implication.proposition().argument(0);
      Fact proved = establish(sequent, premise);
      if (proved != null) {
        Form use = implication.proof().apply(proved.proof());
        return prover.apply(
            sequent
                .barring(premise)
                .assuming(new Fact(implication.proposition().argument(1), use)));
      }
    }
    Form either = either(implications);
    Fact proved = either == null ? null : establish(sequent, either);
    return proved == null
        ? null
        : prover.apply(sequent.barring(proved.proposition()).assuming(proved));
  }

  private @Nullable Fact establish(Sequent sequent, Form claim) {
    if (claim.equals(sequent.goal())
        || sequent.spent().contains(claim)
        || !tester.isLikely(sequent.propositions(), claim)) {
      return null;
    }
    Form proof = prover.apply(sequent.barring(claim).withGoal(claim));
    return proof == null ? null : Fact.stated(claim, proof);
  }

  // That one of two memberships holds is itself a membership, in the fork of their trees.
  private @Nullable Form either(List<Fact> implications) {
    List<Form> claims =
        implications.stream()
            .map(each -> each.proposition().argument(0))
            .filter(theory.logic()::isMembership)
            .distinct()
            .toList();
    for (int at = 1; at < claims.size(); at++) {
      Form first = claims.get(0);
      if (first.prefix(2).equals(claims.get(at).prefix(2))) {
        Membership trees = Objects.requireNonNull(theory.logic().membership((Symbol) first.head()));
        return first.with(
            2,
            Form.of(trees.fork(), first.argument(0), first.fromEnd(0), claims.get(at).fromEnd(0)));
      }
    }
    return null;
  }
}

package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a step leaves as it is: if the goal looks at a result of {@code step a} through some
 * function, that function may give the same as at a, whatever its other arguments are.
 */
record Preservation(Prover prover, Theory theory) {

  /** The equations that follow from a fact about a member of a tree. */
  List<Fact> of(Fact fact, Sequent sequent) {
    Form claim = fact.proposition();
    Form call = theory.logic().isMembership(claim) ? claim.fromEnd(0) : claim;
    if (!call.isCall() || call.isUnnamed() || claim.fromEnd(1).local() == null) {
      return List.of();
    }
    List<Fact> found = new ArrayList<>();
    for (Form observer : sequent.parts()) {
      int place = observer.arguments().indexOf(claim.fromEnd(1));
      if (place < 0 || !hasParameters(observer)) {
        continue;
      }
      for (int at = 0; at < call.count(); at++) {
        if (call.isReplaceable(at) && claim.argument(0).equals(theory.typeOf(call.argument(at)))) {
          Optional.ofNullable(kept(fact, at, observer, place)).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  // What a function of the result alone gives is among the other postconditions.
  private boolean hasParameters(Form observer) {
    return observer.isCall()
        && !observer.isUnnamed()
        && theory.calls().isRecursive((Symbol) observer.head())
        && IntStream.range(0, observer.count())
            .anyMatch(
                at ->
                    observer.isReplaceable(at)
                        && observer.argument(at).size() > 0
                        && !theory.calls().varies((Symbol) observer.head(), at));
  }

  private @Nullable Fact kept(Fact fact, int input, Form observer, int place) {
    Form claim = fact.proposition();
    Form call = theory.normaliser().atVariables(claim.fromEnd(0));
    Form after = theory.normaliser().atVariables(observer);
    Form premise = Logic.withSides(claim, after.argument(place), call);
    Form equation = theory.logic().equation(after, after.with(place, call.argument(input)));
    Law law =
        equation != null && prover.tester().isLikely(List.of(premise), equation)
            ? prover.aside(theory.lemmas().close(List.of(premise), equation))
            : null;
    if (law == null) {
      return null;
    }
    Local path = law.statement().premises().get(0);
    Match match = law.newMatch().bind(path, fact.proof());
    return match.unify(path.type(), claim)
            && match.unify(Logic.left(law.statement().conclusion()), observer)
        ? law.instance(match, theory.normaliser())
        : null;
  }
}

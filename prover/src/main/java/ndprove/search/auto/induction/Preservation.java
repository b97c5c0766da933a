package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a step leaves as it is, or moves only one way: if the goal looks at a result of {@code
 * step a} through some function, that function may give the same as at a, or less or more, whatever
 * its other arguments are.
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
      if (place < 0 || !isRecursiveCall(observer)) {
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

  private boolean isRecursiveCall(Form form) {
    return form.isCall() && !form.isUnnamed() && theory.calls().isRecursive((Symbol) form.head());
  }

  // Gives the law's other variables the values that the observer has.
  private static boolean isAbout(Law law, Form observer, Match match) {
    Form result = law.statement().premises().get(0).type().fromEnd(1);
    return Forms.parts(law.statement().conclusion()).stream()
        .filter(part -> part.head() == observer.head() && part.arguments().contains(result))
        .findFirst()
        .filter(part -> match.unify(part, observer))
        .isPresent();
  }

  // The strongest first.
  private Stream<Form> comparisons(Form after, Form before) {
    Logic logic = theory.logic();
    return Stream.of(
            logic.equation(after, before),
            logic.less(after, before, true),
            logic.less(before, after, true),
            logic.less(before, after, false),
            logic.less(after, before, false))
        .filter(Objects::nonNull);
  }

  private @Nullable Fact kept(Fact fact, int input, Form observer, int place) {
    Form claim = fact.proposition();
    Form call = theory.normaliser().atVariables(claim.fromEnd(0));
    Form after = theory.normaliser().atVariables(observer);
    Form premise = Logic.withSides(claim, after.argument(place), call);
    Law law =
        comparisons(after, after.with(place, call.argument(input)))
            .filter(each -> prover.tester().isLikely(List.of(premise), each))
            .findFirst()
            .map(each -> prover.aside(theory.lemmas().close(List.of(premise), each)))
            .orElse(null);
    if (law == null) {
      return null;
    }
    Local path = law.statement().premises().get(0);
    Match match = law.newMatch().bind(path, fact.proof());
    return match.unify(path.type(), claim) && isAbout(law, observer, match)
        ? law.instance(match, theory.normaliser())
        : null;
  }
}

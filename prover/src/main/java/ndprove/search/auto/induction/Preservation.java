package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a step leaves as it is, or moves only one way: if the goal looks at a result of {@code
 * step a} through some function, that function may give the same as at a, or less or more, or at
 * most one less or more, whatever its other arguments are.
 */
record Preservation(Prover prover, Theory theory) {
  /** How many functions in a row may look at the result, as the two of length (filter p xs) do. */
  private static final int MOST_OBSERVERS = 2;

  /** The equations that follow from a fact about a member of a tree. */
  List<Fact> of(Fact fact, Sequent sequent) {
    Form claim = fact.proposition();
    Form call = theory.logic().isMembership(claim) ? claim.fromEnd(0) : claim;
    if (!call.isCall() || call.isUnnamed() || claim.fromEnd(1).local() == null) {
      return List.of();
    }
    List<Fact> found = new ArrayList<>();
    for (int at = 0; at < call.count(); at++) {
      if (call.isReplaceable(at) && claim.argument(0).equals(theory.typeOf(call.argument(at)))) {
        found.addAll(keptAround(List.of(claim.fromEnd(1)), fact, at, sequent));
      }
    }
    return found;
  }

  /** {@code nest} is the result, and then calls of which each has the one before as an argument. */
  private List<Fact> keptAround(List<Form> nest, Fact fact, int input, Sequent sequent) {
    List<Fact> found = new ArrayList<>();
    for (Form observer : sequent.parts()) {
      if (isRecursiveCall(observer)
          && observer.arguments().contains(nest.get(nest.size() - 1))
          && !isSpokenFor(observer, fact, sequent)) {
        List<Form> wider = Forms.plus(nest, observer);
        Fact kept = kept(fact, input, wider, sequent);
        if (kept != null) {
          found.add(kept);
        } else if (nest.size() < MOST_OBSERVERS) {
          found.addAll(keptAround(wider, fact, input, sequent));
        }
      }
    }
    return found;
  }

  // The induction hypothesis has said what there is to say of it.
  private static boolean isSpokenFor(Form observer, Fact path, Sequent sequent) {
    return sequent.facts().stream()
        .filter(later -> later != path && later.proof().contains(path.proof()))
        .anyMatch(later -> later.proposition().contains(observer));
  }

  private boolean isRecursiveCall(Form form) {
    return form.isCall() && !form.isUnnamed() && theory.calls().isRecursive((Symbol) form.head());
  }

  // The strongest first.
  private List<Form> comparisons(Form after, Form before) {
    Logic logic = theory.logic();
    Stream<Form> exact =
        Stream.of(
                logic.equation(after, before),
                logic.less(after, before, true),
                logic.less(before, after, true),
                logic.less(before, after, false),
                logic.less(after, before, false))
            .filter(Objects::nonNull);
    return Stream.of(exact, withinOne(after, before), withinOne(before, after))
        .flatMap(Function.identity())
        .toList();
  }

  // That the first exceeds the second by one at most.
  private Stream<Form> withinOne(Form first, Form second) {
    return Stream.ofNullable(theory.typeOf(first))
        .filter(type -> theory.logic().less(first, second, true) != null)
        .flatMap(type -> Logic.constructorsOf(type).stream())
        .filter(constructor -> constructor.fields() == 1)
        .map(successor -> theory.logic().less(Form.of(successor, second), first, false))
        .filter(Objects::nonNull);
  }

  // Little is kept whatever a loop's step does, although the tests' tame functions may say so.
  private Form withSameSteps(Form call) {
    Form general = theory.normaliser().atVariables(call);
    for (int at = 0; at < call.count(); at++) {
      Form type = theory.normaliser().parameterType(call, at);
      if (type != null && type.isFunctionType() && !call.argument(at).hasLocals()) {
        general = general.with(at, call.argument(at));
      }
    }
    return general;
  }

  private @Nullable Fact kept(Fact fact, int input, List<Form> nest, Sequent sequent) {
    Form claim = fact.proposition();
    Form call = withSameSteps(claim.fromEnd(0));
    Form result = new Local("_", claim.argument(0)).form();
    Form after = result;
    for (int at = 1; at < nest.size(); at++) {
      int place = nest.get(at).arguments().indexOf(nest.get(at - 1));
      after = theory.normaliser().atVariables(nest.get(at)).with(place, after);
    }
    Form before = Forms.replace(after, result, call.argument(input));
    Form premise = Logic.withSides(claim, result, call);
    Form observer = nest.get(nest.size() - 1);
    List<Form> comparisons = comparisons(after, before);
    // Functions in a row are so many that only the equation is tried.
    List<Form> likely =
        (nest.get(1).equals(observer) ? comparisons : Forms.first(1, comparisons))
            .stream().filter(each -> prover.tester().isLikely(List.of(premise), each)).toList();
    Match actual = new Match(List.copyOf(Forms.locals(Binders.arrow(premise, after))));
    if (likely.isEmpty() || !actual.unify(premise, claim) || !actual.unify(after, observer)) {
      return null;
    }
    // A bound may go either way. One that is enough for the goal is worth more steps in each round.
    List<Form> others = sequent.spending(fact).propositions();
    Form enough =
        likely.stream()
            .filter(
                each ->
                    prover
                        .tester()
                        .isLikely(Forms.plus(others, actual.instantiate(each)), sequent.goal()))
            .findFirst()
            .orElse(null);
    Form conclusion = enough == null ? likely.get(0) : enough;
    Lemmas.Closure statement = theory.lemmas().close(List.of(premise), conclusion);
    Law law = enough == null ? prover.aside(statement) : prover.asideWithGrowingShare(statement);
    if (law == null) {
      return null;
    }
    Form use = law.proof().apply(Local.forms(statement.variables()));
    return new Fact(
        theory.normalise(actual.instantiate(conclusion)),
        actual.instantiate(use).apply(fact.proof()));
  }
}

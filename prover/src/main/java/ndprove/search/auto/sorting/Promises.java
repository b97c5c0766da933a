package ndprove.search.auto.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;

/** The promises of one kind. Those of a function are looked for when they are first needed. */
final class Promises {
  /** The steps for one promise, with those of the functions that it calls. */
  private static final int STEPS = 1_500_000;

  private record Found(Form subject, List<Promise> promises) {}

  private final Prover prover;
  private final Theory theory;
  private final ListNames names;
  private final Memo<Form, Optional<Found>> known = new Memo<>(Optional.empty());

  Promises(Prover prover, ListNames names) {
    this.prover = prover;
    this.theory = prover.theory();
    this.names = names;
  }

  /** For an aspect, such as an order, that the promises are not general in. */
  List<Promise> of(Production actual, Form aspect, Function<Production, List<Promise>> search) {
    return of(actual, aspect, aspect, search);
  }

  /**
   * The promises at this call. There are none while the search for them is under way, so their own
   * proofs have only the induction hypothesis.
   *
   * @param general the aspect over the variables that {@code search} uses for it
   */
  List<Promise> of(
      Production actual, Form aspect, Form general, Function<Production, List<Promise>> search) {
    Production production = actual.generalised(names);
    Form subject = production.with(general);
    Found found =
        known
            .of(
                theory.lemmas().close(List.of(), subject).type(),
                () -> Optional.of(new Found(subject, search.apply(production))))
            .orElse(null);
    if (found == null) {
      return List.of();
    }
    Match match = new Match(theory.lemmas().close(List.of(), found.subject()).variables());
    return match.unify(found.subject(), actual.with(aspect))
        ? found.promises().stream().map(each -> each.instantiated(match, actual, theory)).toList()
        : List.of();
  }

  /** A search that generates its data by choices is too slow to test, and gets the benefit. */
  boolean isPlausible(Production production, List<Form> conditions, Form conclusion) {
    ConjectureTester.Verdict verdict =
        prover.tester().test(premises(production, conditions), conclusion);
    return verdict == ConjectureTester.Verdict.LIKELY
        || (verdict == ConjectureTester.Verdict.UNTESTABLE && production.evidence() != null);
  }

  private static List<Form> premises(Production production, List<Form> conditions) {
    return Stream.concat(production.premises().stream(), conditions.stream()).toList();
  }

  /** The promise under the fewest of the candidates that the tests allow; empty if unproved. */
  List<Promise> underFewest(Production production, List<Form> candidates, Form conclusion) {
    if (!isPlausible(production, candidates, conclusion)) {
      return List.of();
    }
    List<Form> needed = new ArrayList<>(candidates);
    for (Form candidate : candidates) {
      List<Form> fewer = new ArrayList<>(needed);
      fewer.remove(candidate);
      needed = isPlausible(production, fewer, conclusion) ? fewer : needed;
    }
    return proved(production, needed, conclusion);
  }

  /** Empty if there is no proof. */
  List<Promise> proved(Production production, List<Form> conditions, Form conclusion) {
    Lemmas.Closure closure =
        theory
            .lemmas()
            .close(
                premises(production, conditions).stream().map(theory::normalise).toList(),
                theory.normalise(conclusion));
    Law law = prover.aside(closure, STEPS);
    return law == null
        ? List.of()
        : List.of(
            new Promise(
                conditions, conclusion, law.proof().apply(Local.forms(closure.variables()))));
  }

  /**
   * That a natural number on which the function recurses exceeds the length of the lists that it
   * takes apart, or of all its lists; empty if it has no such number or no list.
   */
  List<Form> enoughFuel(Production production) {
    Form call = production.call();
    List<Form> inspected =
        IntStream.range(0, call.count())
            .filter(at -> theory.calls().inspects((Symbol) call.head(), at))
            .mapToObj(call::argument)
            .toList();
    List<Form> lists =
        (inspected.stream().anyMatch(names::isList) ? inspected : call.arguments())
            .stream().filter(names::isList).toList();
    return names.ofType(names.use("ℕ"), inspected).stream()
        .limit(lists.isEmpty() ? 0 : 1)
        .map(fuel -> names.holds(names.use("_<_", names.totalLength(lists), fuel)))
        .toList();
  }
}

package ndprove.search.auto.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the user's own tests on lists by what they compute: that the list is sorted, or that
 * each of its elements passes some test. It recognises a count likewise.
 */
final class Readings {
  private final Theory theory;
  private final ListNames names;
  private final ElementOrders orders;
  private final List<Membership> memberships;
  private final Promises promises;

  Readings(Prover prover, ListNames names, ElementOrders orders, List<Membership> memberships) {
    this.theory = prover.theory();
    this.names = names;
    this.orders = orders;
    this.memberships = memberships;
    this.promises = new Promises(prover, names);
  }

  /** The claim that such a test gives the answer, or may give it; null for other forms. */
  @Nullable Form gives(Form call, Form answer) {
    if (names.onlyListOf(call) == null
        || names.is("ascending", call, 3)
        || names.is("list-all", call, 4)) {
      return null;
    }
    Form booleans = names.use("𝔹");
    for (Membership trees : memberships) {
      if (names.hasType(call, trees.treeOf(booleans))) {
        return trees.claim(booleans, answer, call);
      }
    }
    return names.hasType(call, booleans) ? names.equation(call, answer) : null;
  }

  /** The tests on lists in the claim, be they the user's or the prelude's. */
  List<Form> testsIn(Form claim) {
    return Forms.parts(claim).stream()
        .filter(
            part ->
                names.is("ascending", part, 3)
                    || names.is("list-all", part, 4)
                    || gives(part, names.use("tt")) != null)
        .toList();
  }

  /** That such a claim follows from its reading, and the converse. Empty for other claims. */
  List<Promise> of(Form claim) {
    boolean isMembership = theory.logic().isMembership(claim);
    if (!isMembership && !theory.isEquation(claim)) {
      return List.of();
    }
    Form call = claim.fromEnd(isMembership ? 0 : 1);
    Form answer = claim.fromEnd(isMembership ? 1 : 0);
    return answer.isConstructed() && claim.equals(gives(call, answer))
        ? promises.of(new Production(call, call, null), answer, general -> find(general, answer))
        : List.of();
  }

  private List<Promise> find(Production production, Form answer) {
    Form claim = gives(production.call(), answer);
    if (claim == null) {
      return List.of();
    }
    for (Form test : candidates(production, answer)) {
      Form reading = names.holds(test);
      if (promises.isPlausible(production, List.of(reading), claim)
          && promises.isPlausible(production, List.of(claim), reading)) {
        List<Promise> both = new ArrayList<>(promises.proved(production, List.of(reading), claim));
        both.addAll(promises.proved(production, List.of(claim), reading));
        return both;
      }
    }
    return List.of();
  }

  private List<Form> candidates(Production production, Form answer) {
    Form call = production.call();
    Form list = Objects.requireNonNull(names.onlyListOf(call));
    Form element = names.elementOf(list);
    List<Form> tests = new ArrayList<>(names.ofType(names.testType(element), call.arguments()));
    if (names.hasType(call, names.use("𝔹"))) {
      Local value = new Local("x", element);
      Form single = Forms.replace(call, list, names.list(element, value.form()));
      Form passes = names.is("tt", answer, 0) ? single : names.use("~_", single);
      tests.add(theory.normalise(Binders.lambda(value, passes)));
    }
    return Stream.concat(
            tests.stream()
                .filter(test -> !test.isUnnamed())
                .map(test -> names.passes(element, test, list)),
            orders.on(element).stream().map(order -> names.ascending(order, list)))
        .toList();
  }

  /** That the weights in the claim count the value, for those that do. */
  List<Fact> countsIn(Form claim, Form value, Form order) {
    List<Fact> found = new ArrayList<>();
    for (Form call : Forms.parts(claim)) {
      Weight weight = Weight.of(call, names);
      int at = call.arguments().indexOf(value);
      if (weight != null && at >= 0 && names.hasType(value, weight.element())) {
        promises
            .of(
                new Production(call, call, null),
                order,
                general -> count(general, weight, at, order))
            .forEach(each -> found.add(each.unconditional()));
      }
    }
    return found;
  }

  private List<Promise> count(Production general, Weight weight, int valueAt, Form order) {
    Form call = general.call();
    Form test = names.use("alike", weight.element(), order, call.argument(valueAt));
    Form count = names.use("#passing", weight.element(), test, call.argument(weight.position()));
    Form number = names.hasType(call, names.use("ℕ")) ? count : names.use("pos", count);
    return promises.underFewest(general, List.of(), names.equation(call, number));
  }

  /** That the call gives the empty list, if its function always does. */
  @Nullable Fact emptiness(Form call) {
    Production production = Production.of(call, theory);
    if (production == null
        || theory.calls().usedBy((Symbol) call.head()).contains(names.use("_::_").symbol())) {
      return null;
    }
    Form empty = names.list(names.elementOf(call));
    List<Promise> found =
        promises.of(
            production,
            empty,
            general ->
                promises.underFewest(general, List.of(), names.equation(general.call(), empty)));
    return Alternatives.first(found, Promise::unconditional);
  }

  /** That a test which may choose or fail has no other answer where it may succeed. */
  @Nullable Fact onlySuccess(Fact answer, Fact success) {
    Form call = answer.proposition().fromEnd(0);
    Form yes = names.use("tt");
    List<Promise> found =
        promises.of(
            new Production(call, answer.proposition().fromEnd(1), answer),
            names.holds(yes),
            general ->
                promises.underFewest(
                    general,
                    List.of(success.proposition().with(2, general.call())),
                    names.holds(general.result())));
    return Alternatives.first(found, each -> each.kept(condition -> success.proof()));
  }
}

package ndprove.search.auto.sorting;

import java.util.ArrayList;
import java.util.List;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** The steps that rest on two lists being permutations of each other. */
final class Permutations {
  private final ListFacts.Tools tools;
  private final Theory theory;
  private final ListNames names;
  private final ElementOrders orders;
  private final Promises invariant;

  Permutations(Prover prover, ListFacts.Tools tools) {
    this.tools = tools;
    this.theory = prover.theory();
    this.names = tools.names();
    this.orders = tools.orders();
    this.invariant = new Promises(prover, names);
  }

  /** Proves an equation between sorted lists. */
  @Nullable Form equal(Sequent sequent, Subgoals subgoals) {
    return Alternatives.first(
        ordersOf(Logic.left(sequent.goal()), sequent, subgoals),
        order -> equal(sequent, order, subgoals));
  }

  private @Nullable Form equal(Sequent sequent, Form order, Subgoals subgoals) {
    Form left = Logic.left(sequent.goal());
    Form right = Logic.right(sequent.goal());
    Form lemma = atLawsOf(order, "ascending-unique", names.elementOf(left));
    Form ofSorted =
        lemma == null
            ? null
            : Promise.applied(
                lemma.apply(left, right),
                List.of(ascending(order, left), ascending(order, right)),
                new ListFacts(tools, sequent.facts())::prove);
    return ofSorted == null
        ? null
        : withSameCounts(ofSorted, order, left, right, sequent, subgoals);
  }

  /** The orders in which no test finds the list unsorted. */
  List<Form> ordersOf(Form list, Sequent sequent, Subgoals subgoals) {
    return orders.on(names.elementOf(list)).stream()
        .filter(order -> !subgoals.tester().isFalse(sequent.withGoal(ascending(order, list))))
        .toList();
  }

  private Form ascending(Form order, Form list) {
    return names.holds(names.ascending(order, list));
  }

  Form sorted(Form order, Form list) {
    return names.use("insertion-sort", names.elementOf(list), order, list);
  }

  // A lemma of the prelude, at the proofs that the order is reflexive and antisymmetric.
  private @Nullable Form atLawsOf(Form order, String lemma, Form element) {
    Local x = new Local("x", element);
    Local y = new Local("y", element);
    Local below = new Local("h", theory.normalise(names.holds(order.apply(x.form(), y.form()))));
    Local above = new Local("h", theory.normalise(names.holds(order.apply(y.form(), x.form()))));
    Form reflexive = orders.prove(List.of(), names.holds(order.apply(x.form(), x.form())));
    Form antisymmetric =
        orders.prove(List.of(Fact.of(below), Fact.of(above)), names.equation(x.form(), y.form()));
    return reflexive == null || antisymmetric == null
        ? null
        : names.use(
            lemma,
            element,
            order,
            Binders.lambda(x, reflexive),
            Binders.lambdas(List.of(x, y, below, above), antisymmetric));
  }

  /** Proves a claim that the prelude's test for permutations holds. */
  @Nullable Form rearranged(Form test, Sequent sequent, Subgoals subgoals) {
    Form order = test.argument(1);
    Form one = test.argument(2);
    Form other = test.argument(3);
    Form lemma = atLawsOf(order, "rearranges-by-counts", test.argument(0));
    return lemma == null
        ? null
        : withSameCounts(lemma.apply(one, other), order, one, other, sequent, subgoals);
  }

  // The lemma at the proof that every test passes equally many elements of the two.
  private @Nullable Form withSameCounts(
      Form lemma, Form order, Form one, Form other, Sequent sequent, Subgoals subgoals) {
    Form element = names.elementOf(one);
    Local value = new Local("x", element);
    List<Fact> counted = countsOf(value, order, sequent.facts());
    if (!counted.isEmpty()) {
      Form count = sameCount(names.use("alike", element, order, value.form()), one, other);
      Form same = subgoals.prove(sequent.assuming(counted).withGoal(count));
      Form byValues = atLawsOf(order, "counts-by-values", element);
      return same == null || byValues == null
          ? null
          : lemma.apply(byValues.apply(one, other, Binders.lambda(value, same)));
    }
    Local test = new Local("p", names.testType(element));
    Sequent counts = sequent.withGoal(sameCount(test.form(), one, other));
    Form same = subgoals.tester().isFalse(counts) ? null : subgoals.prove(counts);
    return same == null ? null : lemma.apply(Binders.lambda(test, same));
  }

  private Form sameCount(Form test, Form one, Form other) {
    Form count = names.use("#passing", names.elementOf(one), test);
    return names.equation(count.apply(one), count.apply(other));
  }

  /** What the facts about all values say of this one, if they count it. */
  private List<Fact> countsOf(Local value, Form order, List<Fact> facts) {
    List<Fact> found = new ArrayList<>();
    for (Fact fact : facts) {
      Form claim = fact.proposition();
      if (claim.isFunctionType() && claim.argument(0).equals(value.type())) {
        Form instance = theory.normalise(claim.open(value.form()));
        List<Fact> readings = tools.readings().countsIn(instance, value.form(), order);
        found.addAll(readings);
        if (!readings.isEmpty()) {
          found.add(new Fact(instance, fact.proof().apply(value.form())));
        }
      }
    }
    return found;
  }

  /**
   * Goes on with the fact that a function such as a maximum gives the same for a list of the goal
   * and for a permutation of it. That holds if it gives the same for each list and its sorted form.
   */
  @Nullable Form observedAlike(Sequent sequent, Subgoals subgoals) {
    for (Form call : Forms.parts(sequent.goal())) {
      Form list = names.onlyListOf(call);
      if (list == null
          || names.is("ascending", call, 3)
          || names.is("list-all", call, 4)
          || names.is("#passing", call, 3)
          || sequent.spent().contains(call)
          || Production.giving(list, sequent.facts(), theory).isEmpty()) {
        continue;
      }
      int at = call.arguments().indexOf(list);
      for (Form other : sequent.parts()) {
        Fact same =
            other.head() == call.head()
                    && other.count() == call.count()
                    && !other.equals(call)
                    && other.equals(call.with(at, other.argument(at)))
                ? alike(call, other, at, sequent.barring(call), subgoals)
                : null;
        if (same != null) {
          return subgoals.prove(sequent.barring(call).barring(other).assuming(same));
        }
      }
    }
    return null;
  }

  private @Nullable Fact alike(Form call, Form other, int at, Sequent sequent, Subgoals subgoals) {
    Form list = call.argument(at);
    for (Form order : Forms.first(1, orders.on(names.elementOf(list)))) {
      Form sameSorted = names.equation(sorted(order, list), sorted(order, other.argument(at)));
      Fact first =
          subgoals.tester().isFalse(sequent.withGoal(sameSorted))
              ? null
              : atSorted(call, at, order);
      Fact second = first == null ? null : atSorted(other, at, order);
      Form proof = second == null ? null : equal(sequent.withGoal(sameSorted), order, subgoals);
      if (first != null && second != null && proof != null) {
        Form claim = names.equation(call, other);
        Chain chain = Chain.of(claim);
        for (Fact step : List.of(first, second, new Fact(sameSorted, proof))) {
          chain = chain.rewrite(step, theory.normaliser());
        }
        Form rest = new Rewriter(theory, List.of()).evident(chain.result());
        return rest == null ? null : Fact.stated(claim, chain.backward(rest));
      }
    }
    return null;
  }

  private @Nullable Fact atSorted(Form call, int at, Form order) {
    List<Promise> promises =
        invariant.of(
            new Production(call, call, null), order, general -> ignoringOrder(general, at, order));
    return Alternatives.first(promises, each -> each.unconditional().reversed());
  }

  // The lemma about one insertion becomes a law, by which the one about sorting is rewritten.
  private List<Promise> ignoringOrder(Production general, int at, Form order) {
    Form call = general.call();
    Form list = call.argument(at);
    Form element = names.elementOf(list);
    Form value = new Local("x", element).form();
    Form inserted =
        names.equation(
            call.with(at, names.use("insert-in-order", element, order, value, list)),
            call.with(at, names.prepend(List.of(value), list)));
    return invariant.underFewest(general, List.of(), inserted).isEmpty()
        ? List.of()
        : invariant.proved(
            general, List.of(), names.equation(call.with(at, sorted(order, list)), call));
  }
}

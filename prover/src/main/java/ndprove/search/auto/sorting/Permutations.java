package ndprove.search.auto.sorting;

import java.util.List;
import java.util.stream.Stream;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** The steps that rest on two lists being permutations of each other. */
final class Permutations {
  private final ListFacts.Tools tools;
  private final Theory theory;
  private final ListNames names;
  private final ElementOrders orders;
  private final Promises containing;
  private final Promises complete;
  private final Promises invariant;

  Permutations(Prover prover, ListFacts.Tools tools) {
    this.tools = tools;
    this.theory = prover.theory();
    this.names = tools.names();
    this.orders = tools.orders();
    this.containing = new Promises(prover, names);
    this.complete = new Promises(prover, names);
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
    return ofSorted == null ? null : withSameCounts(ofSorted, left, right, sequent, subgoals);
  }

  // Those in which no test finds the list out of order.
  private List<Form> ordersOf(Form list, Sequent sequent, Subgoals subgoals) {
    return orders.on(names.elementOf(list)).stream()
        .filter(order -> !subgoals.tester().isFalse(sequent.withGoal(ascending(order, list))))
        .toList();
  }

  private Form ascending(Form order, Form list) {
    return names.holds(names.use("ascending", names.elementOf(list), order, list));
  }

  private Form sorted(Form order, Form list) {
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

  // The lemma at the proof that every test passes equally many elements of the two.
  private @Nullable Form withSameCounts(
      Form lemma, Form one, Form other, Sequent sequent, Subgoals subgoals) {
    Local test = new Local("p", names.testType(names.elementOf(one)));
    Sequent counts = sequent.withGoal(sameCount(test, one, other));
    Form same = subgoals.tester().isFalse(counts) ? null : subgoals.prove(counts);
    return same == null ? null : lemma.apply(Binders.lambda(test, same));
  }

  private Form sameCount(Local test, Form one, Form other) {
    Form count = names.use("#passing", names.elementOf(one), test.form());
    return names.equation(count.apply(one), count.apply(other));
  }

  /** The one list that a recursive call takes; null if it has none or several. */
  private @Nullable Form listOf(Form call) {
    List<Form> lists =
        Production.isRecursiveCall(call, theory)
            ? call.arguments().stream().filter(names::isList).toList()
            : List.of();
    return lists.size() == 1 ? lists.get(0) : null;
  }

  private Form listIn(Production production, Form actual, Form list) {
    return production.call().argument(actual.arguments().indexOf(list));
  }

  /** Where the goal asks for a member of a tree of permutations, the sorted one is a candidate. */
  @Nullable Fact sortedMember(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    boolean isOpen = goal.head() instanceof Symbol type && Logic.isExistential(type);
    Form claim = isOpen && goal.fromEnd(0).isLambda() ? goal.fromEnd(0).fromEnd(0) : goal;
    Membership trees = claim.symbol() == null ? null : theory.logic().membership(claim.symbol());
    if (trees == null) {
      return null;
    }
    for (Form tree : Forms.parts(claim.fromEnd(0))) {
      Form list = listOf(tree);
      Form type = list == null ? null : theory.typeOf(list);
      if (list == null || type == null || !names.hasType(tree, trees.treeOf(type))) {
        continue;
      }
      List<Form> candidates =
          !isOpen && claim.fromEnd(0).equals(tree)
              ? ordersOf(claim.fromEnd(1), sequent, subgoals)
              : orders.on(names.elementOf(list));
      for (Form order : Forms.first(1, candidates)) {
        List<Promise> promises =
            containing.of(
                new Production(tree, tree, null),
                order,
                general ->
                    containing.underFewest(
                        general,
                        containing.enoughFuel(general),
                        trees.claim(
                            type, sorted(order, listIn(general, tree, list)), general.call())));
        Fact member = Alternatives.first(promises, each -> kept(each, sequent));
        if (member != null && !sequent.spent().contains(member.proposition())) {
          return member;
        }
      }
    }
    return null;
  }

  private @Nullable Fact kept(Promise promise, Sequent sequent) {
    return promise.kept(condition -> tools.balances().prove(sequent.facts(), condition));
  }

  /** Proves that a tree holds a list, if it holds every permutation of its argument. */
  @Nullable Form member(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Form tree = goal.fromEnd(0);
    Form list = listOf(tree);
    if (list == null || !names.hasType(list, goal.argument(0))) {
      return null;
    }
    for (Form order : Forms.first(1, orders.on(names.elementOf(list)))) {
      Local any = new Local("ys", goal.argument(0));
      List<Promise> promises =
          complete.of(
              new Production(tree, tree, null),
              goal.fromEnd(1),
              any.form(),
              general ->
                  holdingAll(
                      general,
                      order,
                      listIn(general, tree, list),
                      Logic.withSides(goal, any.form(), general.call())));
      for (Promise promise : promises) {
        Fact member = promise.kept(condition -> condition(condition, order, list, sequent, subgoals));
        if (member != null) {
          return member.proof();
        }
      }
    }
    return null;
  }

  // Inserting follows the elements of the argument, and selecting those of the result.
  private List<Promise> holdingAll(Production general, Form order, Form list, Form claim) {
    Form result = claim.fromEnd(1);
    return Stream.of(List.of(list, result), List.of(result, list))
        .map(lists -> names.use("rearranges", names.elementOf(list), order).apply(lists))
        .map(test -> Forms.plus(complete.enoughFuel(general), names.holds(test)))
        .filter(conditions -> complete.isPlausible(general, conditions, claim))
        .map(conditions -> complete.proved(general, conditions, claim))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private @Nullable Form condition(
      Form claim, Form order, Form list, Sequent sequent, Subgoals subgoals) {
    Form test = names.testIn(claim);
    if (test == null || !names.is("rearranges", test, 4)) {
      return tools.balances().prove(sequent.facts(), claim);
    }
    Form one = test.argument(2);
    Form other = test.argument(3);
    Form lemma = atLawsOf(order, "rearranges-by-counts", names.elementOf(list));
    return lemma == null
        ? null
        : withSameCounts(lemma.apply(one, other), one, other, sequent, subgoals);
  }

  /**
   * Goes on with the fact that a function such as a maximum gives the same for a list of the goal
   * and for a permutation of it. That holds if it gives the same for each list and its sorted form.
   */
  @Nullable Form observedAlike(Sequent sequent, Subgoals subgoals) {
    for (Form call : Forms.parts(sequent.goal())) {
      Form list = listOf(call);
      if (list == null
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
          subgoals.tester().isFalse(sequent.withGoal(sameSorted)) ? null : atSorted(call, at, order);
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
            new Production(call, call, null),
            order,
            general -> {
              Form any = general.call();
              Form claim = names.equation(any.with(at, sorted(order, any.argument(at))), any);
              return invariant.underFewest(general, List.of(), claim);
            });
    return Alternatives.first(promises, each -> new Fact(each.conclusion(), each.proof()).reversed());
  }
}

package ndprove.search.auto.sorting;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Proves claims about the length, the elements and the order of lists from {@link Promise}s. */
public final class SortingRule implements Rule {
  private final Theory theory;
  private final ListNames names;
  private final ElementOrders orders;
  private final ElementPromises promises;
  private final Balances balances;
  private final ListFacts.Tools tools;

  private SortingRule(Prover prover, ListNames names, List<Rule> deciders, Set<Symbol> involved) {
    this.theory = prover.theory();
    this.names = names;
    this.orders = new ElementOrders(prover, names, deciders, involved);
    this.promises =
        new ElementPromises(
            prover,
            names,
            orders,
            involved.stream().map(theory.logic()::membership).filter(Objects::nonNull).toList());
    this.balances = new Balances(prover, names, orders);
    this.tools = new ListFacts.Tools(names, orders, promises, balances);
  }

  /** The rule, if the statement involves the prelude's lists. */
  public static List<Rule> forStatement(
      Prover prover, Form statement, ImportableNames importable, List<Rule> deciders) {
    ListNames names = ListNames.of(prover.theory(), importable);
    Set<Symbol> involved = prover.theory().calls().involvedIn(statement);
    return names != null && involved.contains(names.use("_::_").head())
        ? List.of(new SortingRule(prover, names, deciders, involved))
        : List.of();
  }

  @Override
  public @Nullable Form decide(List<Fact> facts, Form goal) {
    return testsOnLists(goal).isEmpty()
        ? balances.prove(facts, goal)
        : new ListFacts(tools, facts).prove(goal);
  }

  private List<Form> testsOnLists(Form claim) {
    return Forms.parts(claim).stream()
        .filter(
            part ->
                names.is("ascending", part, 3)
                    || names.is("list-all", part, 4)
                    || promises.success(part) != null)
        .toList();
  }

  @Override
  public @Nullable Supplier<@Nullable Form> reduction(
      Sequent sequent, List<Fact> instances, Subgoals subgoals) {
    List<Fact> facts = sequent.assuming(instances).facts();
    Form proof = decide(facts, sequent.goal());
    if (proof != null) {
      return () -> proof;
    }
    Fact passed = passedTest(sequent, facts);
    Fact added = passed == null ? sortedMember(sequent, facts, subgoals) : passed;
    return added == null
        ? null
        : () -> subgoals.free().prove(sequent.barring(added.proposition()).assuming(added));
  }

  /** That a test within the goal or a fact succeeds, such as the guard of a search. */
  private @Nullable Fact passedTest(Sequent sequent, List<Fact> facts) {
    for (Form claim : sequent.claims()) {
      for (Form test : testsOnLists(claim)) {
        Form success = promises.success(test);
        if (success == null
            || success.equals(sequent.goal())
            || sequent.spent().contains(success)
            || sequent.propositions().contains(success)) {
          continue;
        }
        Form proof = new ListFacts(tools, facts).prove(success);
        if (proof != null) {
          return Fact.stated(success, proof);
        }
      }
    }
    return null;
  }

  /** Where the goal asks for a member of a tree of permutations, the sorted one is a candidate. */
  private @Nullable Fact sortedMember(Sequent sequent, List<Fact> facts, Subgoals subgoals) {
    Form goal = sequent.goal();
    Form claim =
        goal.head() instanceof Symbol type
                && Logic.isExistential(type)
                && goal.fromEnd(0).isLambda()
            ? goal.fromEnd(0).fromEnd(0)
            : goal;
    Membership trees = claim.symbol() == null ? null : theory.logic().membership(claim.symbol());
    if (trees == null) {
      return null;
    }
    for (Form tree : Forms.parts(claim.fromEnd(0))) {
      Form list =
          tree.arguments().stream()
              .filter(each -> each.isClosed() && names.isList(each))
              .findFirst()
              .orElse(null);
      if (list == null
          || !Production.isRecursiveCall(tree, theory)
          || !names.hasType(tree, trees.treeOf(names.listType(names.elementOf(list))))) {
        continue;
      }
      Form element = names.elementOf(list);
      Form wanted = claim.fromEnd(0).equals(tree) && claim == goal ? claim.fromEnd(1) : null;
      List<Form> candidates =
          wanted == null ? orders.on(element) : ordersOf(wanted, sequent, subgoals);
      for (Form order : Forms.first(1, candidates)) {
        for (Promise promise : promises.containing(tree, trees, element, order)) {
          Fact member =
              sequent.spent().contains(promise.conclusion())
                  ? null
                  : promise.kept(condition -> balances.prove(facts, condition));
          if (member != null) {
            return member;
          }
        }
      }
    }
    return null;
  }

  // Those in which no test finds the list out of order.
  private List<Form> ordersOf(Form list, Sequent sequent, Subgoals subgoals) {
    Form element = names.elementOf(list);
    return orders.on(element).stream()
        .filter(order -> !subgoals.tester().isFalse(sequent.withGoal(ascending(order, list))))
        .toList();
  }

  private Form ascending(Form order, Form list) {
    return names.holds(names.use("ascending", names.elementOf(list), order, list));
  }

  @Override
  public @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    if (theory.isEquation(goal) && !goal.isUnnamed() && names.isList(Logic.left(goal))) {
      return Alternatives.first(
          ordersOf(Logic.left(goal), sequent, subgoals),
          order -> byUniqueness(sequent, order, subgoals));
    }
    return byBalances(sequent, subgoals);
  }

  /** Two sorted lists are equal if every test passes equally many of their elements. */
  private @Nullable Form byUniqueness(Sequent sequent, Form order, Subgoals subgoals) {
    Form left = Logic.left(sequent.goal());
    Form right = Logic.right(sequent.goal());
    Form element = names.elementOf(left);
    Form lemma = uniqueness(order, element);
    Form leftSorted = lemma == null ? null : sorted(sequent, order, left);
    Form rightSorted = leftSorted == null ? null : sorted(sequent, order, right);
    if (lemma == null || leftSorted == null || rightSorted == null) {
      return null;
    }
    Local test = new Local("p", names.testType(element));
    Form count = names.use("#passing", element, test.form());
    Form same =
        subgoals.prove(sequent.withGoal(names.equation(count.apply(left), count.apply(right))));
    return same == null
        ? null
        : lemma.apply(left, right, leftSorted, rightSorted, Binders.lambda(test, same));
  }

  private @Nullable Form sorted(Sequent sequent, Form order, Form list) {
    return new ListFacts(tools, sequent.facts()).prove(ascending(order, list));
  }

  // The prelude's lemma, at the proofs that the order is reflexive and antisymmetric.
  private @Nullable Form uniqueness(Form order, Form element) {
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
            "ascending-unique",
            element,
            order,
            Binders.lambda(x, reflexive),
            Binders.lambdas(List.of(x, y, below, above), antisymmetric));
  }

  // Where adding up is not enough, as when a count has conditionals, the search goes on from there.
  private @Nullable Form byBalances(Sequent sequent, Subgoals subgoals) {
    List<Weight> weights = balances.weightsIn(List.of(sequent.goal()));
    if (weights.isEmpty() && theory.logic().isAbsurd(sequent.goal())) {
      weights = balances.weightsIn(sequent.propositions());
    }
    Sequent informed = sequent;
    for (Weight weight : weights) {
      if (!sequent.spent().contains(weight.atEmpty())) {
        informed =
            informed
                .barring(weight.atEmpty())
                .assuming(balances.about(weight, sequent.facts(), sequent.goal()));
      }
    }
    return informed.facts().size() == sequent.facts().size() ? null : subgoals.prove(informed);
  }
}

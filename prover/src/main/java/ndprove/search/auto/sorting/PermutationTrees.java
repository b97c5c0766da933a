package ndprove.search.auto.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.induction.Prover;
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

/** Finds lists among the results of a function that may give any permutation of its argument. */
final class PermutationTrees {
  private final Theory theory;
  private final ListNames names;
  private final ElementOrders orders;
  private final Balances balances;
  private final Permutations permutations;
  private final Promises containing;
  private final Promises complete;
  private final Promises selecting;
  private final Promises succeeding;

  PermutationTrees(Prover prover, ListFacts.Tools tools, Permutations permutations) {
    this.theory = prover.theory();
    this.names = tools.names();
    this.orders = tools.orders();
    this.balances = tools.balances();
    this.permutations = permutations;
    this.containing = new Promises(prover, names);
    this.complete = new Promises(prover, names);
    this.succeeding = new Promises(prover, names);
    this.selecting = new Promises(prover, names);
  }

  private Form listIn(Production general) {
    return Objects.requireNonNull(names.onlyListOf(general.call()));
  }

  /** A new fact about a member of some tree within the goal's, to serve as a witness; or null. */
  @Nullable Fact candidate(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    if (!theory.logic().isMembership(goal)) {
      return null;
    }
    for (Form tree : Forms.parts(goal.fromEnd(0))) {
      Form list = names.onlyListOf(tree);
      Form type = list == null ? null : theory.typeOf(tree);
      if (list == null || type == null || type.count() != 1) {
        continue;
      }
      Form claim = goal.with(0, type.argument(0)).with(2, tree);
      List<Promise> promises = anyMember(claim, sequent, subgoals);
      if (promises.isEmpty()) {
        promises =
            names.hasType(list, type.argument(0))
                ? sortedMember(claim, list, sequent, subgoals)
                : selections(claim, sequent);
      }
      for (Promise promise : promises) {
        Fact member =
            sequent.spent().contains(promise.conclusion())
                ? null
                : promise.kept(condition -> settle(condition, sequent));
        if (member != null) {
          return member;
        }
      }
    }
    return null;
  }

  private @Nullable Form settle(Form condition, Sequent sequent) {
    Form proof = new Rewriter(theory, sequent.facts()).prove(condition);
    return proof == null ? balances.prove(sequent.facts(), condition) : proof;
  }

  // That a tree with enough fuel has a member, where any would do.
  private List<Promise> anyMember(Form claim, Sequent sequent, Subgoals subgoals) {
    Form type = claim.argument(0);
    Form tree = claim.fromEnd(0);
    Local value = new Local("v", type);
    Membership trees = Objects.requireNonNull(theory.logic().membership((Symbol) claim.head()));
    Production production = new Production(tree, tree, null);
    if (succeeding.enoughFuel(production).isEmpty()
        || !subgoals
            .tester()
            .isLikely(
                Forms.plus(sequent.propositions(), claim.with(1, value.form())),
                Forms.replace(sequent.goal(), tree, Form.of(trees.leaf(), type, value.form())))) {
      return List.of();
    }
    return succeeding.of(
        production,
        type,
        general -> {
          Form member = Binders.lambda(value, Logic.withSides(claim, value.form(), general.call()));
          Form exists = names.use("Σ", Form.LEVEL_ZERO, Form.LEVEL_ZERO, type, member);
          return succeeding.underFewest(general, succeeding.enoughFuel(general), exists);
        });
  }

  // That the tree holds its list in sorted order.
  private List<Promise> sortedMember(Form claim, Form list, Sequent sequent, Subgoals subgoals) {
    Form tree = claim.fromEnd(0);
    List<Form> candidates =
        claim.equals(sequent.goal())
            ? permutations.ordersOf(claim.fromEnd(1), sequent, subgoals)
            : orders.on(names.elementOf(list));
    if (candidates.isEmpty()) {
      return List.of();
    }
    Form order = candidates.get(0);
    return containing.of(
        new Production(tree, tree, null),
        order,
        general ->
            containing.underFewest(
                general,
                containing.enoughFuel(general),
                Logic.withSides(
                    claim, permutations.sorted(order, listIn(general)), general.call())));
  }

  // That a tree of pairs can pick the element with which a wanted permutation starts.
  private List<Promise> selections(Form claim, Sequent sequent) {
    Form tree = claim.fromEnd(0);
    Form wanted = sequent.goal().fromEnd(1);
    Form test =
        sequent.parts().stream()
            .filter(part -> names.is("rearranges", part, 4))
            .findFirst()
            .orElse(null);
    if (test == null || !names.is("_::_", wanted, 4)) {
      return List.of();
    }
    Form any = new Local("y", wanted.argument(1)).form();
    return selecting.of(
        new Production(tree, tree, null),
        wanted.argument(2),
        any,
        general -> selectingAny(general, claim, test.argument(1), any));
  }

  private List<Promise> selectingAny(Production general, Form claim, Form order, Form value) {
    Form element = names.elementOf(listIn(general));
    Form list = names.prepend(names.ofType(element, general.inputs(theory)), listIn(general));
    Form type = claim.argument(0);
    for (Symbol constructor : Logic.constructorsOf(type)) {
      List<Form> fields = Local.types(theory.fields(constructor, type).variables());
      if (fields.equals(List.of(element, names.listType(element)))
          && names.hasType(value, element)) {
        Form rest = names.use("take-out", element, order, value, list);
        Form pair = Form.of(constructor, type.arguments()).apply(value, rest);
        return selecting.underFewest(
            general,
            List.of(names.holds(names.use("occurs", element, order, value, list))),
            Logic.withSides(claim, pair, general.call()));
      }
    }
    return List.of();
  }

  /** Proves that a tree holds a list, if it holds every permutation of its argument. */
  @Nullable Form member(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Form tree = goal.fromEnd(0);
    Form list = names.onlyListOf(tree);
    List<Form> known =
        list != null && names.hasType(list, goal.argument(0))
            ? orders.on(names.elementOf(list))
            : List.of();
    if (known.isEmpty()) {
      return null;
    }
    Form any = new Local("ys", goal.argument(0)).form();
    List<Promise> promises =
        complete.of(
            new Production(tree, tree, null),
            goal.fromEnd(1),
            any,
            general ->
                holdingAll(general, known.get(0), Logic.withSides(goal, any, general.call())));
    Fact member =
        Alternatives.first(
            promises, promise -> promise.kept(condition -> meet(condition, sequent, subgoals)));
    return member == null ? null : member.proof();
  }

  // Inserting follows the elements of the argument, and selecting those of the result.
  private List<Promise> holdingAll(Production general, Form order, Form claim) {
    Form list = listIn(general);
    Form result = claim.fromEnd(1);
    for (List<Form> lists : List.of(List.of(list, result), List.of(result, list))) {
      List<Form> conditions = new ArrayList<>(complete.enoughFuel(general));
      conditions.replaceAll(fuel -> Forms.replace(fuel, list, lists.get(0)));
      conditions.add(
          names.holds(names.use("rearranges", names.elementOf(list), order).apply(lists)));
      List<Promise> found = complete.underFewest(general, conditions, claim);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private @Nullable Form meet(Form condition, Sequent sequent, Subgoals subgoals) {
    Form test = names.testIn(condition);
    return test != null && names.is("rearranges", test, 4)
        ? permutations.rearranged(test, sequent, subgoals)
        : settle(condition, sequent);
  }
}

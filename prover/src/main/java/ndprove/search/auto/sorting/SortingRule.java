package ndprove.search.auto.sorting;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/** Proves claims about the length, the elements and the order of lists from {@link Promise}s. */
public final class SortingRule implements Rule {
  private final Theory theory;
  private final ListNames names;
  private final Balances balances;
  private final ListFacts.Tools tools;
  private final Consequences consequences;
  private final Permutations permutations;
  private final PermutationTrees permutationTrees;

  private SortingRule(
      Prover prover, ListNames names, ElementOrders orders, List<Membership> trees) {
    this.theory = prover.theory();
    this.names = names;
    this.balances = new Balances(prover, names, orders);
    this.tools =
        new ListFacts.Tools(
            names,
            orders,
            new Readings(prover, names, orders, trees),
            new ElementPromises(prover, names, orders),
            balances);
    this.consequences = new Consequences(tools);
    this.permutations = new Permutations(prover, tools);
    this.permutationTrees = new PermutationTrees(prover, tools, permutations);
  }

  /**
   * The rule, if the statement involves the prelude's lists.
   *
   * @param deciders the rules that settle claims about numbers
   */
  public static List<Rule> forStatement(
      Prover prover,
      Form statement,
      ImportableNames importable,
      List<Rule> deciders,
      Predicates predicates) {
    Theory theory = prover.theory();
    ListNames names = ListNames.of(theory, importable);
    Set<Symbol> involved = theory.calls().involvedIn(statement);
    if (names == null || !involved.contains(names.use("_::_").symbol())) {
      return List.of();
    }
    List<Membership> trees =
        importable.named("_∈_").stream()
            .map(relation -> theory.logic().membership(theory.signature().symbol(relation)))
            .filter(Objects::nonNull)
            .toList();
    ElementOrders orders = new ElementOrders(prover, names, deciders, involved, predicates);
    return List.of(new SortingRule(prover, names, orders, trees));
  }

  @Override
  public @Nullable Form decide(List<Fact> facts, Form goal) {
    return tools.readings().testsIn(goal).isEmpty()
        ? balances.prove(facts, goal)
        : new ListFacts(tools, facts).prove(goal);
  }

  @Override
  public @Nullable Supplier<@Nullable Form> reduction(
      Sequent sequent, List<Fact> instances, Subgoals subgoals) {
    List<Fact> facts = sequent.assuming(instances).facts();
    Form goal = sequent.goal();
    Form proof =
        theory.isEquation(goal) && !goal.isUnnamed() && names.isList(Logic.left(goal))
            ? permutations.equal(sequent.assuming(instances), subgoals)
            : decide(facts, goal);
    if (proof != null) {
      return () -> proof;
    }
    Fact consequence = consequences.next(sequent, facts);
    Fact added = consequence == null ? permutationTrees.candidate(sequent, subgoals) : consequence;
    return added == null
        ? null
        : () -> subgoals.free().prove(sequent.barring(added.proposition()).assuming(added));
  }

  @Override
  public @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    if (goal.isUnnamed()) {
      return null;
    } else if (theory.logic().isMembership(goal)) {
      return permutationTrees.member(sequent, subgoals);
    } else if (!theory.isEquation(goal)) {
      return withEnoughFuel(sequent, subgoals);
    }
    Form proof = byBalances(sequent, subgoals);
    proof = proof == null ? permutations.observedAlike(sequent, subgoals) : proof;
    return proof == null ? ofAnySortedList(sequent, subgoals) : proof;
  }

  /** By a lemma that the goal holds of any sorted list in the place of one that is sorted. */
  private @Nullable Form ofAnySortedList(Sequent sequent, Subgoals subgoals) {
    for (Form list : new LinkedHashSet<>(Forms.parts(sequent.goal()))) {
      if (!names.isList(list) || Production.giving(list, sequent.facts(), theory).isEmpty()) {
        continue;
      }
      Local any = new Local("xs", names.listType(names.elementOf(list)));
      Form claim = Forms.replace(sequent.goal(), list, any.form());
      for (Form order : tools.orders().on(names.elementOf(list))) {
        List<Form> premises = List.of(names.holds(names.ascending(order, any.form())));
        Form sorted =
            !claim.equals(premises.get(0)) && subgoals.tester().isLikely(premises, claim)
                ? new ListFacts(tools, sequent.facts())
                    .prove(names.holds(names.ascending(order, list)))
                : null;
        Lemmas.Closure closure = theory.lemmas().close(premises, claim);
        Law law = sorted == null ? null : subgoals.aside(closure);
        if (sorted != null && law != null) {
          Form use = law.proof().apply(Local.forms(closure.variables()));
          return Forms.substitute(use, any, list).apply(sorted);
        }
      }
    }
    return null;
  }

  // A recursion on ever shorter lists needs no more fuel than their length.
  private @Nullable Form withEnoughFuel(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    boolean isExistential = goal.head() instanceof Symbol type && Logic.isExistential(type);
    if (!isExistential || !goal.fromEnd(0).isLambda() || !names.is("ℕ", goal.fromEnd(1), 0)) {
      return null;
    }
    Local fuel = new Local("fuel", goal.fromEnd(1));
    for (Form call : Forms.parts(goal.fromEnd(0).open(fuel.form()))) {
      List<Form> lists =
          call.arguments().contains(fuel.form())
              ? call.arguments().stream().filter(names::isList).toList()
              : List.of();
      if (!lists.isEmpty() && lists.stream().noneMatch(list -> list.contains(fuel.form()))) {
        Form enough = names.use("suc", names.totalLength(lists));
        Form proof = subgoals.prove(sequent.withGoal(goal.fromEnd(0).open(enough)));
        Symbol pair = ((Symbol) goal.head()).constructors().get(0);
        return proof == null ? null : Form.of(pair, goal.arguments()).apply(enough, proof);
      }
    }
    return null;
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

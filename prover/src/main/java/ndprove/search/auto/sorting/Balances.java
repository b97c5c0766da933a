package ndprove.search.auto.sorting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** Relates the {@link Weight} of what a function gives to that of what it takes. */
final class Balances {
  /** The single elements among a function's arguments that may or may not end up in its result. */
  private static final int MOST_ELEMENTS = 3;

  /** How deeply the condition of a promise may need promises with conditions. */
  private static final int CONDITION_DEPTH = 2;

  private final Theory theory;
  private final ListNames names;
  private final ElementOrders orders;
  private final ConjectureTester tester;
  private final Memo<Form, Boolean> additive = new Memo<>(false);
  private final Promises equations;
  private final Promises inequalities;
  private final Promises partitions;
  private final Promises removals;

  Balances(Prover prover, ListNames names, ElementOrders orders) {
    this.theory = prover.theory();
    this.names = names;
    this.orders = orders;
    this.tester = prover.tester();
    this.equations = new Promises(prover, names);
    this.inequalities = new Promises(prover, names);
    this.removals = new Promises(prover, names);
    this.partitions = new Promises(prover, names);
  }

  List<Weight> weightsIn(List<Form> claims) {
    return Forms.parts(claims).stream()
        .map(part -> Weight.of(part, names))
        .filter(Objects::nonNull)
        .distinct()
        .filter(weight -> isAdditive(weight.generalised(theory)))
        .toList();
  }

  private boolean isAdditive(Weight weight) {
    Form type = names.listType(weight.element());
    List<Form> lists = List.of(new Local("xs", type).form(), new Local("ys", type).form());
    Form joined = names.use("_++_", Form.LEVEL_ZERO, weight.element()).apply(lists);
    Form claim = names.equation(weight.total(List.of(joined), names), weight.total(lists, names));
    return additive.of(
        theory.lemmas().close(List.of(), claim).type(), () -> tester.isLikely(List.of(), claim));
  }

  /** A proof of a claim about weights by linear arithmetic, or null. */
  @Nullable Form prove(List<Fact> facts, Form goal) {
    return prove(facts, goal, CONDITION_DEPTH);
  }

  private @Nullable Form prove(List<Fact> facts, Form goal, int depth) {
    List<Weight> weights = weightsIn(List.of(goal));
    List<Fact> all = new ArrayList<>(facts);
    Form proof = weights.isEmpty() && depth == CONDITION_DEPTH ? null : orders.decide(all, goal);
    for (Weight weight : proof == null && depth > 0 ? weights : List.<Weight>of()) {
      all.addAll(about(weight, facts, goal, depth));
    }
    return all.size() > facts.size() ? orders.decide(all, goal) : proof;
  }

  /** What the functions promise about the lists that are weighed, and those that they come from. */
  List<Fact> about(Weight weight, List<Fact> facts, Form goal) {
    return about(weight, facts, goal, CONDITION_DEPTH);
  }

  private List<Fact> about(Weight weight, List<Fact> facts, Form goal, int depth) {
    Deque<Production> pending = new ArrayDeque<>(sources(weight, goal, facts));
    if (depth == CONDITION_DEPTH) {
      facts.forEach(fact -> pending.addAll(sources(weight, fact.proposition(), facts)));
    }
    boolean wantsEquation = theory.isEquation(goal) && names.isNumber(Logic.left(goal));
    Set<Production> seen = new HashSet<>();
    List<Production> unbalanced = new ArrayList<>();
    List<Fact> found = new ArrayList<>();
    while (!pending.isEmpty()) {
      Production production = pending.remove();
      if (!seen.add(production)) {
        continue;
      }
      List<Promise> promises = new ArrayList<>(equation(production, weight));
      if (promises.isEmpty()) {
        promises.addAll(removal(production, weight));
        unbalanced.add(production);
        promises.addAll(partition(unbalanced, weight));
        promises.addAll(wantsEquation ? List.of() : inequality(production, weight));
      }
      for (Promise promise : promises) {
        Fact fact = promise.kept(condition -> prove(facts, condition, depth - 1));
        if (fact != null) {
          found.add(fact);
          pending.addAll(sources(weight, fact.proposition(), facts));
        }
      }
    }
    return found;
  }

  private List<Production> sources(Weight weight, Form claim, List<Fact> facts) {
    return weight.listsIn(claim).stream()
        .flatMap(list -> Production.giving(list, facts, theory).stream())
        .toList();
  }

  private List<Promise> equation(Production actual, Weight weight) {
    return compared(equations, actual, weight, names::equation);
  }

  /** That the function takes its element out of its list, if it occurs there. */
  private List<Promise> removal(Production actual, Weight weight) {
    Form element = weight.element();
    Weight general = weight.generalised(theory);
    return removals.of(
        actual,
        weight.atEmpty(),
        general.atEmpty(),
        production -> {
          List<Form> values = names.ofType(element, production.inputs(theory));
          List<Form> lists = names.ofType(names.listType(element), production.inputs(theory));
          List<Form> rest = names.ofType(names.listType(element), production.outputs(theory));
          if (values.size() != 1
              || lists.size() != 1
              || rest.size() != 1
              || orders.on(element).isEmpty()) {
            return List.of();
          }
          Form occurs =
              names.use("occurs", element, orders.on(element).get(0), values.get(0), lists.get(0));
          Form claim =
              names.equation(
                  general.total(lists, names),
                  general.total(Forms.plus(values, rest.get(0)), names));
          return removals.underFewest(production, List.of(names.holds(occurs)), claim);
        });
  }

  private List<Promise> inequality(Production actual, Weight weight) {
    return names.hasType(weight.atEmpty(), names.use("ℕ"))
        ? compared(
            inequalities,
            actual,
            weight,
            (out, in) -> names.holds(names.use("_<_", out, names.use("suc", in))))
        : List.of();
  }

  private List<Promise> compared(
      Promises promises, Production actual, Weight weight, BinaryOperator<Form> comparison) {
    Weight general = weight.generalised(theory);
    return promises.of(
        actual,
        weight.atEmpty(),
        general.atEmpty(),
        production -> {
          List<Form> outputs = names.holding(weight.element(), production.outputs(theory));
          List<Form> fuel = promises.enoughFuel(production);
          for (List<Form> inputs : selections(production, weight.element())) {
            Form claim =
                comparison.apply(general.total(outputs, names), general.total(inputs, names));
            if (promises.isPlausible(production, fuel, claim)) {
              return promises.underFewest(production, fuel, claim);
            }
          }
          return List.of();
        });
  }

  // All the lists, with each choice of the single elements.
  private List<List<Form>> selections(Production production, Form element) {
    List<Form> lists = names.ofType(names.listType(element), production.inputs(theory));
    List<List<Form>> selections = new ArrayList<>(lists.isEmpty() ? List.of() : List.of(lists));
    for (Form single :
        Forms.first(MOST_ELEMENTS, names.ofType(element, production.inputs(theory)))) {
      List.copyOf(selections).forEach(each -> selections.add(Forms.plus(each, single)));
    }
    return selections;
  }

  /** That the last call and the others on the same list make up that list, as two filters may. */
  private List<Promise> partition(List<Production> productions, Weight weight) {
    Production last = productions.get(productions.size() - 1);
    List<Form> wholes = names.ofType(names.listType(weight.element()), last.inputs(theory));
    if (last.evidence() != null || wholes.size() != 1) {
      return List.of();
    }
    Form whole = wholes.get(0);
    List<Form> calls =
        productions.stream()
            .filter(each -> each.evidence() == null && each.inputs(theory).contains(whole))
            .map(Production::call)
            .toList();
    if (calls.size() < 2) {
      return List.of();
    }
    Form claim = names.equation(weight.total(calls, names), weight.total(List.of(whole), names));
    // An argument that the calls share, such as the place of a cut, may be anything.
    Map<Local, Form> values = new HashMap<>();
    for (Form input : Forms.plus(last.inputs(theory), whole)) {
      Form type = theory.typeOf(input);
      if (type != null
          && !type.isFunctionType()
          && calls.stream().allMatch(call -> call.arguments().contains(input))) {
        Local variable = new Local("_", type);
        values.put(variable, input);
        claim = Forms.replace(claim, input, variable.form());
      }
    }
    return partitions.underFewest(last, List.of(), claim).stream()
        .map(each -> each.instantiated(bound(values), last, theory))
        .toList();
  }

  private static Match bound(Map<Local, Form> values) {
    Match match = new Match(List.of());
    values.forEach(match::bind);
    return match;
  }
}

package ndprove.search.auto.sorting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a list is sorted or that its elements pass a test, from some facts and by going back
 * through the functions that have made the list.
 */
final class ListFacts {
  /** The promises and lemmas that one branch of a proof may use. */
  private static final int DEPTH = 10;

  /** What all sets of facts share. */
  record Tools(
      ListNames names,
      ElementOrders orders,
      Readings readings,
      ElementPromises promises,
      Balances balances) {}

  /** A test with the proof that all elements of some list pass it. */
  private record Passed(Form test, Form proof) {}

  private final Tools tools;
  private final Theory theory;
  private final ListNames names;
  private final List<Fact> facts = new ArrayList<>();
  private final Map<Form, Form> passing = new LinkedHashMap<>();
  private final Set<Production> consulted = new HashSet<>();

  ListFacts(Tools tools, List<Fact> given) {
    this.tools = tools;
    this.names = tools.names();
    this.theory = names.theory();
    given.forEach(this::assume);
  }

  private ListFacts(ListFacts outer, Fact assumption) {
    this(outer.tools, List.of());
    facts.addAll(outer.facts);
    passing.putAll(outer.passing);
    consulted.addAll(outer.consulted);
    assume(assumption);
  }

  private void assume(Fact fact) {
    theory.spend(Budget.BUILD);
    Form claim = theory.normalise(fact.proposition());
    Form test = names.testIn(claim);
    if (test != null && passing.putIfAbsent(test, fact.proof()) != null) {
      return;
    } else if (test != null && names.is("_&&_", test, 2)) {
      Form first = test.argument(0);
      Form second = test.argument(1);
      assume(new Fact(names.holds(first), names.use("&&-fst", first, second, fact.proof())));
      assume(new Fact(names.holds(second), names.use("&&-snd", first, second, fact.proof())));
      return;
    }
    facts.add(new Fact(claim, fact.proof()));
    if (test != null && test.count() > 0 && names.is("_++_", test.fromEnd(0), 4)) {
      assumeOfParts(test, fact.proof());
    }
    for (Promise promise : tools.readings().of(claim)) {
      if (promise.conditions().equals(List.of(claim))) {
        assume(new Fact(promise.conclusion(), promise.proof().apply(fact.proof())));
      }
    }
  }

  private void assumeOfParts(Form test, Form proof) {
    List<String> lemmas =
        names.is("list-all", test, 4)
            ? List.of("all-front", "all-back")
            : names.is("ascending", test, 3) ? List.of("ascending-parts") : List.of();
    Form list = test.fromEnd(0);
    for (String lemma : lemmas) {
      Form use =
          names.use(lemma, test.fromEnd(2), test.fromEnd(1), list.fromEnd(1), list.fromEnd(0));
      assume(new Fact(Objects.requireNonNull(theory.typeOf(use)).open(proof), use.apply(proof)));
    }
  }

  /** Null if these means do not prove the claim. */
  @Nullable Form prove(Form claim) {
    return prove(claim, DEPTH);
  }

  private @Nullable Form prove(Form proposition, int depth) {
    theory.spend(Budget.BUILD + facts.size());
    Form claim = theory.normalise(proposition);
    Form test = names.testIn(claim);
    if (test != null && names.is("tt", test, 0)) {
      return Inference.REFLEXIVITY;
    } else if (test != null && passing.containsKey(test)) {
      return passing.get(test);
    } else if (depth == 0 || claim.isUnnamed()) {
      return null;
    } else if (test == null) {
      return byReading(claim, depth);
    } else if (names.is("_&&_", test, 2)) {
      return byLemma(names.use("&&-combo").apply(test.arguments()), test.arguments(), depth);
    } else if (names.is("list-all", test, 4)) {
      return all(test, depth - 1);
    } else if (names.is("ascending", test, 3)) {
      return ascending(test, depth - 1);
    }
    Form proof = byReading(claim, depth);
    proof = proof == null ? tools.balances().prove(facts, claim) : proof;
    return proof == null ? aboutElements(test, depth - 1) : proof;
  }

  private @Nullable Form byLemma(Form lemma, List<Form> tests, int depth) {
    return Promise.applied(
        lemma, tests.stream().map(names::holds).toList(), condition -> prove(condition, depth));
  }

  private @Nullable Form byReading(Form claim, int depth) {
    for (Promise promise : tools.readings().of(claim)) {
      Fact fact =
          promise.conclusion().equals(claim)
              ? promise.kept(condition -> prove(condition, depth - 1))
              : null;
      if (fact != null) {
        return fact.proof();
      }
    }
    return null;
  }

  private void rely(List<Promise> promises, int depth) {
    for (Promise promise : promises) {
      Optional.ofNullable(promise.kept(condition -> prove(condition, depth)))
          .ifPresent(this::assume);
    }
  }

  // Takes in what is known of the bounds of the values.
  private void consult(Form element, List<Form> values, int depth) {
    for (Form value : names.holding(element, values)) {
      for (Production production : Production.giving(value, facts, theory)) {
        if (consulted.add(production)) {
          rely(tools.promises().bounding(production, element), depth);
        }
      }
    }
  }

  private @Nullable Form byKeeping(Form element, Form test, Form value, int depth) {
    return byPromises(
        theory.normalise(names.passes(element, test, value)),
        value,
        production -> tools.promises().keeping(production, element, test),
        depth);
  }

  private @Nullable Form byPromises(
      Form test, Form value, Function<Production, List<Promise>> promises, int depth) {
    return Alternatives.first(
        Production.giving(value, facts, theory),
        production -> {
          rely(promises.apply(production), depth);
          return passing.get(test);
        });
  }

  private @Nullable Form all(Form call, int depth) {
    Form element = call.argument(1);
    Form test = call.argument(2);
    Form list = call.argument(3);
    if (names.is("_++_", list, 4)) {
      List<Form> parts = list.arguments().subList(2, 4);
      return byLemma(
          names.use("all-++", element, test).apply(parts),
          parts.stream().map(part -> call.with(3, part)).toList(),
          depth);
    }
    consult(element, Forms.plus(names.ofType(element, Forms.parts(test)), list), depth);
    Form proof = passing.get(call);
    proof = proof == null ? byWeakening(element, test, list, depth) : proof;
    return proof == null ? byKeeping(element, test, list, depth) : proof;
  }

  // From each test that the elements are known to pass, or else from all of them together.
  private @Nullable Form byWeakening(Form element, Form test, Form list, int depth) {
    List<Passed> known = new ArrayList<>();
    passing.forEach(
        (call, proof) -> {
          if (names.is("list-all", call, 4) && call.argument(3).equals(list)) {
            known.add(new Passed(call.argument(2), proof));
          }
        });
    if (known.size() > 1) {
      known.add(
          known.stream().reduce((one, other) -> both(element, list, one, other)).orElseThrow());
    }
    for (Passed each : known) {
      Local value = new Local("x", element);
      Local passes = new Local("h", theory.normalise(names.holds(each.test().apply(value.form()))));
      Form proof =
          new ListFacts(this, Fact.of(passes)).prove(names.holds(test.apply(value.form())), depth);
      if (proof != null) {
        Form implication = Binders.lambdas(List.of(value, passes), proof);
        return names.use("all-weaken", element, each.test(), test, list, each.proof(), implication);
      }
    }
    return null;
  }

  private Passed both(Form element, Form list, Passed one, Passed other) {
    Local value = new Local("x", element);
    List<Form> tests = List.of(one.test(), other.test());
    return new Passed(
        Binders.lambda(
            value,
            names.conjunction(tests.stream().map(test -> test.apply(value.form())).toList())),
        names.use("all-&&", element).apply(tests).apply(list, one.proof(), other.proof()));
  }

  private @Nullable Form ascending(Form call, int depth) {
    Form element = call.argument(0);
    Form order = call.argument(1);
    Form list = call.argument(2);
    if (names.is("_++_", list, 4)) {
      Form front = list.argument(2);
      Form back = list.argument(3);
      return byLemma(
          names.use("ascending-++", element, order, front, back),
          List.of(call.with(2, front), call.with(2, back), names.precedes(order, front, back)),
          depth);
    }
    Form proof =
        byPromises(
            call, list, production -> tools.promises().ordering(production, element, order), depth);
    return proof == null && list.isCall()
        ? byLemma(
            names.use("ascending-level", element, order, list),
            List.of(names.precedes(order, list, list)),
            depth)
        : proof;
  }

  // A single element that a function has picked passes the tests that all its candidates pass.
  private @Nullable Form aboutElements(Form test, int depth) {
    Form proof = tools.orders().prove(facts, names.holds(test));
    for (Form value : proof == null ? Forms.parts(test) : List.<Form>of()) {
      Form element = theory.typeOf(value);
      if (element == null
          || Production.giving(value, facts, theory).stream()
              .allMatch(
                  each -> names.ofType(names.listType(element), each.inputs(theory)).isEmpty())) {
        continue;
      }
      consult(element, List.of(value), depth);
      proof = tools.orders().prove(facts, names.holds(test));
      proof = proof == null ? byKeeping(element, Forms.motive(test, value), value, depth) : proof;
      if (proof != null) {
        break;
      }
    }
    return proof;
  }
}

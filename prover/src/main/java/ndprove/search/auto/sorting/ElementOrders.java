package ndprove.search.auto.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/** The orders in which lists may be sorted, and the proofs of claims about single elements. */
final class ElementOrders {
  /** An order on an enumeration has a clause for each pair of its values. */
  private static final int LARGEST_ENUMERATION = 5;

  private final Predicates predicates;
  private final Prover prover;
  private final Theory theory;
  private final ListNames names;
  private final List<Rule> deciders;
  private final Set<Symbol> involved;
  private final Memo<Form, List<Form>> known = new Memo<>(List.of());

  ElementOrders(
      Prover prover,
      ListNames names,
      List<Rule> deciders,
      Set<Symbol> involved,
      Predicates predicates) {
    this.predicates = predicates;
    this.prover = prover;
    this.theory = prover.theory();
    this.names = names;
    this.deciders = deciders;
    this.involved = involved;
  }

  /** The total orders on the type, each in both directions. */
  List<Form> on(Form element) {
    return known.of(element, () -> find(element)).stream()
        .flatMap(order -> Stream.of(order, flipped(order, element)))
        .toList();
  }

  /** The other direction of one of those. */
  Form opposite(Form order, Form element) {
    List<Form> orders = on(element);
    int at = orders.indexOf(order);
    return at < 0 ? flipped(order, element) : orders.get(at % 2 == 0 ? at + 1 : at - 1);
  }

  private Form flipped(Form order, Form element) {
    Local first = new Local("x", element);
    Local second = new Local("y", element);
    return theory.normalise(
        Binders.lambdas(List.of(first, second), order.apply(second.form(), first.form())));
  }

  private List<Form> find(Form element) {
    List<Form> candidates = new ArrayList<>();
    Stream.concat(Stream.of(names.use("_≤ℤ_"), names.use("_≤_")), functions())
        .filter(each -> names.hasType(each, names.relationType(element)))
        .forEach(candidates::add);

    // What a test on lists says of two elements is an order that may have no name of its own.
    Local first = new Local("x", element);
    Local second = new Local("y", element);
    functions()
        .filter(each -> names.hasType(each, names.testType(names.listType(element))))
        .map(test -> test.apply(names.list(element, first.form(), second.form())))
        .map(test -> theory.normalise(Binders.lambdas(List.of(first, second), test)))
        .filter(order -> !order.isUnnamed())
        .forEach(candidates::add);

    List<Form> orders = new ArrayList<>();
    for (Form order : candidates) {
      if (isTotalOrder(order, element)
          && orders.stream().noneMatch(other -> isAlike(order, other, element))) {
        orders.add(order);
      }
    }
    return orders.isEmpty() ? Stream.ofNullable(asDeclared(element)).toList() : orders;
  }

  // A program may sort the values of an enumeration without ever comparing two.
  private @Nullable Form asDeclared(Form element) {
    List<Form> values = Logic.nullaryConstructors(element);
    if (values.size() < 2
        || values.size() > LARGEST_ENUMERATION
        || values.size() < Logic.constructorsOf(element).size()) {
      return null;
    }
    List<Predicates.Equation> clauses = new ArrayList<>();
    for (Form first : values) {
      for (Form second : values) {
        Form answer = names.use(values.indexOf(first) <= values.indexOf(second) ? "tt" : "ff");
        clauses.add(new Predicates.Equation(List.of(first, second), answer));
      }
    }
    return predicates.define("precedes", names.relationType(element), self -> clauses);
  }

  private Stream<Form> functions() {
    return involved.stream()
        .filter(each -> each.isFunction() && each.isNamed() && each.supplied() == 0)
        .map(Form::of);
  }

  // A test that holds of any two elements is total, and orders nothing.
  private boolean isTotalOrder(Form order, Form element) {
    Form x = new Local("x", element).form();
    Form y = new Local("y", element).form();
    Form z = new Local("z", element).form();
    ConjectureTester tester = prover.tester();
    return tester.isLikely(
            List.of(names.equation(order.apply(x, y), names.use("ff"))),
            names.holds(order.apply(y, x)))
        && tester.isLikely(
            List.of(names.holds(order.apply(x, y)), names.holds(order.apply(y, z))),
            names.holds(order.apply(x, z)));
  }

  private boolean isAlike(Form order, Form other, Form element) {
    Form x = new Local("x", element).form();
    Form y = new Local("y", element).form();
    return Stream.of(other.apply(x, y), other.apply(y, x))
        .anyMatch(
            test ->
                prover
                    .tester()
                    .isLikely(
                        List.of(),
                        theory.logic().equation(names.use("𝔹"), order.apply(x, y), test)));
  }

  /** By one of the facts, or by linear arithmetic. */
  @Nullable Form decide(List<Fact> facts, Form goal) {
    Form proof = new Rewriter(theory, facts).evident(goal);
    return proof == null ? Alternatives.first(deciders, rule -> rule.decide(facts, goal)) : proof;
  }

  /** The same, or for an order of the user's own, by a lemma from the facts about elements. */
  @Nullable Form prove(List<Fact> facts, Form claim) {
    Form goal = theory.normalise(claim);
    Form proof = decide(facts, goal);
    if (proof != null || goal.isUnnamed() || !isAboutElements(goal)) {
      return proof;
    }
    List<Fact> given =
        facts.stream()
            .filter(fact -> theory.isEquation(fact.proposition()))
            .filter(fact -> Logic.left(fact.proposition()).isCall())
            .filter(fact -> !fact.proposition().isUnnamed() && isAboutElements(fact.proposition()))
            .toList();
    List<Form> premises = Fact.propositions(given);
    if (Forms.plus(premises, goal).stream().noneMatch(names::isUsersOwn)
        || !prover.tester().isLikely(premises, goal)) {
      return null;
    }
    List<Fact> needed = new ArrayList<>(given);
    for (Fact fact : given) {
      List<Fact> fewer = new ArrayList<>(needed);
      fewer.remove(fact);
      needed = prover.tester().isLikely(Fact.propositions(fewer), goal) ? fewer : needed;
    }
    Lemmas.Closure closure = theory.lemmas().close(Fact.propositions(needed), goal);
    Law law = prover.aside(closure);
    return law == null
        ? null
        : law.proof()
            .apply(Local.forms(closure.variables()))
            .apply(needed.stream().map(Fact::proof).toList());
  }

  private boolean isAboutElements(Form claim) {
    return Forms.locals(claim).stream().noneMatch(each -> names.isList(each.form()));
  }
}

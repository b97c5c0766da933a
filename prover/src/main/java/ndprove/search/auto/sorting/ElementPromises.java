package ndprove.search.auto.sorting;

import java.util.ArrayList;
import java.util.List;
import ndprove.search.auto.induction.Prover;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;

/** What functions promise about the elements of their results, and about their order. */
final class ElementPromises {
  private final Theory theory;
  private final ListNames names;
  private final ElementOrders orders;
  private final Promises keeping;
  private final Promises bounding;
  private final Promises ordering;
  private final Promises picking;

  ElementPromises(Prover prover, ListNames names, ElementOrders orders) {
    this.theory = prover.theory();
    this.names = names;
    this.orders = orders;
    this.keeping = new Promises(prover, names);
    this.bounding = new Promises(prover, names);
    this.picking = new Promises(prover, names);
    this.ordering = new Promises(prover, names);
  }

  /** That all which comes out passes the test, if all that goes in does. */
  List<Promise> keeping(Production actual, Form element, Form test) {
    Form any = new Local("p", names.testType(element)).form();
    return keeping.of(
        actual,
        test,
        any,
        production -> {
          List<Form> inputs = passing(element, any, production.inputs(theory));
          List<Form> outputs = passing(element, any, production.outputs(theory));
          return inputs.isEmpty() || outputs.isEmpty()
              ? List.of()
              : keeping.underFewest(
                  production,
                  inputs.stream().map(names::holds).toList(),
                  names.holds(names.conjunction(outputs)));
        });
  }

  private List<Form> passing(Form element, Form test, List<Form> values) {
    return names.holding(element, values).stream()
        .map(value -> names.passes(element, test, value))
        .toList();
  }

  /**
   * That results lie above or below an element of the call, or pass or fail a test that it is
   * given. A loop may promise so only if its arguments are bounded likewise.
   */
  List<Promise> bounding(Production actual, Form element) {
    return bounding.of(
        actual,
        element,
        production -> {
          List<Form> inputs = production.inputs(theory);
          List<Form> outputs = production.outputs(theory);
          List<Form> open = new ArrayList<>();
          open.addAll(bounds(element, inputs, outputs));
          open.addAll(bounds(element, outputs, outputs));
          open.addAll(bounds(element, outputs, inputs));
          List<Form> tests = new ArrayList<>(names.ofType(names.testType(element), inputs));
          tests.forEach(test -> open.addAll(passing(element, test, outputs)));
          for (Form limit : names.ofType(element, inputs)) {
            orders.on(element).forEach(order -> tests.add(order.apply(limit)));
          }
          for (Form test : tests) {
            Local value = new Local("x", element);
            Form fails = Binders.lambda(value, names.use("~_", test.apply(value.form())));
            open.addAll(passing(element, fails, outputs));
          }

          List<Promise> found = new ArrayList<>(together(production, List.of(), open));
          List<Form> lists = names.ofType(names.listType(element), inputs);
          List<Form> own = new ArrayList<>(bounds(element, outputs, outputs));
          own.retainAll(open);
          for (Form condition : bounds(element, inputs, lists)) {
            found.addAll(together(production, List.of(names.holds(condition)), own));
          }
          return found;
        });
  }

  // Each may need the others in its induction. Those that pass the tests are no longer open.
  private List<Promise> together(Production production, List<Form> conditions, List<Form> open) {
    List<Form> passing =
        open.stream()
            .filter(test -> bounding.isPlausible(production, conditions, names.holds(test)))
            .toList();
    open.removeAll(passing);
    return passing.isEmpty()
        ? List.of()
        : bounding.proved(production, conditions, names.holds(names.conjunction(passing)));
  }

  private List<Form> bounds(Form element, List<Form> limits, List<Form> values) {
    List<Form> found = new ArrayList<>();
    for (Form limit : names.ofType(element, limits)) {
      List<Form> others = values.stream().filter(value -> !value.equals(limit)).toList();
      orders
          .on(element)
          .forEach(order -> found.addAll(passing(element, order.apply(limit), others)));
    }
    return found;
  }

  /** That the results are sorted, if need be only where the arguments are. */
  List<Promise> ordering(Production actual, Form element, Form order) {
    return ordering.of(
        actual,
        order,
        production -> {
          List<Form> results = names.ofType(names.listType(element), production.outputs(theory));
          List<Form> lists = names.ofType(names.listType(element), production.inputs(theory));
          for (List<Form> tests : preconditions(lists, element, order)) {
            List<Form> conditions = new ArrayList<>(ordering.enoughFuel(production));
            tests.forEach(test -> conditions.add(names.holds(test)));
            List<Form> sorted =
                results.stream()
                    .map(list -> names.ascending(order, list))
                    .filter(test -> ordering.isPlausible(production, conditions, names.holds(test)))
                    .toList();
            if (!sorted.isEmpty()) {
              Form claim = names.holds(names.conjunction(sorted));
              return ordering.underFewest(production, conditions, claim);
            }
          }
          return List.of();
        });
  }

  // The lists are sorted, one of them perhaps the other way round and to be put before the other.
  private List<List<Form>> preconditions(List<Form> lists, Form element, Form order) {
    List<List<Form>> options = new ArrayList<>();
    options.add(lists.stream().map(list -> names.ascending(order, list)).toList());
    for (Form direction : List.of(order, orders.opposite(order, element))) {
      for (Form front : lists.size() <= 2 ? lists : List.<Form>of()) {
        List<Form> tests = new ArrayList<>(List.of(names.ascending(direction, front)));
        for (Form back : lists) {
          if (!back.equals(front)) {
            tests.add(names.ascending(order, back));
            tests.add(names.precedes(order, front, back));
          }
        }
        options.add(tests);
      }
    }
    return options;
  }

  /** That an element which the function picks, such as a minimum, is one of its candidates. */
  List<Promise> picking(Production actual, Form element) {
    return picking.of(
        actual,
        element,
        production -> {
          List<Form> lists = names.ofType(names.listType(element), production.inputs(theory));
          if (lists.size() != 1
              || !names.hasType(production.result(), element)
              || orders.on(element).isEmpty()) {
            return List.of();
          }
          Form order = orders.on(element).get(0);
          Form all = names.prepend(names.ofType(element, production.inputs(theory)), lists.get(0));
          Form occurs = names.use("occurs", element, order, production.result(), all);
          return picking.underFewest(production, List.of(), names.holds(occurs));
        });
  }
}

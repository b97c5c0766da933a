package ndprove.search.auto.recursion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A function that counts a natural down, and what one unfolding of it does.
 *
 * @param counter the position of that natural
 * @param testsIntegers whether it is tests on integers that decide when it ends
 * @param steps its calls of itself
 * @param exits the results in which it does not call itself
 */
record Recursion(
    Symbol function,
    int counter,
    boolean testsIntegers,
    List<Local> parameters,
    List<Branch> steps,
    List<Branch> exits) {
  /** A part of the body, and the answers of the tests that lead to it. */
  record Branch(List<Form> guards, Form result) {}

  /** Null if the function is of another kind. */
  static @Nullable Recursion of(Symbol function, Formulas formulas) {
    Theory theory = formulas.theory();
    if (!function.isFunction() || !function.isNamed() || !theory.calls().isRecursive(function)) {
      return null;
    }
    List<Local> parameters = theory.telescope(function.type()).variables();
    Form call = Form.of(function, Local.forms(parameters));
    Form awaited = theory.normaliser().run(call).obstacle();
    int counter = awaited == null ? -1 : call.arguments().indexOf(awaited);
    if (counter < 0 || !formulas.isNatural(call.argument(counter))) {
      return null;
    }
    NumberNames names = formulas.names();
    Form body = theory.normalise(call.with(counter, names.use("suc", call.argument(counter))));
    if (body.isUnnamed()) {
      return null;
    }
    boolean testsIntegers = Forms.symbols(body).contains(names.use("is-natural").symbol());
    Recursion found =
        new Recursion(
            function, counter, testsIntegers, parameters, new ArrayList<>(), new ArrayList<>());
    found.collect(body, List.of(), true, formulas);
    return found;
  }

  private void collect(Form part, List<Form> guards, boolean isResult, Formulas formulas) {
    // A conditional between functions has further arguments, which go to its branches.
    Form choice = part.prefix(Math.min(part.count(), 5));
    if (formulas.names().is("if_then_else_", choice, 5) && choice.fromEnd(2).isClosed()) {
      for (boolean holds : List.of(true, false)) {
        Form guard = formulas.equation(choice.fromEnd(2), formulas.names().answer(holds));
        Form branch =
            choice.fromEnd(holds ? 1 : 0).apply(part.arguments().subList(5, part.count()));
        collect(branch, Forms.plus(guards, guard), isResult, formulas);
      }
      return;
    }
    if (part.head() == function) {
      steps.add(new Branch(guards, part));
    } else if (isResult && !Forms.symbols(part).contains(function)) {
      exits.add(new Branch(guards, part));
    }
    part.arguments().forEach(each -> collect(each, guards, false, formulas));
  }

  /** Whether each call of itself is whole, and on arguments that no other call has computed. */
  boolean isPlain() {
    return !steps.isEmpty()
        && steps.stream()
            .map(Branch::result)
            .allMatch(call -> call.isClosed() && call.count() == parameters.size());
  }

  /** The positions other than the counter at which some call of itself passes something new. */
  List<Integer> varying() {
    return IntStream.range(0, parameters.size())
        .filter(at -> at != counter)
        .filter(
            at ->
                steps.stream()
                    .map(Branch::result)
                    .anyMatch(
                        call ->
                            at >= call.count() || call.argument(at).local() != parameters.get(at)))
        .boxed()
        .toList();
  }

  /** A form over the parameters, at the arguments of the call. */
  Form at(Form form, Form call) {
    Map<Local, Form> values = new HashMap<>();
    parameters.forEach(parameter -> values.put(parameter, call.argument(values.size())));
    return Forms.substitute(form, values);
  }
}

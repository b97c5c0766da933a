package ndprove.search.auto.invariant;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import ndprove.search.auto.conjecture.Loops;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Obstacles;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;

/** The states that a loop reaches from a closed one, found by unfolding it one step at a time. */
final class StateSpace {
  /** The numbers that stand for all in an input of a step. */
  private static final int INPUT_NUMBERS = 3;

  /** The inputs of one step, such as the threads that a schedule can name. */
  private static final int MOST_INPUTS = 16;

  /** The choices of a plan that one step may make. */
  private static final int MOST_CHOICES = 4;

  private final Theory theory;
  private final List<Integer> positions;
  private final int driver;
  private final Local rest;
  private final List<Form> steps = new ArrayList<>();

  /** The loop recurses on the argument at {@code driver}, and its state is at {@code positions}. */
  StateSpace(Theory theory, List<Integer> positions, int driver, Form driverType) {
    this.theory = theory;
    this.positions = positions;
    this.driver = driver;
    this.rest = new Local("_", driverType);
    built(driverType, type -> type.equals(driverType) ? List.of(rest.form()) : valuesOf(type))
        .stream()
        .filter(value -> value.contains(rest.form()))
        .forEach(steps::add);
  }

  private List<Form> valuesOf(Form type) {
    if (type.head() instanceof Symbol data && Numbers.isNaturals(data)) {
      return IntStream.range(0, INPUT_NUMBERS)
          .mapToObj(each -> Signature.numeral(data, BigInteger.valueOf(each)))
          .toList();
    }
    return Loops.isRecursive(type, theory)
        ? theory.logic().constantsOf(type)
        : built(type, this::valuesOf);
  }

  private List<Form> built(Form type, Function<Form, List<Form>> fieldValues) {
    List<Form> values = new ArrayList<>();
    for (Symbol constructor : Logic.constructorsOf(type)) {
      List<Form> partial = List.of(Form.of(constructor, type.arguments()));
      for (Local field : theory.fields(constructor, type).variables()) {
        List<Form> options = fieldValues.apply(field.type());
        partial =
            partial.stream()
                .flatMap(start -> options.stream().map(start::apply))
                .limit(MOST_INPUTS)
                .toList();
      }
      values.addAll(partial);
    }
    return values;
  }

  /** The nearest states, at most this many, each as the arguments at the positions. */
  Set<List<Form>> reachedFrom(Form loop, int most) {
    Set<List<Form>> reached = new LinkedHashSet<>();
    Deque<Form> pending = new ArrayDeque<>(List.of(loop));
    reached.add(stateOf(loop));
    while (!pending.isEmpty() && reached.size() < most) {
      Form call = pending.removeFirst();
      for (Form step : steps) {
        for (Form next : Forms.parts(outcomes(call.with(driver, step), MOST_CHOICES))) {
          boolean isSuccessor =
              next.head() == loop.head()
                  && next.count() == loop.count()
                  && next.argument(driver).local() == rest;
          if (isSuccessor
              && Forms.parts(stateOf(next)).stream().noneMatch(part -> part.head() instanceof Local)
              && reached.add(stateOf(next))) {
            pending.add(next);
          }
        }
      }
    }
    return reached;
  }

  /** What the form computes to, for each answer to the tests that a plan of choices decides. */
  private List<Form> outcomes(Form form, int choices) {
    Form normal = theory.normalise(form);
    for (Form test :
        choices == 0 ? List.<Form>of() : new Obstacles(theory, List.of(normal)).conditions()) {
      if (test.head() instanceof Local && test.count() > 0) {
        return Logic.nullaryConstructors(Objects.requireNonNull(theory.typeOf(test))).stream()
            .flatMap(answer -> outcomes(Forms.replace(normal, test, answer), choices - 1).stream())
            .toList();
      }
    }
    return List.of(normal);
  }

  /**
   * Some value of the type, which is that number, has about that many elements, or is that case.
   */
  Form valueOfSize(Form type, int size) {
    if (type.head() instanceof Symbol data && Numbers.isNaturals(data)) {
      return Signature.numeral(data, BigInteger.valueOf(size));
    }
    List<Form> constants = theory.logic().constantsOf(type);
    boolean isRecursive = Loops.isRecursive(type, theory);
    List<Form> values =
        isRecursive && size == 0
            ? constants
            : built(
                type,
                field -> List.of(valueOfSize(field, field.equals(type) ? size - 1 : size / 2)));
    if (values.isEmpty()) {
      return new Local("_", type).form();
    }
    return values.get(isRecursive ? values.size() - 1 : size % values.size());
  }

  private List<Form> stateOf(Form call) {
    return positions.stream().map(call::argument).map(theory::normalise).toList();
  }
}

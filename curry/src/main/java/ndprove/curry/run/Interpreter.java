package ndprove.curry.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.run.Derivation.Choices;
import ndprove.kernel.Interrupted;

/**
 * Finds the values of expressions in lazy Curry. Each derivation is run from the start with its own
 * choices. One that takes long is put back behind the others, so the search is fair.
 */
public final class Interpreter {
  private static final long FIRST_LIMIT = 2_000;
  private static final int LIMIT_GROWTH = 4;

  /** Starting a derivation costs about as much as this many steps. */
  private static final int START_COST = 10;

  private final Program program;

  /** The constructors of newtypes. */
  private final Set<Name> newtypes;

  private long spent;

  public Interpreter(Program program) {
    this.program = program;
    this.newtypes =
        program.dataTypes().values().stream()
            .filter(DataType::isNewtype)
            .map(type -> type.constructors().get(0).name())
            .collect(Collectors.toUnmodifiableSet());
  }

  /** The steps of all searches so far. */
  long spent() {
    return spent;
  }

  /** The values of the expression, as far as they are found in so many steps. */
  public Results values(FlatTerm expression, Map<FlatTerm.Variable, Datum> inputs, long steps) {
    return values(expression, inputs, steps, value -> false);
  }

  /** As above, but the search ends with the first value for which {@code enough} holds. */
  Results values(
      FlatTerm expression,
      Map<FlatTerm.Variable, Datum> inputs,
      long steps,
      Predicate<Datum> enough) {
    return search(expression, inputs, steps, (machine, node) -> machine.value(node, false), enough);
  }

  /** The values with any of their parts left undefined. */
  Results partialValues(FlatTerm expression, Map<FlatTerm.Variable, Datum> inputs, long steps) {
    return search(
        expression, inputs, steps, (machine, node) -> machine.value(node, true), value -> false);
  }

  /** Has one value if the expression can give the wanted one, which may be partial. */
  Results find(
      Datum wanted, FlatTerm expression, Map<FlatTerm.Variable, Datum> inputs, long steps) {
    return search(
        expression,
        inputs,
        steps,
        (machine, node) -> {
          if (!machine.matches(node, wanted)) {
            throw Stop.failed();
          }
          return wanted;
        },
        value -> true);
  }

  private Results search(
      FlatTerm expression,
      Map<FlatTerm.Variable, Datum> inputs,
      long steps,
      BiFunction<Machine, Node, Datum> observe,
      Predicate<Datum> enough) {
    Node.Environment environment = Node.Environment.EMPTY;
    for (Map.Entry<FlatTerm.Variable, Datum> input : inputs.entrySet()) {
      environment = environment.with(input.getKey(), new Node.Given(input.getValue()));
    }
    record Waiting(Choices choices, long limit) {}
    Queue<Waiting> queue = new ArrayDeque<>(List.of(new Waiting(Choices.NONE, FIRST_LIMIT)));
    List<Datum> values = new ArrayList<>();
    boolean decided = true;
    boolean countable = true;
    boolean done = false;
    long end = spent + steps;
    while (!done && !queue.isEmpty() && spent < end) {
      Interrupted.poll();
      Waiting next = queue.remove();
      Derivation derivation =
          new Derivation(
              next.choices(),
              Math.min(next.limit(), end - spent),
              choices -> queue.add(new Waiting(choices, next.limit())));
      try {
        Machine machine = new Machine(program, newtypes, derivation);
        Datum value = observe.apply(machine, machine.delay(expression, environment));
        values.add(value);
        countable &= derivation.isCountable();
        done = enough.test(value);
      } catch (Stop stop) {
        if (stop.reason == Stop.Reason.EXHAUSTED) {
          queue.add(new Waiting(derivation.made(), next.limit() * LIMIT_GROWTH));
        }
        decided &= stop.reason != Stop.Reason.UNDECIDED;
      } catch (StackOverflowError tooDeep) {
        decided = false;
      }
      spent += derivation.steps() + START_COST;
    }
    return new Results(values, decided && queue.isEmpty(), countable);
  }
}

package ndprove.curry.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;

/** Finds the values of expressions in lazy Curry, by a fair search. */
public final class Interpreter {
  private final Program program;

  /** The constructors of newtypes. */
  private final Set<Name> newtypes;

  private final Capsules capsules = new Capsules();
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

  /** The same for a closed expression, until {@code count} values have been found. */
  public Results firstValues(FlatTerm expression, int count, long steps) {
    List<Datum> found = new ArrayList<>();
    return values(expression, Map.of(), steps, value -> found.add(value) && found.size() == count);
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
    Node.Environment environment = environmentOf(inputs);
    Exploration<Datum> found =
        Exploration.search(
            derivation -> {
              Machine machine = new Machine(program, newtypes, capsules, derivation);
              return observe.apply(machine, machine.delay(expression, environment));
            },
            enough,
            Exploration.FIRST_LIMIT,
            steps);
    spent += found.steps();
    return new Results(found.values(), found.decided() && found.finished(), found.countable());
  }

  private static Node.Environment environmentOf(Map<FlatTerm.Variable, Datum> inputs) {
    Node.Environment environment = Node.Environment.EMPTY;
    for (Map.Entry<FlatTerm.Variable, Datum> input : inputs.entrySet()) {
      environment = environment.with(input.getKey(), new Node.Given(input.getValue()));
    }
    return environment;
  }
}

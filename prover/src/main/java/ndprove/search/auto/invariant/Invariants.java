package ndprove.search.auto.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.elab.core.Origin;
import ndprove.kernel.Visibility;
import ndprove.search.auto.conjecture.Loops;
import ndprove.search.auto.conjecture.Operations;
import ndprove.search.auto.conjecture.Strengthening;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.linear.LinearSolver;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.search.auto.testing.TermBank;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/**
 * Assumes of the state of a loop what holds of all states that it was seen to reach. The invariant
 * is a new function with a clause for each shape of those states, which relates the numbers in it
 * and the measures of its lists and trees.
 */
public final class Invariants implements Strengthening {
  /** The states that are explored from one start. */
  private static final int MOST_STATES = 300;

  /** The clauses of an invariant, each of which is several cases of the proof. */
  private static final int MOST_SHAPES = 100;

  /** The values that the parameters of a loop take in turn; each starts at another place. */
  private static final int[] PARAMETER_VALUES = {0, 3, 1, 7, 2, 2, 5};

  private final Theory theory;
  private final NumberNames names;
  private final Predicates predicates;
  private final Map<Form, List<Local>> holes = new HashMap<>();
  private final Memo<Statement, List<Guess>> known = new Memo<>(List.of());

  private Invariants(Theory theory, NumberNames names, Predicates predicates) {
    this.theory = theory;
    this.names = names;
    this.predicates = predicates;
  }

  /** The strengthening, if the file uses the prelude's numbers. */
  public static List<Strengthening> using(
      Theory theory, ImportableNames importable, Predicates predicates) {
    NumberNames names = NumberNames.of(theory, importable);
    return names == null ? List.of() : List.of(new Invariants(theory, names, predicates));
  }

  @Override
  public List<Guess> of(Statement statement) {
    return known.of(
        statement,
        () -> {
          Guess start = Guess.of(statement);
          return Stream.ofNullable(
                  Alternatives.first(
                      Loops.loopsIn(start.claims(), theory), loop -> guess(start, loop)))
              .toList();
        });
  }

  private @Nullable Guess guess(Guess start, Form loop) {
    Symbol function = (Symbol) loop.head();
    List<Integer> positions =
        Loops.statePositions(loop, theory).stream()
            .filter(at -> isData(theory.typeOf(loop.argument(at))))
            .toList();
    int driver =
        IntStream.range(0, loop.count())
            .filter(at -> theory.calls().inspects(function, at) && !positions.contains(at))
            .findFirst()
            .orElse(-1);
    Form driverType = driver < 0 ? null : theory.typeOf(loop.argument(driver));
    if (driverType == null) {
      return null;
    }
    // The variables of a clause, which the function of its where takes too, say nothing of the
    // state.
    int context = Origin.of(function.declared()).contextSize();
    Form general = loop;
    Guess guess = start;
    for (int at = function.supplied(); at < context; at++) {
      if (loop.argument(at).equals(loop.argument(driver))) {
        Local variable = new Local("_", driverType);
        general = general.with(at, variable.form());
        guess = guess.where(variable, loop.argument(at));
      }
    }
    Set<Local> parameters = Forms.locals(general.with(driver, Form.SET));
    parameters.removeAll(guess.values().keySet());
    parameters.removeIf(each -> !isData(each.type()));
    // A parameter such as a flag that only the start mentions is told by the shape of the state.
    Form apart = general;
    for (int at : positions) {
      apart = apart.with(at, Form.SET);
    }
    Set<Local> kept = Forms.locals(apart);
    List<Local> arguments = new ArrayList<>(parameters);
    arguments.removeIf(each -> !kept.contains(each) && !Loops.isRecursive(each.type(), theory));
    StateSpace space = new StateSpace(theory, positions, driver, driverType);
    Map<List<Form>, List<Map<Local, Form>>> shapes =
        shapesReached(space, general, parameters, arguments);
    for (int at : positions) {
      Local state =
          new Local("s", Objects.requireNonNullElse(theory.typeOf(loop.argument(at)), Form.SET));
      arguments.add(state);
      general = general.with(at, state.form());
      guess = guess.where(state, loop.argument(at));
    }
    Form invariant =
        shapes.size() > MOST_SHAPES
            ? null
            : define(arguments, shapes, Operations.beneath(theory, start.claims()));
    return invariant == null
        ? null
        : guess.replacing(loop, general).assuming(holds(invariant.apply(Local.forms(arguments))));
  }

  private Form holds(Form test) {
    return theory.logic().equation(names.use("𝔹"), test, names.use("tt"));
  }

  private static boolean isData(@Nullable Form type) {
    return type != null && Logic.isPlainData(type);
  }

  /**
   * For each shape of the arguments and the state, the values that its variables were seen with.
   */
  private Map<List<Form>, List<Map<Local, Form>>> shapesReached(
      StateSpace space, Form loop, Set<Local> parameters, List<Local> arguments) {
    Map<List<Form>, List<Map<Local, Form>>> shapes = new LinkedHashMap<>();
    int starts = parameters.isEmpty() ? 1 : PARAMETER_VALUES.length;
    for (int start = 0; start < starts; start++) {
      Map<Local, Form> values = new HashMap<>();
      for (Local parameter : parameters) {
        int place = (start * (1 + values.size()) + values.size()) % PARAMETER_VALUES.length;
        values.put(parameter, space.valueOfSize(parameter.type(), PARAMETER_VALUES[place]));
      }
      for (List<Form> state :
          space.reachedFrom(Forms.substitute(loop, values), MOST_STATES / starts)) {
        Map<Local, Form> point = new LinkedHashMap<>();
        List<Form> shape =
            Stream.concat(
                    arguments.stream().map(each -> Forms.substitute(each.form(), values)),
                    state.stream())
                .map(part -> shapeOf(part, point))
                .toList();
        shapes.computeIfAbsent(shape, key -> new ArrayList<>()).add(point);
      }
    }
    return shapes;
  }

  // The value with a variable for each number, list or the like, whose value goes to the point.
  private Form shapeOf(Form value, Map<Local, Form> point) {
    Form type = Objects.requireNonNullElse(theory.typeOf(value), Form.SET);
    if (value.isConstructed() && !Loops.isRecursive(type, theory)) {
      return Form.of(value.head(), type.arguments())
          .apply(value.fields().stream().map(field -> shapeOf(field, point)).toList());
    }
    List<Local> variables = holes.computeIfAbsent(type, key -> new ArrayList<>());
    int ordinal = (int) variables.stream().filter(point::containsKey).count();
    if (variables.size() == ordinal) {
      variables.add(new Local("_", type));
    }
    point.put(variables.get(ordinal), value);
    return variables.get(ordinal).form();
  }

  /** The relations between numbers and measures, and the tests, that hold at all the points. */
  private Form holdingAt(List<Map<Local, Form>> points, List<TermBank.Operation> operations) {
    List<Form> numbers = observations(points.get(0).keySet(), names.use("ℕ"), operations);
    List<List<BigInteger>> rows = new ArrayList<>();
    for (Map<Local, Form> point : points) {
      rows.add(
          numbers.stream()
              .map(term -> Numbers.of(theory.normalise(Forms.substitute(term, point))))
              .map(number -> Objects.requireNonNullElse(number, BigInteger.ZERO))
              .toList());
    }
    List<Form> tests = new ArrayList<>(new Relations(names, numbers, rows).all());
    for (Form test : observations(points.get(0).keySet(), names.use("𝔹"), operations)) {
      if (points.stream()
          .allMatch(
              point -> theory.normalise(Forms.substitute(test, point)).equals(names.use("tt")))) {
        tests.add(test);
      }
    }
    return conjunction(tests);
  }

  // The variables of the type, and what the statement's functions make of lists and the like.
  private List<Form> observations(
      Set<Local> variables, Form type, List<TermBank.Operation> operations) {
    List<Form> found = new ArrayList<>();
    for (Local variable : variables) {
      if (variable.type().equals(type)) {
        found.add(variable.form());
      } else if (!variable.type().equals(names.use("ℕ"))) {
        operations.stream()
            .filter(
                each ->
                    each.operands().equals(List.of(variable.type())) && each.result().equals(type))
            .forEach(each -> found.add(each.head().apply(variable.form())));
      }
    }
    return found;
  }

  private @Nullable Form define(
      List<Local> arguments,
      Map<List<Form>, List<Map<Local, Form>>> shapes,
      List<TermBank.Operation> operations) {
    List<Predicates.Equation> equations = new ArrayList<>();
    shapes.forEach(
        (shape, points) ->
            equations.add(new Predicates.Equation(shape, holdingAt(points, operations))));
    long possible =
        arguments.stream().mapToLong(each -> shapesOf(each.type())).reduce(1, Invariants::product);
    if (shapes.size() < possible) {
      equations.add(new Predicates.Equation(Local.forms(arguments), names.use("ff")));
    } else if (equations.stream().allMatch(each -> each.value().equals(names.use("tt")))) {
      return null;
    }
    Form result = names.use("𝔹");
    return predicates.define(
        new Telescope(arguments, Collections.nCopies(arguments.size(), Visibility.EXPLICIT), result)
            .close(result),
        equations);
  }

  private static long product(long first, long second) {
    return Math.min(first * second, MOST_SHAPES + 1);
  }

  private long shapesOf(Form type) {
    if (!Logic.isPlainData(type) || Loops.isRecursive(type, theory)) {
      return 1;
    }
    return Logic.constructorsOf(type).stream()
        .mapToLong(
            constructor ->
                theory.fields(constructor, type).variables().stream()
                    .mapToLong(field -> shapesOf(field.type()))
                    .reduce(1, Invariants::product))
        .sum();
  }

  // Without the tests that follow from the others.
  private Form conjunction(List<Form> tests) {
    List<Form> needed = new ArrayList<>(tests);
    for (int at = needed.size() - 1; at >= 0; at--) {
      Form test = needed.remove(at);
      List<Fact> others =
          needed.stream().map(each -> Fact.of(new Local("h", holds(each)))).toList();
      if (new LinearSolver(theory, names, false).prove(others, holds(test)) == null) {
        needed.add(at, test);
      }
    }
    Collections.reverse(needed);
    return needed.stream()
        .reduce((rest, first) -> names.use("_&&_", first, rest))
        .orElse(names.use("tt"));
  }
}

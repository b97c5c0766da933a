package ndprove.search.auto.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.elab.core.Origin;
import ndprove.kernel.Visibility;
import ndprove.search.auto.conjecture.Loops;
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
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/**
 * Assumes of the state of a loop what holds of all states that it was seen to reach. The invariant
 * is a new function with a clause for each shape of those states, which relates the numbers in it.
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
    List<Integer> positions = Loops.statePositions(loop, theory);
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
    if (parameters.stream().anyMatch(each -> !each.type().equals(names.use("ℕ")))) {
      return null;
    }
    List<Local> arguments = new ArrayList<>(parameters);
    StateSpace space = new StateSpace(theory, positions, driver, driverType);
    Map<List<Form>, List<List<BigInteger>>> shapes = shapesReached(space, general, arguments);
    for (int at : positions) {
      Local state =
          new Local("s", Objects.requireNonNullElse(theory.typeOf(loop.argument(at)), Form.SET));
      arguments.add(state);
      general = general.with(at, state.form());
      guess = guess.where(state, loop.argument(at));
    }
    Form invariant =
        shapes.size() > MOST_SHAPES ? null : define(arguments, parameters.size(), shapes);
    return invariant == null
        ? null
        : guess.replacing(loop, general).assuming(holds(invariant.apply(Local.forms(arguments))));
  }

  private Form holds(Form test) {
    return theory.logic().equation(names.use("𝔹"), test, names.use("tt"));
  }

  /** For each shape, the values of the parameters and then of the numbers in it. */
  private Map<List<Form>, List<List<BigInteger>>> shapesReached(
      StateSpace space, Form loop, List<Local> parameters) {
    Map<List<Form>, List<List<BigInteger>>> shapes = new LinkedHashMap<>();
    int starts = parameters.isEmpty() ? 1 : PARAMETER_VALUES.length;
    for (int start = 0; start < starts; start++) {
      Map<Local, Form> values = new HashMap<>();
      List<BigInteger> numbers = new ArrayList<>();
      for (Local parameter : parameters) {
        int place = (start * (1 + numbers.size()) + numbers.size()) % PARAMETER_VALUES.length;
        numbers.add(BigInteger.valueOf(PARAMETER_VALUES[place]));
        values.put(parameter, names.natural(numbers.get(numbers.size() - 1)));
      }
      for (List<Form> state :
          space.reachedFrom(Forms.substitute(loop, values), MOST_STATES / starts)) {
        List<BigInteger> point = new ArrayList<>(numbers);
        Map<Form, Integer> used = new HashMap<>();
        List<Form> shape = state.stream().map(part -> shapeOf(part, used, point)).toList();
        shapes.computeIfAbsent(shape, key -> new ArrayList<>()).add(point);
      }
    }
    return shapes;
  }

  // The value with a variable for each number, list or the like. The numbers go to the point.
  private Form shapeOf(Form value, Map<Form, Integer> used, List<BigInteger> point) {
    Form type = Objects.requireNonNullElse(theory.typeOf(value), Form.SET);
    if (value.isConstructed() && !Loops.isRecursive(type, theory)) {
      return Form.of(value.head(), type.arguments())
          .apply(value.fields().stream().map(field -> shapeOf(field, used, point)).toList());
    } else if (type.equals(names.use("ℕ"))) {
      point.add(Objects.requireNonNullElse(Numbers.of(value), BigInteger.ZERO));
    }
    List<Local> variables = holes.computeIfAbsent(type, key -> new ArrayList<>());
    int ordinal = used.merge(type, 1, Integer::sum) - 1;
    if (variables.size() == ordinal) {
      variables.add(new Local("_", type));
    }
    return variables.get(ordinal).form();
  }

  private @Nullable Form define(
      List<Local> arguments, int parameters, Map<List<Form>, List<List<BigInteger>>> shapes) {
    List<Predicates.Equation> equations = new ArrayList<>();
    shapes.forEach(
        (shape, points) -> {
          List<Form> patterns = Local.forms(arguments.subList(0, parameters));
          patterns.addAll(shape);
          Set<Local> numbers = new LinkedHashSet<>();
          patterns.forEach(pattern -> Forms.addLocals(pattern, numbers));
          numbers.removeIf(each -> !each.type().equals(names.use("ℕ")));
          equations.add(
              new Predicates.Equation(
                  patterns, conjunction(new Relations(names, List.copyOf(numbers), points).all())));
        });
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

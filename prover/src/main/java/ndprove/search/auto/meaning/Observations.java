package ndprove.search.auto.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.kernel.Visibility;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** What functions give for the smallest values of their parameters. */
final class Observations {
  /**
   * One call.
   *
   * @param arguments without the fuel
   * @param result null if the call is a tree without a value
   */
  record Call(List<Form> arguments, @Nullable Form result) {}

  /** The calls of one function, shared evenly among its parameters. */
  private static final int MOST_CALLS = 200;

  /** The values of one parameter. Multiplication is unary, so they must stay small. */
  private static final int MOST_VALUES = 15;

  /** More than any recursion on such values needs, if it ends. */
  private static final int FUEL = 24;

  /** How deeply the constructors of a value may nest. */
  private static final int DEEPEST_VALUE = 8;

  private final Theory theory;
  private final NumberNames names;
  private final @Nullable Membership trees;
  private final Map<Symbol, List<Call>> calls = new HashMap<>();

  Observations(Theory theory, NumberNames names, @Nullable Membership trees) {
    this.theory = theory;
    this.names = names;
    this.trees = trees;
  }

  boolean isTree(Form type) {
    return trees != null && type.head() == trees.leaf().dataType();
  }

  /** The type of the function's results, or of the values in its trees. */
  Form resultOf(Symbol function) {
    Form type = theory.telescope(function.type()).result();
    return isTree(type) ? type.argument(0) : type;
  }

  /** Whether it can be run: it is first order and monomorphic, and takes something. */
  boolean isObservable(Symbol function) {
    if (!function.isFunction() || !function.isNamed() || function.supplied() > 0) {
      return false;
    }
    Telescope type = theory.telescope(function.type());
    return !type.variables().isEmpty()
        && type.visibilities().stream().noneMatch(Visibility::isHidden)
        && Forms.plus(Local.types(type.variables()), resultOf(function)).stream()
            .allMatch(each -> isData(each) && !isTree(each));
  }

  private boolean isData(Form type) {
    return Logic.isPlainData(type) && !type.hasLocals() && !theory.logic().isProposition(type);
  }

  /** Whether its first parameter is a natural without which it has no value. */
  boolean takesFuel(Symbol function) {
    Telescope type = theory.telescope(function.type());
    List<Form> parameters = Local.forms(type.variables());
    if (!isTree(type.result()) || !names.is("ℕ", type.variables().get(0).type(), 0)) {
      return false;
    }
    Form empty =
        theory.normalise(Form.of(function, parameters).with(0, names.natural(BigInteger.ZERO)));
    return empty.isConstructed() && empty.fields().isEmpty();
  }

  /** The types of its parameters other than the fuel. */
  List<Form> inputsOf(Symbol function) {
    List<Form> types = Local.types(theory.telescope(function.type()).variables());
    return types.subList(takesFuel(function) ? 1 : 0, types.size());
  }

  List<Call> of(Symbol function) {
    List<Call> known = calls.get(function);
    if (known == null) {
      known = run(function);
      calls.put(function, known);
    }
    return known;
  }

  private List<Call> run(Symbol function) {
    List<Form> types = inputsOf(function);
    int each = Math.max(2, (int) Math.pow(MOST_CALLS, 1.0 / Math.max(1, types.size())));
    Form head =
        takesFuel(function)
            ? Form.of(function, names.natural(BigInteger.valueOf(FUEL)))
            : Form.of(function);
    List<Call> found = new ArrayList<>();
    for (List<Form> arguments :
        tuples(types.stream().map(type -> Forms.first(each, valuesOf(type))).toList())) {
      found.add(new Call(arguments, valueIn(theory.normalise(head.apply(arguments)))));
    }
    return found;
  }

  private @Nullable Form valueIn(Form result) {
    if (trees == null || result.symbol() == null || !result.isConstructed()) {
      return result;
    } else if (((Symbol) result.head()).dataType() != trees.leaf().dataType()) {
      return result;
    }
    return result.head() == trees.leaf()
        ? result.fromEnd(0)
        : Alternatives.first(result.fields(), this::valueIn);
  }

  /** The smallest first. */
  List<Form> valuesOf(Form type) {
    List<Form> values = List.of();
    for (int depth = 1; depth <= DEEPEST_VALUE && values.size() < MOST_VALUES; depth++) {
      values = valuesOf(type, depth);
    }
    return values;
  }

  private List<Form> valuesOf(Form type, int depth) {
    if (names.is("ℕ", type, 0)) {
      return numbers().map(names::natural).toList();
    } else if (names.is("ℤ", type, 0)) {
      return numbers().map(Observations::alternating).map(names::integer).toList();
    }
    List<Form> values = new ArrayList<>();
    for (Symbol constructor : depth == 0 ? List.<Symbol>of() : Logic.constructorsOf(type)) {
      List<List<Form>> fields =
          theory.fields(constructor, type).variables().stream()
              .map(field -> valuesOf(field.type(), depth - 1))
              .toList();
      tuples(fields)
          .forEach(each -> values.add(Form.of(constructor, type.arguments()).apply(each)));
    }
    values.sort(Comparator.comparing(Form::size));
    return Forms.first(MOST_VALUES, values);
  }

  private static Stream<BigInteger> numbers() {
    return IntStream.range(0, MOST_VALUES).mapToObj(BigInteger::valueOf);
  }

  // 0, 1, -1, 2, -2 and so on.
  private static BigInteger alternating(BigInteger index) {
    BigInteger size = index.add(BigInteger.ONE).shiftRight(1);
    return index.testBit(0) ? size : size.negate();
  }

  private List<List<Form>> tuples(List<List<Form>> options) {
    List<List<Form>> tuples = List.of(List.of());
    for (List<Form> values : options) {
      tuples =
          tuples.stream()
              .flatMap(start -> values.stream().map(value -> Forms.plus(start, value)))
              .toList();
      theory.spend(Budget.BUILD * tuples.size());
    }
    return tuples;
  }
}

package ndprove.search.auto.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Symbol;

/** The first values of a type, as terms that the normaliser can run a function on. */
public record SmallValues(Formulas formulas) {
  /** The values of one type. Multiplication is unary, so they must stay small. */
  private static final int MOST_VALUES = 15;

  /** How deeply the constructors of a value may nest. */
  private static final int DEEPEST_VALUE = 8;

  /** The smallest first. */
  public List<Form> of(Form type) {
    List<Form> values = List.of();
    for (int depth = 1; depth <= DEEPEST_VALUE && values.size() < MOST_VALUES; depth++) {
      values = of(type, depth);
    }
    return values;
  }

  private List<Form> of(Form type, int depth) {
    if (formulas.names().is("ℕ", type, 0)) {
      return numbers().map(formulas.names()::natural).toList();
    } else if (formulas.names().is("ℤ", type, 0)) {
      return numbers().map(SmallValues::alternating).map(formulas.names()::integer).toList();
    }
    List<Form> values = new ArrayList<>();
    for (Symbol constructor : depth == 0 ? List.<Symbol>of() : Logic.constructorsOf(type)) {
      List<List<Form>> fields =
          formulas.theory().fields(constructor, type).variables().stream()
              .map(field -> of(field.type(), depth - 1))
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

  /** Each way to take one of each. */
  public List<List<Form>> tuples(List<List<Form>> options) {
    List<List<Form>> tuples = List.of(List.of());
    for (List<Form> values : options) {
      tuples =
          tuples.stream()
              .flatMap(start -> values.stream().map(value -> Forms.plus(start, value)))
              .toList();
      formulas.theory().spend(Budget.BUILD * tuples.size());
    }
    return tuples;
  }
}

package ndprove.search.auto.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/**
 * A guess at what the values of a type stand for, where the program has no function that says so.
 *
 * @param digits what each constructor makes of the number that its field stands for
 */
record Numeration(Map<Symbol, Digit> digits) {
  /** The function {@code factor * n + offset}. A constructor without a field has no factor. */
  record Digit(int factor, int offset) {}

  /** Each order of the digits is tried, so there must be few. */
  private static final int LARGEST_BASE = 3;

  /** The least digit of the usual notation, of the bijective one and of the balanced one. */
  private static final List<Integer> LEAST_DIGITS = List.of(0, 1, -1);

  /** Whether the type has several constructors that put a digit on a value of the same type. */
  static boolean isPositional(Form type) {
    return Logic.constructorsOf(type).stream().allMatch(each -> each.fields() <= 1)
        && wrapping(type, type::equals).size() > 1;
  }

  /** Whether it has constructors, such as two signs, around the values of a positional type. */
  static boolean isSigned(Form type) {
    List<Symbol> signs = wrapping(type, Numeration::isPositional);
    return signs.size() == 2
        && !isPositional(type)
        && Logic.nullaryConstructors(type).size() + 2 == Logic.constructorsOf(type).size();
  }

  private static List<Symbol> wrapping(Form type, Predicate<Form> field) {
    return Logic.constructorsOf(type).stream()
        .filter(each -> type.count() == 0 && each.fields() == 1)
        .filter(each -> field.test(each.type().argument(0)))
        .toList();
  }

  static List<Numeration> candidatesFor(Form type) {
    List<Symbol> constructors = Logic.constructorsOf(type);
    List<Symbol> ends = constructors.stream().filter(each -> each.fields() == 0).toList();
    List<Symbol> others = constructors.stream().filter(each -> each.fields() > 0).toList();
    List<Numeration> found = new ArrayList<>();
    if (isSigned(type) && ends.size() <= 1) {
      for (int sign : List.of(-1, 1)) {
        Map<Symbol, Digit> digits = new HashMap<>();
        ends.forEach(end -> digits.put(end, new Digit(0, 0)));
        digits.put(others.get(0), new Digit(sign, 0));
        digits.put(others.get(1), new Digit(-sign, 0));
        found.add(new Numeration(digits));
      }
    } else if (isPositional(type)
        && others.equals(wrapping(type, type::equals))
        && others.size() <= LARGEST_BASE
        && ends.size() < LARGEST_BASE) {
      for (Map<Symbol, Digit> digits : assignments(others, others.size())) {
        for (Map<Symbol, Digit> last : assignments(ends, 0)) {
          last.putAll(digits);
          found.add(new Numeration(last));
        }
      }
    }
    return found;
  }

  // Consecutive digits, in each order.
  private static List<Map<Symbol, Digit>> assignments(List<Symbol> constructors, int factor) {
    List<Map<Symbol, Digit>> found = new ArrayList<>();
    for (int least : LEAST_DIGITS) {
      for (List<Symbol> order : orders(constructors)) {
        Map<Symbol, Digit> digits = new HashMap<>();
        order.forEach(each -> digits.put(each, new Digit(factor, least + digits.size())));
        found.add(digits);
      }
    }
    return found;
  }

  private static List<List<Symbol>> orders(List<Symbol> constructors) {
    List<List<Symbol>> orders = new ArrayList<>();
    for (Symbol last : constructors) {
      orders(constructors.stream().filter(each -> each != last).toList())
          .forEach(start -> orders.add(0, Forms.plus(start, last)));
    }
    return constructors.isEmpty() ? List.of(List.of()) : orders;
  }

  /** {@code inner} gives the number for a value of another type. */
  @Nullable BigInteger numberOf(Form value, Function<Form, @Nullable BigInteger> inner) {
    Digit digit = value.isConstructed() ? digits.get(value.symbol()) : null;
    if (digit == null) {
      return inner.apply(value);
    }
    BigInteger rest = value.count() == 0 ? BigInteger.ZERO : numberOf(value.argument(0), inner);
    return rest == null
        ? null
        : rest.multiply(BigInteger.valueOf(digit.factor())).add(BigInteger.valueOf(digit.offset()));
  }

  /** The clauses of its function; {@code meaning} gives the number that a field stands for. */
  List<Predicates.Equation> clauses(Form type, Formulas formulas, UnaryOperator<Form> meaning) {
    List<Predicates.Equation> clauses = new ArrayList<>();
    for (Symbol constructor : Logic.constructorsOf(type)) {
      Digit digit = Objects.requireNonNull(digits.get(constructor));
      List<Form> fields = new ArrayList<>();
      List<Form> terms = new ArrayList<>();
      if (constructor.fields() > 0) {
        fields.add(new Local("n", constructor.type().argument(0)).form());
        Form rest = formulas.integer(meaning.apply(fields.get(0)));
        terms.add(formulas.term(BigInteger.valueOf(digit.factor()), List.of(rest), false));
      }
      if (digit.offset() != 0) {
        terms.add(formulas.names().integer(BigInteger.valueOf(digit.offset())));
      }
      clauses.add(
          new Predicates.Equation(
              List.of(Form.of(constructor, fields)), formulas.sum(terms, false)));
    }
    return clauses;
  }
}

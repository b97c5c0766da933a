package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** Recognises a function on ℕ as a quotient or a remainder, by what it gives for a few numbers. */
record Divisions(Theory theory, NumberNames names) {
  /**
   * Dividends and divisors. They are small, since a function may call itself twice in each step.
   */
  private static final int[][] SAMPLES = {{5, 3}, {7, 2}, {2, 4}, {6, 3}};

  /** Dividends on which the quotients and remainders by all fixed divisors differ. */
  private static final int[][] LONE_SAMPLES = {{5, 0}, {18, 0}, {24, 0}, {29, 0}};

  /** That of the decimal digits. */
  private static final int LARGEST_FIXED_DIVISOR = 10;

  /** Enough to tell the fuel from the dividend. */
  private static final int SPARE_FUEL = 4;

  /** A dividend, a divisor and fuel. */
  private static final int MOST_PARAMETERS = 3;

  /** A division of such numbers takes fewer. */
  private static final int STEPS_PER_SAMPLE = 10_000;

  /** The call is on variables. Null if it is neither. */
  @Nullable Proposal about(Form call) {
    List<Form> operands = call.arguments();
    if (operands.size() > MOST_PARAMETERS
        || !Forms.plus(operands, call).stream().allMatch(this::isNatural)) {
      return null;
    }
    for (Form dividend : operands) {
      List<Form> others = operands.stream().filter(each -> each != dividend).toList();
      Proposal found =
          Alternatives.first(Forms.plus(others, dividend), each -> by(call, dividend, each));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private boolean isNatural(Form term) {
    Form type = theory.typeOf(term);
    return type != null && names.is("ℕ", type, 0);
  }

  // The divisor is the operand or its successor; or a numeral, if the operand is the dividend.
  private @Nullable Proposal by(Form call, Form dividend, Form operand) {
    List<Form> fuel =
        call.arguments().stream().filter(each -> each != dividend && each != operand).toList();
    List<Form> divisors =
        operand == dividend
            ? IntStream.rangeClosed(2, LARGEST_FIXED_DIVISOR).mapToObj(this::numeral).toList()
            : List.of(operand, names.use("suc", operand));
    List<Map<Local, Form>> samples = new ArrayList<>();
    List<BigInteger> results = new ArrayList<>();
    for (int[] sample : operand == dividend ? LONE_SAMPLES : SAMPLES) {
      Map<Local, Form> values = new HashMap<>();
      fuel.forEach(each -> values.put(each.local(), numeral(sample[0] + SPARE_FUEL)));
      values.put(dividend.local(), numeral(sample[0]));
      values.put(operand.local(), numeral(sample[operand == dividend ? 0 : 1]));
      BigInteger result =
          fuel.size() > 1
              ? null
              : theory.budget().within(STEPS_PER_SAMPLE, () -> valueOf(call, values));
      if (result == null || result.compareTo(BigInteger.valueOf(sample[0])) > 0) {
        return null;
      }
      samples.add(values);
      results.add(result);
    }
    for (Form divisor : divisors) {
      for (String operation : List.of("_divℤ_", "_modℤ_")) {
        Form result = names.use(operation, names.use("pos", dividend), names.use("pos", divisor));
        if (IntStream.range(0, samples.size())
            .allMatch(at -> results.get(at).equals(valueOf(result, samples.get(at))))) {
          List<Form> premises = new ArrayList<>();
          fuel.forEach(each -> premises.add(holds(names.use("_≤_", dividend, each))));
          if (divisor == operand) {
            premises.add(holds(names.use("_<_", numeral(0), divisor)));
          }
          return Proposal.of(
              premises,
              theory.logic().equation(names.use("ℤ"), names.use("pos", call), result),
              call);
        }
      }
    }
    return null;
  }

  private @Nullable BigInteger valueOf(Form term, Map<Local, Form> values) {
    return names.valueOf(Forms.substitute(term, values));
  }

  private Form numeral(int number) {
    return names.natural(BigInteger.valueOf(number));
  }

  private Form holds(Form test) {
    return theory.logic().equation(names.use("𝔹"), test, names.answer(true));
  }
}

package ndprove.search.auto.term;

import java.math.BigInteger;
import java.util.Objects;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** Keeps one form for each natural number, and does built-in arithmetic on big integers. */
public final class Numbers {
  /** Arithmetic works on this many bits at once. */
  private static final long WORD = 32;

  /** Each operation is charged as a product, which takes a step for this many pairs of bits. */
  private static final long BIT_PAIRS_PER_STEP = 200 * WORD * WORD;

  private Numbers() {}

  /** The number that a normal form is, or null. */
  public static @Nullable BigInteger of(Form form) {
    int successors = 0;
    Form rest = form;
    for (; isNatural(rest) && rest.count() == 1; rest = rest.argument(0)) {
      successors++;
    }
    if (rest.head() instanceof Head.Numeral numeral) {
      return numeral.number().add(BigInteger.valueOf(successors));
    }
    return isNatural(rest) ? BigInteger.valueOf(successors) : null;
  }

  public static boolean isNaturals(Symbol type) {
    return type.isNaturals();
  }

  private static boolean isNatural(Form form) {
    return form.isConstructed()
        && form.count() <= 1
        && ((Symbol) form.head()).dataType().isNaturals();
  }

  /** The form, or its numeral if it is the successor of a large number. */
  static Form folded(Form form) {
    boolean isLarge =
        form.count() == 1
            && !form.hasLocals
            && (form.argument(0).head() instanceof Head.Numeral
                || form.size() > Signature.LARGEST_SPELLED.intValue());
    BigInteger number = isLarge ? of(form) : null;
    return number == null ? form : Signature.numeral(((Symbol) form.head()).dataType(), number);
  }

  /** The result of a built-in operation from naturals to naturals on two numbers, or null. */
  static @Nullable Form compute(Form call, Normaliser normaliser) {
    Constant operation =
        call.count() == 2 && call.head() instanceof Symbol symbol ? symbol.constant() : null;
    if (operation == null || call.hasLocals || !call.isClosed() || !operation.isArithmetic()) {
      return null;
    }
    BigInteger left = of(normaliser.normalise(call.argument(0)));
    BigInteger right = of(normaliser.normalise(call.argument(1)));
    Form type = ((Symbol) call.head()).type();
    if (left == null || right == null || !type.argument(1).argument(1).equals(type.argument(0))) {
      return null;
    }
    Symbol naturals = (Symbol) type.argument(0).head();
    long work = (left.bitLength() + WORD) * (right.bitLength() + WORD) / BIT_PAIRS_PER_STEP;
    naturals.budget().spend((int) Math.min(work, Integer.MAX_VALUE));
    Constant data = Objects.requireNonNull(naturals.constant());
    Value[] operands = {new Value.Natural(data, left), new Value.Natural(data, right)};
    BigInteger result = Naturals.numberOf(Evaluator.whnf(new Global(operation, operands)));
    return result == null ? null : Signature.numeral(naturals, result);
  }
}

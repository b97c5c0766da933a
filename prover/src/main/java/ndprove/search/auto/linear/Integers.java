package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** The prelude's integers, with the lemmas that proofs about their sums are made of. */
final class Integers {
  private static final List<String> NEEDED =
      List.of(
          "pos",
          "negsuc",
          "_+ℤ_",
          "-ℤ_",
          "is-natural",
          "natural-+",
          "natural-ff",
          "natural-to-ff",
          "≡-to-≤ℤ",
          "≤ℤ-antisym",
          "atomℤ",
          "numberℤ",
          "_plusℤ_",
          "minusℤ",
          "rearrangeℤ",
          "boundℤ");

  private final Map<String, Symbol> symbols;

  private Integers(Map<String, Symbol> symbols) {
    this.symbols = symbols;
  }

  /** Null unless all of them are in scope. */
  static @Nullable Integers among(List<Symbol> visible) {
    Map<String, Symbol> symbols = new HashMap<>();
    visible.stream()
        .filter(symbol -> symbol.isNamed() && NEEDED.contains(symbol.name()))
        .forEach(symbol -> symbols.put(symbol.name(), symbol));
    return symbols.size() == NEEDED.size()
            && Objects.requireNonNull(symbols.get("pos")).isConstructor()
        ? new Integers(symbols)
        : null;
  }

  Form use(String name, Form... arguments) {
    return Form.of(Objects.requireNonNull(symbols.get(name)), arguments);
  }

  boolean is(String name, Form form, int arguments) {
    return form.head() == symbols.get(name) && form.count() == arguments;
  }

  Symbol type() {
    return Objects.requireNonNull(symbols.get("pos")).dataType();
  }

  Form minus(Form first, Form second) {
    return use("_+ℤ_", first, use("-ℤ_", second));
  }

  /** What is natural exactly if the value is negative. */
  Form opposite(Form value) {
    return minus(number(BigInteger.ONE.negate()), value);
  }

  Form number(BigInteger value) {
    return value.signum() < 0 ? use("negsuc", natural(value.not())) : use("pos", natural(value));
  }

  private Form natural(BigInteger value) {
    Form field = Objects.requireNonNull(symbols.get("pos")).type().argument(0);
    return Signature.numeral((Symbol) field.head(), value);
  }

  /** The value of a literal, or null. */
  @Nullable BigInteger numberOf(Form form) {
    if (!is("pos", form, 1) && !is("negsuc", form, 1)) {
      return null;
    }
    BigInteger size = Numbers.of(form.argument(0));
    return size == null || is("pos", form, 1) ? size : size.not();
  }

  /** The sum as the solver reads it. New atoms are added to the list that numbers them. */
  Form reflect(Form sum, List<Form> atoms) {
    if (is("_+ℤ_", sum, 2)) {
      return use("_plusℤ_", reflect(sum.argument(0), atoms), reflect(sum.argument(1), atoms));
    } else if (is("-ℤ_", sum, 1)) {
      return use("minusℤ", reflect(sum.argument(0), atoms));
    } else if (numberOf(sum) != null) {
      return use("numberℤ", sum);
    } else if (isSuccessor(sum)) {
      return reflect(asSum(sum), atoms);
    } else if (!atoms.contains(sum)) {
      atoms.add(sum);
    }
    return use("atomℤ", natural(BigInteger.valueOf(atoms.indexOf(sum))), sum);
  }

  /** The number or the single atom that the sum is, or null. */
  @Nullable Form simple(Sum sum) {
    Form value =
        sum.atoms().isEmpty() ? number(sum.constant()) : sum.atoms().keySet().iterator().next();
    return read(value).equals(sum) ? value : null;
  }

  Sum read(Form sum) {
    if (is("_+ℤ_", sum, 2)) {
      return read(sum.argument(0)).plus(read(sum.argument(1)), 1);
    } else if (is("-ℤ_", sum, 1)) {
      return Sum.ZERO.plus(read(sum.argument(0)), -1);
    } else if (isSuccessor(sum)) {
      return read(asSum(sum));
    }
    BigInteger number = numberOf(sum);
    return number == null ? new Sum(Map.of(sum, 1), BigInteger.ZERO) : new Sum(Map.of(), number);
  }

  private boolean isSuccessor(Form value) {
    return numberOf(value) == null
        && (is("negsuc", value, 1) || (is("pos", value, 1) && value.argument(0).isConstructed()));
  }

  // pos (suc n) and negsuc n, as sums over pos n that compute to them.
  private Form asSum(Form value) {
    Form one = number(BigInteger.ONE);
    return is("pos", value, 1)
        ? use("_+ℤ_", one, use("pos", value.argument(0).argument(0)))
        : use("-ℤ_", use("_+ℤ_", one, use("pos", value.argument(0))));
  }
}

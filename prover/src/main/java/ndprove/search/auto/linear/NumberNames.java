package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Unreadable;
import org.jspecify.annotations.Nullable;

/** The prelude's numbers, their operations and the lemmas of its module {@code linear}. */
public final class NumberNames {
  private static final List<String> MODULES =
      List.of("linear", "nat", "curry.int", "bool", "eq", "empty");

  private final Theory theory;
  private final ImportableNames importable;
  private final Map<String, Symbol> symbols = new HashMap<>();

  private NumberNames(Theory theory, ImportableNames importable) {
    this.theory = theory;
    this.importable = importable;
  }

  /** Null unless the theory's equality is the prelude's, and the modules can be imported. */
  public static @Nullable NumberNames of(Theory theory, ImportableNames importable) {
    Symbol equality = theory.logic().equality();
    return importable.find("linear", "add-up") != null
            && equality != null
            && equality.constant() == importable.find("eq", "_≡_")
        ? new NumberNames(theory, importable)
        : null;
  }

  Symbol symbol(String name) {
    return symbols.computeIfAbsent(
        name,
        key ->
            MODULES.stream()
                .map(module -> importable.find(module, key))
                .filter(Objects::nonNull)
                .map(theory.signature()::symbol)
                .findFirst()
                .orElseThrow(() -> new Unreadable("the prelude in use has no " + key)));
  }

  /** The constant of this name, which must be one of theirs, at the arguments. */
  public Form use(String name, Form... arguments) {
    return Form.of(symbol(name), arguments);
  }

  public boolean is(String name, Form form, int arguments) {
    return form.count() == arguments
        && form.head() instanceof Symbol head
        && head.name().equals(name)
        && head == symbol(name);
  }

  public Form natural(BigInteger value) {
    return Signature.numeral(symbol("ℕ"), value);
  }

  public Form integer(BigInteger value) {
    return value.signum() < 0 ? use("negsuc", natural(value.not())) : use("pos", natural(value));
  }

  /** The number of either kind that the form computes to, or null. */
  public @Nullable BigInteger valueOf(Form form) {
    if (form.hasLocals()) {
      return null;
    }
    Form normal = theory.normalise(form);
    boolean isNegative = is("negsuc", normal, 1);
    BigInteger size = Numbers.of(isNegative || is("pos", normal, 1) ? normal.argument(0) : normal);
    return size != null && isNegative ? size.not() : size;
  }

  public Form answer(boolean holds) {
    return use(holds ? "tt" : "ff");
  }

  /** The proposition that the integer is not negative. */
  Form isNatural(Form value) {
    return theory.logic().equation(use("𝔹"), use("is-natural", value), answer(true));
  }

  public Form minus(Form first, Form second) {
    return use("_+ℤ_", first, use("-ℤ_", second));
  }

  /** Whether it is {@code A ⊎ B}, of two claims in {@code Set}. */
  boolean isDisjunction(Form claim) {
    return claim.head() == symbol("either-by").type().finalResult().head()
        && theory.normaliser().levelOf(claim).equals(Form.LEVEL_ZERO);
  }

  /** Whether the proposition equates values of the type with this name. */
  public boolean equates(String type, Form proposition) {
    return theory.isEquation(proposition) && is(type, theory.normalise(proposition.fromEnd(2)), 0);
  }
}

package ndprove.search.auto.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/** The function that gives the number which a value stands for, for each type that has one. */
final class Meanings {
  /** What an operation that is a polynomial counts for a numeration, less one for each term. */
  private static final int WORTH_OF_A_FIT = 20;

  private final Theory theory;
  private final Formulas formulas;
  private final NumberNames names;
  private final Observations observations;
  private final Predicates definitions;
  private final Set<Symbol> involved;
  private final List<Symbol> visible;
  private final Memo<Form, Optional<Symbol>> functions = new Memo<>(Optional.empty());
  private final Map<Form, Optional<BigInteger>> numbers = new HashMap<>();

  /** {@code involved} are the symbols that the claim depends on, those that it mentions first. */
  Meanings(
      Formulas formulas,
      Observations observations,
      Predicates definitions,
      Set<Symbol> involved,
      List<Symbol> visible) {
    this.theory = formulas.theory();
    this.formulas = formulas;
    this.names = formulas.names();
    this.observations = observations;
    this.definitions = definitions;
    this.involved = involved;
    this.visible = visible;
  }

  /** Whether it is a type of the program's whose values stand for numbers. */
  boolean isRepresentation(Form type) {
    return functionFor(type) != null;
  }

  /** Whether {@link #of} takes its values. */
  boolean isNumeric(Form type) {
    return formulas.isNumber(type) || names.is("𝔹", type, 0) || isRepresentation(type);
  }

  boolean isMeaning(Symbol function) {
    return observations.isObservable(function)
        && function.arity() == 1
        && functionFor(theory.normalise(function.type().argument(0))) == function;
  }

  /** The number that the value stands for. A boolean, such as a carry, is 0 or 1. */
  Form of(Form value, Form type) {
    if (names.is("𝔹", type, 0)) {
      return names
          .use("if_then_else_", Form.LEVEL_ZERO, names.use("ℕ"), value)
          .apply(names.natural(BigInteger.ONE), names.natural(BigInteger.ZERO));
    }
    return formulas.isNumber(type)
        ? value
        : Form.of(Objects.requireNonNull(functionFor(type)), value);
  }

  /** The same for a value without variables; null if it does not compute. */
  @Nullable BigInteger numberOf(Form value) {
    Optional<BigInteger> known = numbers.get(value);
    if (known == null) {
      Form type = theory.typeOf(value);
      known =
          Optional.ofNullable(
              type != null && isNumeric(type) ? names.valueOf(of(value, type)) : null);
      numbers.put(value, known);
    }
    return known.orElse(null);
  }

  /** Whether the small values of the type stand for different numbers. */
  boolean seemsInjective(Form type) {
    return seemsInjective(Objects.requireNonNull(functionFor(type)), type);
  }

  private boolean seemsInjective(Symbol function, Form type) {
    List<Form> values = observations.valuesOf(type);
    return values.stream().map(each -> names.valueOf(Form.of(function, each))).distinct().count()
        == values.size();
  }

  private @Nullable Symbol functionFor(Form type) {
    if (formulas.isNumber(type) || names.is("𝔹", type, 0) || !Logic.isPlainData(type)) {
      return null;
    }
    return functions.of(type, () -> Optional.ofNullable(find(type))).orElse(null);
  }

  // Such a function need not be injective, since there may be leading zeros.
  private boolean isNumeration(Symbol function, Form type) {
    return Numeration.isPositional(type)
        && Numeration.candidatesFor(type).stream()
            .anyMatch(
                candidate ->
                    observations.valuesOf(type).stream()
                        .allMatch(
                            value ->
                                Objects.equals(
                                    candidate.numberOf(value, other -> null),
                                    names.valueOf(Form.of(function, value)))));
  }

  // A function that loses nothing is better than one such as the number of digits.
  private @Nullable Symbol find(Form type) {
    Optional<Symbol> exact =
        Stream.concat(involved.stream(), visible.stream())
            .filter(each -> measures(each, type))
            .filter(each -> seemsInjective(each, type) || isNumeration(each, type))
            .findFirst();
    Symbol found = exact.isPresent() ? exact.get() : invent(type);
    return found != null
        ? found
        : involved.stream().filter(each -> measures(each, type)).findFirst().orElse(null);
  }

  private boolean measures(Symbol function, Form type) {
    return function.isFunction()
        && function.type().isFunctionType()
        && function.type().argument(0).head() == type.head()
        && function.arity() == 1
        && observations.isObservable(function)
        && observations.inputsOf(function).equals(List.of(type))
        && formulas.isNumber(theory.normalise(function.type().argument(1)));
  }

  // The numeration under which most operations are polynomials, and the shortest ones.
  private @Nullable Symbol invent(Form type) {
    Numeration best = null;
    int highest = 0;
    for (Numeration candidate : Numeration.candidatesFor(type)) {
      int score = operationsOf(type).stream().mapToInt(each -> score(candidate, each)).sum();
      best = score > highest ? candidate : best;
      highest = Math.max(score, highest);
    }
    if (best == null) {
      return null;
    }
    Numeration chosen = best;
    Form function =
        definitions.define(
            ((Symbol) type.head()).name() + "-value",
            Binders.arrow(type, names.use("ℤ")),
            self -> chosen.clauses(type, formulas, field -> within(field, type, self)));
    return function == null ? null : function.symbol();
  }

  private Form within(Form field, Form type, Form self) {
    Form own = Objects.requireNonNull(theory.typeOf(field));
    return own.equals(type) ? self.apply(field) : of(field, own);
  }

  private List<Symbol> operationsOf(Form type) {
    Set<Form> parts = new HashSet<>();
    Logic.constructorsOf(type).forEach(each -> parts.addAll(each.type().domains()));
    if (!parts.stream().allMatch(part -> part.equals(type) || isRepresentation(part))) {
      return List.of();
    }
    parts.add(type);
    return involved.stream()
        .filter(each -> observations.isObservable(each) && observations.resultOf(each).equals(type))
        .filter(
            each ->
                observations.inputsOf(each).stream()
                    .allMatch(input -> parts.contains(input) || formulas.isNumber(input)))
        .toList();
  }

  private int score(Numeration numeration, Symbol operation) {
    List<List<BigInteger>> rows = new ArrayList<>();
    for (Observations.Call call : observations.of(operation)) {
      if (call.result() != null) {
        rows.add(
            Forms.plus(call.arguments(), call.result()).stream()
                .map(value -> numeration.numberOf(value, this::numberOf))
                .filter(Objects::nonNull)
                .toList());
      }
    }
    int inputs = observations.inputsOf(operation).size();
    theory.spend(Budget.BUILD * rows.size() * (inputs + 1));
    if (rows.isEmpty() || rows.stream().anyMatch(row -> row.size() <= inputs)) {
      return 0;
    }
    List<Polynomial> equations = Polynomial.fitting(rows, inputs, inputs + 1);
    return Polynomial.determine(equations, inputs)
        ? Math.max(1, WORTH_OF_A_FIT - equations.get(0).terms().size())
        : 0;
  }
}

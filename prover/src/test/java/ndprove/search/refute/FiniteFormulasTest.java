package ndprove.search.refute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Over finite types refute must agree with a truth table, however the quantifiers nest. */
class FiniteFormulasTest {
  /** Text, and its truth given the variables: a boolean as 0 or 1, a function as its two bits. */
  private record Formula(String text, Predicate<List<Integer>> truth) {}

  private enum Kind {
    BOOLEAN("𝔹", 2),
    FUNCTION("𝔹 → 𝔹", 4);

    final String type;
    final int values;

    Kind(String type, int values) {
      this.type = type;
      this.values = values;
    }
  }

  @Property(tries = 300, seed = "7")
  void refutesExactlyTheFalseFormulas(@ForAll long seed) {
    Formula formula = quantified(new Random(seed), List.of(), 4, true);
    Refutation result = Statements.refute(formula.text(), Refuter.THOROUGH);

    if (formula.truth().test(List.of())) {
      assertThat(result)
          .as(formula.text())
          .isInstanceOfSatisfying(
              Refutation.NoneFound.class, none -> assertThat(none.undecided()).isZero());
    } else {
      assertThat(result).as(formula.text()).isInstanceOf(Refutation.Counterexample.class);
    }
  }

  private static Formula proposition(Random random, List<Kind> scope, int depth) {
    int form = depth == 0 ? random.nextInt(2) : random.nextInt(9);
    if (form >= 6) {
      return quantified(random, scope, depth - 1, form > 6);
    }
    if (form < 2) {
      Formula value = term(random, scope);
      Formula one = term(random, scope);
      Formula other = form == 0 ? one : term(random, scope);
      String tree = "Val " + one.text() + " ?? Val " + other.text();
      return new Formula(
          "(" + value.text() + (form == 0 ? " ≡ " + one.text() : " ∈ " + tree) + ")",
          values ->
              value.truth().test(values) == one.truth().test(values)
                  || value.truth().test(values) == other.truth().test(values));
    }
    Formula left = proposition(random, scope, depth - 1);
    Formula right = proposition(random, scope, depth - 1);
    return switch (form) {
      case 2 -> new Formula("(¬ " + left.text() + ")", left.truth().negate());
      case 3 -> join(left, " ∧ ", right, left.truth().and(right.truth()));
      case 4 -> join(left, " ∨ ", right, left.truth().or(right.truth()));
      default -> join(left, " → ", right, left.truth().negate().or(right.truth()));
    };
  }

  private static Formula join(
      Formula left, String connective, Formula right, Predicate<List<Integer>> truth) {
    return new Formula("(" + left.text() + connective + right.text() + ")", truth);
  }

  private static Formula quantified(Random random, List<Kind> scope, int depth, boolean all) {
    Kind kind = random.nextInt(3) == 0 ? Kind.FUNCTION : Kind.BOOLEAN;
    Formula body = proposition(random, with(scope, kind), depth);
    String name = "v" + scope.size();
    String text =
        all
            ? "((" + name + " : " + kind.type + ") → " + body.text() + ")"
            : "(Σ (" + kind.type + ") (λ " + name + " → " + body.text() + "))";
    return new Formula(
        text,
        values -> {
          for (int value = 0; value < kind.values; value++) {
            if (body.truth().test(with(values, value)) != all) {
              return !all;
            }
          }
          return all;
        });
  }

  private static Formula term(Random random, List<Kind> scope) {
    int index = random.nextInt(scope.size() + 1);
    if (index == scope.size()) {
      boolean constant = random.nextBoolean();
      return new Formula(constant ? "tt" : "ff", values -> constant);
    }
    if (scope.get(index) == Kind.BOOLEAN) {
      return new Formula("v" + index, values -> values.get(index) == 1);
    }
    Formula argument = term(random, scope);
    return new Formula(
        "(v" + index + " " + argument.text() + ")",
        values -> (values.get(index) & (argument.truth().test(values) ? 2 : 1)) != 0);
  }

  private static <T> List<T> with(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }
}

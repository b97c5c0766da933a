package ndprove.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ndprove.syntax.operator.OperatorTable;
import ndprove.syntax.operator.Operators;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorsTest {
  private static final String SCOPE =
      """
      infixl 6 _+_ _-_
      infixl 7 _*_
      infixr 5 _∷_
      infix 4 _≡_
      infix 8 -_
      infix 9 _!
      infix 2 if_then_else_ when_then_ when_then_otherwise_ Σ
      infixr 1 _≡⟨_⟩_
      infix 3 _∎
      infix 20 [_] _⇒_
      syntax Σ A (λ x → B) = Σ[ x ∈ A ] B
      """;

  /** Any qualifier leads to the same operators. */
  private record Table(List<Notation> notations, boolean inPattern) implements OperatorTable {
    @Override
    public List<Notation> notationsWith(String word) {
      String base = word.substring(word.lastIndexOf('.') + 1);
      return notations.stream().filter(notation -> notation.words().contains(base)).toList();
    }

    @Override
    public boolean isName(String token) {
      return notations.stream().anyMatch(notation -> notation.name().equals(token));
    }
  }

  private static Table table(String scope) {
    List<Notation> notations = new ArrayList<>();
    Map<String, Fixity> fixities = new HashMap<>();
    for (Declaration declaration : Snippets.declarations(scope).declarations()) {
      if (declaration instanceof Declaration.Infix infix) {
        for (Expression.Name name : infix.names()) {
          fixities.put(name.text(), infix.fixity());
          Optional.ofNullable(Notation.of(name.text(), infix.fixity())).ifPresent(notations::add);
        }
      } else if (declaration instanceof Declaration.Syntax syntax) {
        String name = syntax.name().text();
        notations.add(
            new Notation(name, fixities.getOrDefault(name, Fixity.DEFAULT), syntax.parts()));
      }
    }
    return new Table(notations, false);
  }

  private static Expression.Sequence sequence(String text) {
    return (Expression.Sequence) Snippets.expression(text);
  }

  private static String resolve(String text, String scope) {
    try {
      return SourcePrinter.print(Operators.resolve(sequence(text), table(scope)));
    } catch (DiagnosticException refused) {
      return Snippets.describe(refused.diagnostic());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      textBlock =
          """
          a + b * c - d is _-_ (_+_ a (_*_ b c)) d
          f a {b} ∷ g c ∷ d is _∷_ (f a {b}) (_∷_ (g c) d)
          a - - - b ! ! is _-_ a (-_ (-_ (_! (_! b))))
          f [ a + b ] c is f ([_] (_+_ a b)) c
          (a + b) * c is _*_ (a + b) c
          if a then if b then c else d else e is if_then_else_ a (if_then_else_ b c d) e
          a ≡⟨ p ⟩ b ≡⟨ q ⟩ c ∎ is _≡⟨_⟩_ a p (_≡⟨_⟩_ b q (_∎ c))
          Σ[ x ∈ A ] x ≡ y is Σ A (λ x → _≡_ x y)
          a M.+ b is M._+_ a b
          _+_ a b is _+_ a b
          _+ 1 is λ x;0 → _+_ x;0 1
          a * b +_ is λ x;1 → _+_ (_*_ a b) x;1
          if a then_else_ is λ x;1 x;2 → if_then_else_ a x;1 x;2
          """)
  void resolves(String text, String expected) {
    assertThat(resolve(text, SCOPE)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          a ≡ b ≡ c ~ _≡_ is not associative
          a ⇒ b ⇒ c ~ _⇒_ is infix 20 (the default)
          a * b + ~ _+_ has no right operand
          if a then b ~ `if` is a part of if_then_else_
          a + if b then c else d ~ if_then_else_ binds less tightly than _+_
          when a then when b then c otherwise d ~ can be read in more than one way
          Σ[ f x ∈ A ] B ~ do not fit together
          """)
  void refusesAndNamesTheOperators(String text, String cause) {
    assertThat(resolve(text, SCOPE)).contains("error[parse]").contains(cause);
  }

  @Test
  void countsOverloadedOperatorsOfOneLevelAsOne() {
    assertThat(resolve("a ∷ b ∷ c", "infixr 5 _∷_\ninfixr 5 _∷_\ninfix 20 _∷_"))
        .isEqualTo("_∷_ a (_∷_ b c)");
    assertThat(resolve("a ∷ b ∷ c", "infixr 5 _∷_\ninfixl 5 _∷_")).contains("not associative");
    assertThat(resolve("a ∷ b", "infixr 5 _∷_\ninfixr 6 _∷_")).contains("more than one way");
  }

  @Test
  void readsOtherWordsOfAPatternAsVariables() {
    Table constructors = new Table(table("infixr 5 _∷_\ninfix 20 [_]").notations(), true);
    assertThat(SourcePrinter.print(Operators.resolve(sequence("+ ∷ [ * ]"), constructors)))
        .isEqualTo("_∷_ + ([_] *)");
    assertThat(Operators.resolveArguments(sequence("[ a ] b").items(), constructors))
        .map(argument -> SourcePrinter.print(argument.expression()))
        .containsExactly("[_] a", "b");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ∷ ", " + ", " ≡⟨ p ⟩ "})
  void resolvesLongChains(String operator) {
    Expression.Sequence chain = sequence(("f a" + operator).repeat(5000) + "b");
    String printed =
        LargeStack.call(() -> SourcePrinter.print(Operators.resolve(chain, table(SCOPE))));
    assertThat(printed.chars().filter(letter -> letter == '_').count())
        .isGreaterThanOrEqualTo(10_000);
  }
}

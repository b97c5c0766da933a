package ndprove.curry.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ndprove.session.check.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When a proof about the eager translation is said to be true of lazy Curry. */
class TransferTest {
  private static final String FUNCTIONS =
      """
      coin = Z ? S Z
      prev (S n) = n
      from n = n : from (S n)
      spin n = spin (S n)
      len []     = Z
      len (_:xs) = S (len xs)
      first (x:_) = x
      lastOf (_ ++ [x]) = x
      strict Z     = Z
      strict (S _) = Z
      ignore _ = Z
      ignoring :: Nat -> Nat
      ignoring = ignore
      double, twofold :: Int -> Int
      double n = n + n
      twofold n = 2 * n
      stuck acc Z     = Z
      stuck acc (S n) = stuck (prev acc) n ? n
      """;

  private static Translation translate(String property, Scheme scheme) {
    return Translations.of(FUNCTIONS + property + "\n", scheme);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p n = always (leq (prev n) n)",
        "p xs = len (map (add coin) xs) <~> len xs",
        "p n = eventually (ignore (spin n) == Z)",
        "p xs = failing (map prev xs)",
        "p = double <=> twofold"
      })
  void carriesOverWhereNothingHarmfulIsSkipped(String property) {
    for (Scheme scheme : Scheme.values()) {
      assertThat(translate(property, scheme).obligation("p"))
          .isEqualTo(new Obligation.Faithful("p"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟶',
      textBlock =
          """
          p n = failing (stuck Z n)                  ⟶ NONDET ⟶ `prev` may fail
          p n = failing (lastOf [prev n, Z])         ⟶ NONDET ⟶ `prev` may fail
          p a = failing (a `div` (0 :: Int))         ⟶ NONDET ⟶ divide by zero
          p = strict <=> ignoring                    ⟶ NONDET ⟶ partial arguments
          p n = (n ? prev n) -=- n                   ⟶ CHOICE ⟶ counts derivations
          """)
  void saysWhyAProofWouldNotCarryOver(String property, Scheme scheme, String reason) {
    Translation translation = translate(property, scheme);
    assertThat(translation.obligation("p"))
        .isInstanceOfSatisfying(
            Obligation.Unfaithful.class,
            found -> assertThat(found.reason().reason()).contains(reason));
    assertThat(translation.module("Snippet")).contains("-- A proof would not carry over");
  }

  /** Each is false of Curry, and true if arguments are evaluated first. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "p = failing (first (Z : failed))",
        "p n = failing (first (from n))",
        "p = failing (len (map prev [Z]))",
        "p n = ignore coin <~~> (Z ? Z)",
        "p n = always (ignore (spin n) == S Z)",
        "p n = always (len [prev n] == S Z && leq (S Z) n)",
        "p n = ignore (prev n) == Z ==> always (leq (S Z) n)",
        "p n = first [n, n ? n] <~~> (n ? n)",
        "p n = leq Z (prev Z) ==> n -=- S n"
      })
  void whatHoldsOnlyEagerlyIsStatedAsLazyCurryHasIt(String property) {
    Translation translation = translate(property, Scheme.NONDET);
    assertThat(translation.obligation("p")).isInstanceOf(Obligation.Faithful.class);
    assertThat(Translations.search("Snippet", translation.module("Snippet", List.of("p"))))
        .extracting(Verdict::answer)
        .containsExactly(Verdict.Answer.REFUTED);
  }
}

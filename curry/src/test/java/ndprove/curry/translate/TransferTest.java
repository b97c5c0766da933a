package ndprove.curry.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ndprove.check.Verdict;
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
      copies Z     _ = []
      copies (S n) x = x : copies n x
      select (x:xs) = (x, xs)
      select (x:xs) = (y, x : ys) where (y, ys) = select xs
      ascending [x] = [x]
      ascending (x:y:ys) | leq x y = x : ascending (y:ys)
      fib :: Int -> Int
      fib 0 = 0
      fib 1 = 1
      fib n | n > 1 = fib (n - 1) + fib (n - 2)
      between :: Int -> Int -> Int
      between a b | a <= b = a ? between (a + 1) b
      ratio :: Int -> Int -> Int
      ratio _ 0 = 0
      ratio a b | b /= 0 = a `div` b
      copy, same :: [a] -> [a]
      copy []     = []
      copy (x:xs) = x : copy xs
      same xs = xs
      wrapped n = [S n]
      wrappedOrLess n = [S n] ? [failed]
      lessWrapped n = [S n] ? [Z]
      reversed xs = reverse (reverse xs)
      second (_:xs) = first xs
      second'pre xs = not (null xs)
      afterTail xs = first (drop 1 xs)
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
          p n = failing (stuck (spin n) n)           ⟶ NONDET ⟶ may not terminate
          p n = failing (lastOf [prev n, Z])         ⟶ NONDET ⟶ `prev` may fail
          p a = failing (a `div` (0 :: Int))         ⟶ NONDET ⟶ divide by zero
          p = from <=> from                          ⟶ NONDET ⟶ partial arguments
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p = copy <=> same",
        "p = map (`div` 2) <=> foldr (\\x rest -> div x 2 : rest) []",
        "p = wrapped <=> wrappedOrLess",
        "p = anyOf [1, 2, 3] + anyOf [0, 3, 6] <~> anyOf [9, 8, 7, 6, 5, 4, 3, 2, 1]",
        "p = null [not unknown] -=- False",
        "p = second <=> afterTail",
        "p n = len (copies n coin) -=- n",
        "p n = len (copies n failed) -=- n",
        "p xs = fst (select xs) <~> anyOf (xs :: [Nat])",
        "p = fib 6 -=- 8",
        "p = between 1 3 <~> (1 ? 2 ? 3)",
        "p a = ratio a 0 -=- 0",
        "p x y = (x ? y) #< 3",
        "p s = map (chr . ord) s -=- s",
        "p n = (let xs = Z : xs in first xs) -=- strict n"
      })
  void whatHoldsLazilyCanBeProved(String property) {
    assertThat(answers(property)).containsExactly(Verdict.Answer.PROVED);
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
        "p n = leq Z (prev Z) ==> n -=- S n",
        "p = failing (first (ascending [Z, S Z, Z]))",
        "p = strict <=> ignoring",
        "p = reversed <=> same",
        "p = wrappedOrLess <=> lessWrapped"
      })
  void whatHoldsOnlyEagerlyIsStatedAsLazyCurryHasIt(String property) {
    assertThat(answers(property)).containsExactly(Verdict.Answer.REFUTED);
  }

  private static final String WIDER =
      """
      import Control.Search.SearchTree
      import Control.Search.SearchTree.Generators
      import Control.Search.SetFunctions
      data Count = Count Nat
      genCount = genCons1 Count positive where positive = genCons0 (S Z) ||| genCons1 S positive
      down Z     = Z
      down (S n) = selectValue (set1 down n) ? down n
      """;

  @ParameterizedTest
  @ValueSource(strings = {"p (Count n) = always (leq n (S n))", "p n = always (down n == Z)"})
  void aClaimAboutAllValuesMayBeProvedOfMore(String property) {
    String agda = Translations.of(WIDER + property, Scheme.NONDET).module("M", List.of("p"));
    assertThat(agda).contains("Stated of more values");
    assertThat(Translations.search("M", agda))
        .extracting(Verdict::answer)
        .containsExactly(Verdict.Answer.PROVED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p (Count n) = always (leq (S Z) n)",
        "p n = eventually (down n == Z)",
        "p n = down n <~> Z",
        "p n = always (notEmpty (set1 down n))",
        """
        twice n = n ? n
        once n = selectValue (set1 twice n)
        p n = always (foldValues (+) 0 ((set1 $ once) 1) == (2 :: Int) && down n == Z)
        """,
        "p n = always (selectValue (set2 const (down n) (error \"no\" :: Nat)) == Z)"
      })
  void butNoOtherClaimIs(String property) {
    assertThat(Translations.of(WIDER + property, Scheme.NONDET).obligation("p"))
        .isNotInstanceOf(Obligation.Faithful.class);
  }

  private static List<Verdict.Answer> answers(String property) {
    Translation translation = translate(property, Scheme.NONDET);
    assertThat(translation.obligation("p")).isInstanceOf(Obligation.Faithful.class);
    return Translations.search("Snippet", translation.module("Snippet", List.of("p"))).stream()
        .map(Verdict::answer)
        .toList();
  }
}

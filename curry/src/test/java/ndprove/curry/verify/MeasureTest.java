package ndprove.curry.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import ndprove.check.Verdict;
import ndprove.curry.CurryLoader;
import ndprove.curry.translate.Scheme;
import ndprove.curry.translate.TerminationProver;
import ndprove.curry.translate.Translation;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.syntax.source.SourceFile;
import ndprove.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
  private static final String QUICK =
      """
      f :: [Int] -> [Int]
      f []     = []
      f (x:xs) = f (filter (< x) xs) ++ x : f (filter (>= x) xs)
      """;

  private static <T> T working(Supplier<T> work) {
    return new Worker(Duration.ofHours(1)).run(work);
  }

  private static String translate(String text, TerminationProver prover) {
    SourceFile source =
        new SourceFile(
            "M.curry", "import Data.Function; import Data.Nat; import Test.Prop\n" + text);
    return working(
        () ->
            Translation.of(CurryLoader.load(source, List.of()), Scheme.NONDET, prover).module("M"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        QUICK + "p = f [2, 3, 1, 2] -=- [1, 2, 2, 3]",
        "f :: Int -> Int\nf 0 = 1\nf n | n > 0 = n * f (n - 1)\np = f 5 -=- 120",
        "f :: Int -> Int -> [Int]\nf m n = if m > n then [] else m : f (m + 1) n\np = f (-1) 1 -=- [-1, 0, 1]",
        "f :: Int -> Int -> Int\nf a b = if b == 0 then a else f b (a `mod` b)\np = f 12 (-18) -=- -6",
        """
        deal []     = ([], [])
        deal (x:xs) = let (l, r) = deal xs in (x : r, l)
        f :: [Bool] -> [Bool]
        f (x:y:zs) = let (l, r) = deal zs in f (x : l) ++ f (y : r)
        f [x] = [x]
        f [] = []
        p = f [True, False, True] -=- [True, True, False]
        """,
        """
        f :: [Bool] -> [Bool]
        f xs = if length xs <= 1 then xs else f (drop n xs) ++ f (take n xs)
          where n = length xs `div` 2
        p = f [True, True, False] -=- [False, True, True]
        """,
        """
        deal []     = ([], [])
        deal (x:xs) = case deal xs of (l, r) -> (x : r, l)
        f :: [a] -> [a]
        f (x:y:zs) = case deal zs of (l, r) -> f (x : l) ++ f (y : r)
        f [x] = [x]
        f [] = []
        p = f [True, False, True] -=- [True, True, False]
        """,
        "f :: Int -> [a] -> [a]\nf n xs = if n <= 0 then xs else f (n - 1) (f (n - 2) [])\np = f 2 [True] -=- []",
        "f :: Int -> Int\nf n = if n <= 0 then 0 else 1 + f (n - (1 ? 2))\np = f 2 <~> (1 ? 2)",
        """
        data Q = E | C Bool Q deriving Eq
        trues E       = E
        trues (C b q) = if b then C b (trues q) else trues q
        f E       = E
        f (C b q) = C b (f (trues q))
        p = f (C False (C False E)) -=- C False E
        """,
        "g :: Int -> Int\ng = fix (\\f n -> if n <= 0 then 1 else n * f (n - 1))\np = g 4 -=- 24",
        "f :: Int -> Int\nf n | n > 0 = n ? f (n - 1)\np = f 2 <~~> (1 ? 2)"
      })
  void aMeasureTakesThePlaceOfFuelAndGivesTheSameValues(String text) {
    String agda = translate(text, new TerminationSearch());
    assertThat(agda).contains("f-ends", "f-total", "f-within").doesNotContain("fuel");
    assertThat(
            working(
                () ->
                    Verifier.fill(new SourceFile("M.agda", agda), 1_000_000, Map.of()).verdicts()))
        .extracting(Verdict::answer)
        .containsExactly(Verdict.Answer.PROVED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f :: Int -> Int\nf n = if n == 0 then 0 else f (n - 1)",
        "f :: [Int] -> Int\nf [] = 0\nf (x:xs) = f (filter (>= x) (x:xs))",
        "f :: Int -> Int\nf n = if n <= 0 then 0 else f (n - (1 ? 0))",
        "f :: [Int] -> [Int]\nf xs = if null xs then xs else f (drop (length xs `div` 2) xs)",
        "f :: Int -> Int\nf n = if n <= 0 then 0 else f (if n == 5000 then n else n - 1) + 1",
        "f :: Int -> Int\nf n = if n <= 0 then 1 else f (f (n - 1))"
      })
  void anEndlessRecursionKeepsItsFuel(String text) {
    assertThat(translate(text, new TerminationSearch())).contains("fuel").doesNotContain("within");
  }

  @Test
  void aCallOnAResultOfTheRecursionKeepsItsFuelWhereTestsRarelyReachIt() {
    String parser =
        """
        data Oper = P | M
        data B = T | Bin Oper B B
        sym :: Oper -> Char
        sym P = '+'
        sym M = '*'
        inp :: String -> (B, String)
        inp ('t' : s) = (T, s)
        inp (c : s) | c == sym o = case inp s of (a, t) -> case inp t of (b, u) -> (Bin o a b, u)
         where o = P ? M
        """;
    assertThat(translate(parser, new TerminationSearch()))
        .contains("fuel")
        .doesNotContain("within");
  }

  @Test
  void aMeasureThatRestsOnAFailureDoesNotEndASearch() {
    String text =
        """
        import Control.Search.SetFunctions
        every []     = True
        every (x:xs) = if x then every xs else every xs
        f xs = if length xs < 40 then every xs else f (failed : xs)
        p xs = length xs >= 40 ==> always (isEmpty (set1 f xs))
        """;
    assertThat(translate(text, new TerminationSearch()))
        .contains("f-within", "p is unsupported: the search of a set function may be endless");
  }

  @Test
  void theLemmasOfSeveralFunctionsDoNotClash() {
    String agda =
        translate(QUICK + QUICK.replace("f ", "g ") + "p = f [] -=- g []", new TerminationSearch());
    assertThat(agda).contains("f-within", "g-within");
    assertThat(working(() -> Loader.checkOnPrelude(new SourceFile("M.agda", agda)).hasErrors()))
        .isFalse();
  }

  @Test
  void aMeasureThatOnlyPassesItsTestsIsNotUsed() {
    assertThat(translate(QUICK, module -> Optional.empty()))
        .contains("fuel")
        .doesNotContain("within");
  }

  @Test
  void theLemmasAloneDoNotMakeAMeasureCount() {
    TerminationSearch search = new TerminationSearch();
    String oneShort = "f-Ends (lengthℕ x) x";
    assertThat(
            translate(
                QUICK,
                module -> {
                  String claim = module.replace("f-Ends (suc (lengthℕ x)) x", oneShort);
                  assertThat(claim).contains(oneShort);
                  return search.complete(claim);
                }))
        .contains("fuel")
        .doesNotContain("within");
  }

  @Test
  void aPropertyOfAMeasuredFunctionCarriesOver() {
    String text = QUICK + "p xs = (f xs ? []) <~~> ([] ? f xs)";
    assertThat(translate(text, module -> Optional.empty())).contains("would not carry over");
    assertThat(translate(text, new TerminationSearch())).doesNotContain("would not carry over");
  }
}

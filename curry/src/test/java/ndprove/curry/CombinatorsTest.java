package ndprove.curry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CombinatorsTest {
  static List<String[]> properties() {
    return Snippets.table(
        """
        p = 1 -=- 1 ⟶ holds
        twice x = take 2 xs where { xs = x : xs } ⏎ p = twice (0 ? 1) <~> ([0, 0] ? [1, 1]) ⟶ holds
        import Control.Search.SearchTree.Generators ⏎ genInt = genCons0 1 ||| genCons0 3 ⏎ p n = always (odd n) ⟶ holds
        import Control.Search.SearchTree.Generators ⏎ genInt = genCons0 1 ||| genCons0 3 ⏎ p ns = always (sum ns /= 7) ⟶ (no arguments)
        data T = A | B ⏎ instance Eq T where _ == _ = True ⏎ p = [A] -=- [B] ⟶ holds
        data T = A | B ⏎ instance Eq T where _ == _ = True ⏎ p = A <~> (A ? B) ⟶ holds
        data T = A | B ⏎ instance Eq T where _ == _ = True ⏎ p = A <~~> (A ? B) ⟶ (no arguments)
        data T = A | B ⏎ instance Eq T where _ == _ = True ⏎ p = (A ? A) <~~> (B ? A) ⟶ holds
        data T = T Int ⏎ instance Eq T where T m == T n = even m == even n ⏎ p = T (1 ? 3 ? 2) # 2 ⟶ holds
        data T = T Int ⏎ instance Eq T where T m == T n = even m == even n ⏎ p n = T (n ? 0) #< 2 ⟶ n = 1
        data T = T Int ⏎ instance Eq T where T m == T n = even m == even n ⏎ p = T x <~ T 0 where x = 2 ? 4 ⟶ holds
        data T = T Int ⏎ instance Eq T where T m == T n = even m == even n ⏎ p = T 0 ~> T (2 ? 3) ⟶ (no arguments)
        data T = T Int ⏎ instance Eq T where T m == T n = m <= n ⏎ p = T (1 ? 2) # 1 ⟶ undecided
        data T = T Int ⏎ instance Eq T where T 1 == T 1 = True ⏎ p = T (1 ? 2) # 2 ⟶ undecided
        data T = A ⏎ instance Eq T where _ == _ = False ⏎ p = Just A -=- Just A ⟶ (no arguments)
        p c = always (c /= '§') ⟶ c = '§'
        p c = always (ord c >= 0) ⟶ holds
        p = failing (ord c =:= -1) where c free ⟶ holds
        p s = always (s /= "open sesame") ⟶ s = "open sesame"
        f s = case s of { "left\\n" -> 1; _ -> 0 } ⏎ p s = f s -=- 0 ⟶ s = "left\\n"
        p t = t > 0 ==> always ((t `div` 60) `mod` 24 + t `mod` 60 > 0) ⟶ t = 1440
        p = (1 ? 1) -=- 1 ⟶ (no arguments)
        p = failed -=- (failed :: Int) ⟶ (no arguments)
        p = (1 ? 2 ? 1) <~> (2 ? 1) ⟶ holds
        p = (1 ? 2 ? 1) <~~> (2 ? 1) ⟶ (no arguments)
        p = (1 ? 2) <~~> (2 ? 1) ⟶ holds
        p n = (n ? 1) ~> 1 ⟶ holds
        p n = (n ? 1) <~ 1 ⟶ n = 0
        p = always failed ⟶ holds
        p = eventually failed ⟶ (no arguments)
        p = uniquely (True ? True) ⟶ (no arguments)
        p n = n `is` (< 2) ⟶ n = 2
        p = [failed, 1] `isAlways` null ⟶ holds
        p = always (null [failed, 1]) ⟶ (no arguments)
        p = 1 `isAlways` const failed ⟶ (no arguments)
        p n = (n ? 0) `isEventually` (> -1) ⟶ holds
        p xs = successful (head xs) ⟶ xs = []
        p xs = failing (head xs) ⟶ xs = [LT]
        p n = (n ? 2) # 2 ⟶ n = 2
        p n = (n ? 2) #< 2 ⟶ n = 0
        p n = (n ? 2) #> 0 ⟶ holds
        p n = (False ? n > 1) ==> always False ⟶ n = 2
        p n = forAll [0 .. n] (\\m -> always (m < 2)) ⟶ n = 2
        p (a, b) = if a then b -=- b else always b ⟶ x1 = (False, False)
        p n = label "any" (classify (n > 0) "big" (n -=- abs n)) ⟶ n = -1
        p f = f True -=- not (f False) ⟶ f = \\_ -> False
        p f = f True -=- (f False :: Bool) ⟶ f = \\x -> case x of { False -> False; _ -> True }
        nat = Z ? S nat ⏎ p = always (leq Z nat && nat /= 3) ⟶ (no arguments)
        nat = S nat ? Z ⏎ p n = nat ~> n ⟶ holds
        nat = Z ? S nat ⏎ p = S nat ~> Z ⟶ (no arguments)
        nat = Z ? S nat ⏎ p = eventually (fromNat nat < 0) ⟶ undecided
        spin n = spin (S n) ⏎ p = successful (spin Z) ⟶ undecided
        p = successful (error "no") ⟶ undecided
        p = deterministic (x :: Bool) where x free ⟶ undecided
        f xs = reverse (reverse xs) ⏎ p = f <=> id ⟶ xs = LT : failed
        f n = [n ..] ⏎ g n = [n, n + 2 ..] ⏎ p = f <=> g ⟶ n = 0
        f x = not (not x) ⏎ p = f <=> id ⟶ holds
        f n = n * 2 ⏎ f'post n m = m >= n ⟶ n = -1
        f n = n * 2 ⏎ f'pre n = n >= 0 ⏎ f'post n m = m >= n ⟶ holds
        f n = abs n ⏎ f'spec n = n ⟶ n = -1
        f n = abs n ⏎ f'spec n = n ⏎ f'spec'pre n = n >= 0 ⟶ holds
        f :: Int ->DET Int ⏎ f n = n ? abs n ⟶ n = -1
        """);
  }

  @ParameterizedTest
  @MethodSource("properties")
  void refutesOnlyWhatIsCertainlyFalse(String program, String outcome) {
    assertThat(Snippets.outcome(program)).isEqualTo(outcome);
  }

  static List<String[]> beyond() {
    return Snippets.table(
        """
        p x = x + 0.5 -=- x ⟶ a floating-point number (Snippet.curry:2:11)
        p = always (constrEq 1 1) ⟶ `constrEq` is not built in (Snippet.curry:2:13)
        p = return 1 `returns` 1 ⟶ a test of input and output (Snippet.curry:2:1)
        import Control.Other ⏎ p = always other ⟶ `other` would have to come from Control.Other
        class C a where m :: a -> Bool ⏎ p = always (m 1) ⟶ C has no instance for Int
        f 1 = 1 ⏎ f'default _ = 2 ⏎ p = f 2 -=- 2 ⟶ the default rule of `f`
        two f = take 2 xs where { xs = f () : xs } ⏎ p = two (\\_ -> 0 ? 1) # 2 ⟶ a recursive local variable
        two = take 2 xs where { xs = (0 ? 1) : xs } ⏎ p = two # 2 ⟶ a recursive local variable
        p = c <~> c where c = 0 ? 1 ⟶ `c` may have several values
        import Test.Gen ⏎ genInt = genCons0 0 ⏎ p n = n -=- 0 ⟶ the test data generator `genInt`
        p n = p (n + 1) ? always True ⟶ a property whose rules overlap
        """);
  }

  @ParameterizedTest
  @MethodSource("beyond")
  void saysWhyAPropertyIsUnsupported(String program, String reason) {
    assertThat(Snippets.outcome(program)).startsWith("unsupported: " + reason);
  }

  @Test
  void leavesOtherPropertiesAloneWhenSomethingIsUnsupported() {
    String program =
        """
        main = do
          line <- getLine
          if null line
          then return ()
          else putStrLn ('x' : line)
        p n = n + 1 -=- n
        """;
    assertThat(Snippets.outcome(program)).isEqualTo("n = 0");
  }
}

package ndprove.curry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InterpreterTest {
  static List<String[]> programs() {
    return Snippets.table(
        """
        result = let x = 0 ? 1 in x + x ⟶ 0 ? 2
        coin = 0 ? 1 ⏎ result = coin + coin ⟶ 0 ? 1 ? 1 ? 2
        result = map (+ (0 ? 1)) [0, 0] ⟶ [0, 0] ? [1, 1]
        result = map (\\x -> x + (0 ? 1)) [0, 2] ⟶ [0, 2] ? [0, 3] ? [1, 2] ? [1, 3]
        result = map ((,) (0 ? 1)) [2, 2] ⟶ [(0, 2), (0, 2)] ? [(1, 2), (1, 2)]
        result = f () + f () where f _ = 0 ? 1 ⟶ 0 ? 1 ? 1 ? 2
        result = const 1 (failed ? 2 ? 3) ⟶ 1
        result = let (a, b) = failed in 1 ⟶ 1
        result = (\\ ~(a, b) -> 1) failed ⟶ 1
        result = take 3 [1, 3 ..] ⟶ [1, 3, 5]
        f 0 = 1 ⏎ f _ = 2 ⏎ result = f 0 ⟶ 1 ? 2
        f n | n > 0 = 1 | n > -1 = 2 ⏎ result = f (1 ? 0 ? -1) ⟶ 1 ? 2
        result = case 3 of { n | n > 5 -> 1; 3 -> 2; _ -> 4 } ⟶ 2
        result = fcase True of { True -> 1; _ -> 2 } ⟶ 1 ? 2
        same x x = x ⏎ result = same (1 ? 2) (2 ? 3) ⟶ 2
        result | xs ++ ys == [1, 2] = xs where xs, ys free ⟶ [1, 2] ? [1] ? []
        result = x =:= 3 &> x + 1 where x free ⟶ 4
        final (_ ++ [x]) = x ⏎ result = final [failed, 1] ⟶ 1
        final (_ ++ [x]) = x ⏎ result = final (replicate 150 failed ++ [1]) ⟶ 1
        some (_ ++ [x] ++ _) = x ⏎ result = some ([1, 2] ? [3 ? 4, error "no"]) ⟶ 1 ? 2 ? 3 ? 4 ? …
        some (_ ++ [x] ++ _) = x ⏎ result = some (some [[1, 2], [], [3]] : []) !! 0 ⟶ 1 ? 3
        front (x : _ ++ [y]) | x < y = x ⏎ result = let z = 0 ? 2 ? 5 in (front [z, 3], z) ⟶ (0, 0) ? (2, 2)
        twin (_ ++ [x] ++ _ ++ [x] ++ _) = x ⏎ result = twin [1, 2, 1] ⟶ 1
        result = (div (-7) 2, mod (-7) 2, quot (-7) 2, rem 7 (-2)) ⟶ (-4, 1, -3, 1)
        import Debug.Trace ⏎ result = trace ("a" ? 'b' : failed ? "c") (fst (1, trace failed 2)) ⟶ 1 ? 1
        big = length [1 .. 400] ⏎ result = big + big + big + big + anyOf [0, 1] ⟶ 1600 ? 1601
        big = length [1 .. 100] + (0 ? 1) ⏎ result = big + big ⟶ 200 ? 201 ? 201 ? 202
        big = length [1 .. 100] `seq` [0 ? 1] ⏎ result = big ++ big ⟶ [0, 0] ? [0, 1] ? [1, 0] ? [1, 1]
        result = 2 ^ 70 - 0x10 ⟶ 1180591620717411303408
        result = 1 ? div 1 0 ⟶ 1 ? …
        result = error "no" ? 1 ⟶ 1 ? …
        spin n = spin (n + 1) ⏎ result = spin 0 ? 1 ⟶ 1 ? …
        result = [(x, y) | Just x <- [Just 1, Nothing], let z = 2, y <- [1 .. z], y > x] ⟶ [(1, 2)]
        result = (2 * 2 - 1 :: Nat) ? sub Z 1 ⟶ S (S (S Z))
        result = (compare [1, 2] [1], Just 1 > Nothing, (1, False) <= (1, True)) ⟶ (GT, True, True)
        data C = R | G | B deriving (Enum, Bounded) ⏎ result = [succ minBound ..] ++ [R] ⟶ [G, B, R]
        data P = P { x, y :: Int } ⏎ result = let p = P { y = 1, x = 2 } in p { y = - x p } ⟶ P 2 (-2)
        infixr 5 :+ ⏎ data L = N | Int :+ L ⏎ result = 1 :+ 2 :+ N ⟶ 1 :+ (2 :+ N)
        infixr 6 -. ⏎ a -. b = a - b ⏎ result = 5 -. 3 -. 1 ⟶ 3
        result = (twice 1, twice True) where twice x = [x, x] ⟶ ([1, 1], [True, True])
        result = go 3 where go = \\n -> if n == 0 then 0 else n + go (n - 1) ⟶ 6
        result = a where { a = f 1; f n = n + b; b = 2 } ⟶ 3
        result = permutations [1, 2, 3] !! 3 ⟶ [2, 3, 1]
        length _ = 7 ⏎ result = (length [], Prelude.length []) ⟶ (7, 0)
        """);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void findsTheValuesOfLazyCurry(String program, String values) {
    assertThat(Snippets.values(program)).isEqualTo(values);
  }

  static List<String[]> selections() {
    return Snippets.table(
        """
        f (m, n) = if m + n == 0 then 7 else (m > 0 &> f (m - 1, n)) ? (n > 0 &> f (m, n - 1)) ⟶ 7
        f (m, n) = if m * n == 0 then m + n else f (m - 1, n) ? f (m, n - 1) ⟶ …
        f (m, n) = f (n, m) ? f (m, n) ⟶ …
        f (m, n) = if m == 0 then 7 else f (m - 1, failed) ? (m > 4 &> f (m - 1, n)) ⟶ 7
        """);
  }

  /** The first has 924 derivations. The last has an argument that Curry never evaluates. */
  @ParameterizedTest
  @MethodSource("selections")
  void derivationsThatMeetAreFollowedOnce(String program, String values) {
    String text =
        "import SetFunctions\n" + program + "\nresult = selectValue (set1 f (6, 6 :: Int))";
    assertThat(Snippets.values(text)).isEqualTo(values);
  }

  @Test
  void aNumberThatRulesNarrowIsCountedOnce() {
    String rules = "at (1:_) = 'a'\nat (2:_) = 'b'\nindex (at (n : _)) = n\n";
    assertThat(Snippets.outcome(rules + "p = index 'b' -=- (2 :: Int)")).isEqualTo("holds");
  }
}

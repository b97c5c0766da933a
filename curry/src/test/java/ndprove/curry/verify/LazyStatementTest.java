package ndprove.curry.verify;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import ndprove.curry.CurryLoader;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.translate.LazyStatement;
import ndprove.curry.translate.Translation;
import ndprove.limit.Worker;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LazyStatementTest {
  private static final String PROGRAM =
      """
      import Control.Search.SetFunctions
      import Test.Prop
      data Side = L | R deriving (Eq, Show)
      from n = n : from (n + 1)
      final (_ ++ [x]) = x
      both x = (x, x)
      twin (both x) = x
      isTwin (both x) = True
      other R = L
      prefix xs | ys ++ zs =:= xs = ys where ys, zs free
      guessed | other s == L = s where s free
      """;

  private static boolean isProved(String claim) {
    return new Worker(Duration.ofHours(1))
        .run(
            () -> {
              Program program =
                  CurryLoader.load(new SourceFile("M.curry", PROGRAM + "p = " + claim), List.of());
              Translation translation =
                  requireNonNull(LazyStatement.of((Property.Stated) program.properties().get(0)));
              TranslatedProperty statement =
                  requireNonNull(TranslatedProperty.of(translation, "p"));
              return ProofReview.of(statement.byComputation("M"), List.of(statement)).theorem()
                  != null;
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "take 3 (from (-1)) -=- [-1, 0, 1]",
        "final [failed, 2 * 3 - 7 `div` 2] -=- 3",
        "both (L ? R) <~~> ((L, L) ? (R, R))",
        "prefix [1, 2] <~> ([] ? [1] ? [1, 2])",
        "guessed -=- R",
        "isEmpty (set1 other (L ? R)) <~~> (True ? False)",
        "sortValues (set1 anyOf [2, 1 :: Int]) -=- [1, 2]",
        "always (notEmpty (set0 (anyOf (from 0))))",
        "selectValue (set0 (L ? L)) -=- L",
        "failing (twin (L, R))",
        "failing (isTwin (_, failed :: Side))",
        "always (fst (True, failed ? L))",
        "eventually (1 < (0 ? 2))",
        "successful (other (L ? R))"
      })
  void theKernelComputesWhatHolds(String claim) {
    assertThat(isProved(claim)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(L ? L) -=- L",
        "both (L ? R) ~> (L, R)",
        "(L ? L ? R) <~~> (L ? R ? R)",
        "failing (final [failed, L])",
        "failing (1 `div` 0)",
        "successful (selectValue (set0 (L ? R)))",
        "successful (isEmpty (set1 (const L) [failed, L]))",
        "successful (other L)"
      })
  void andNothingElse(String claim) {
    assertThat(isProved(claim)).isFalse();
  }
}

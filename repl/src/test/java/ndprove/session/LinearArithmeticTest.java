package ndprove.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Hole;
import ndprove.elab.state.Watch;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.search.auto.LinearArithmetic;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Linear arithmetic on ℕ and ℤ. */
class LinearArithmeticTest {
  private static final String HEADER =
      """
      module sums where
      open import bool
      open import curry.int
      open import curry.measures using (stepsℤ; absℤ)
      open import empty
      open import eq
      open import list using (𝕃; length)
      open import nat
      open import neq
      open import sum
      """;

  private static final List<String> TRUE =
      List.of(
          "(a b c : ℕ) → a < b ≡ tt → b ≤ c ≡ tt → 2 * a + 1 < b + c ≡ tt",
          "(a b c : ℕ) → a + (b + suc c) ≡ c * 1 + suc b + a",
          "(a b : ℕ) → b ≤ a ≡ tt → (a ∸ b) + b ≡ a",
          "(a b c : ℕ) → a ∸ (b + c) ≡ (a ∸ b) ∸ c",
          "(xs ys : 𝕃 ℕ) → length xs < length ys ≡ tt → length ys ≡ 0 → ⊥",
          "(xs : 𝕃 ℕ) (a : ℕ) → ff ≡ a < suc a → xs ≡ xs",
          "(a b : ℕ) → 2 * a ≢ 2 * b + 1",
          "(a b : ℕ) → a ≢ b → a ≤ b ≡ tt → b > a ≡ tt",
          "(a b : ℕ) → a < b ≡ ~ b ≤ a",
          "(a b : ℕ) → a =ℕ b ≡ ff → iszero a ≡ tt → pred b < b ≡ tt",
          "(a b : ℕ) → min a b + max a b ≡ a + b",
          "(a b : ℕ) → a < b ≡ tt → 1000 * a + 999 < b * 1000 ≡ tt",
          "(x y : ℤ) → x ≤ℤ y ≡ ff → y +ℤ pos 1 ≤ℤ x ≡ tt",
          "(x y : ℤ) → x =ℤ y ≡ tt → pos 3 *ℤ x ≡ y *ℤ pos 2 +ℤ x",
          "(x : ℤ) → pos 10 ≤ℤ x ≡ tt → x ≤ℤ x divℤ pos 10 ≡ ff",
          "(x : ℤ) → x modℤ pos 2 =ℤ pos 0 || x modℤ pos 2 =ℤ pos 1 ≡ tt",
          "(x : ℤ) → (x +ℤ pos 3) divℤ pos 3 ≡ x divℤ pos 3 +ℤ pos 1",
          "(m n : ℕ) → is-natural (m ⊖ n) ≡ tt → n ≤ m ≡ tt",
          "(x : ℤ) → x modℤ negsuc 4 ≤ℤ pos 0 ≡ tt",
          "(x : ℤ) (d : ℕ) → x modℤ pos (suc d) ≤ℤ pos d ≡ tt",
          "(n : ℕ) → pos (suc n) divℤ pos 2 ≤ℤ pos n ≡ tt",
          "(a b : ℕ) → a ≤ b ≡ tt → a < b ≡ tt ⊎ a ≡ b",
          "(a : ℕ) → a ≡ 1 ⊎ a ≡ 2 → a ≡ 0 ⊎ a < 2 ≡ tt ⊎ a * a ≡ 4",
          "(a b c : ℕ) → (a + b) * (c + a) ≡ a * a + c * b + (b + c) * a",
          "(a b c : ℕ) → a ≤ b ≡ tt → a * c ≤ c * b ≡ tt",
          "(x y : ℤ) → pos 2 *ℤ x *ℤ y ≤ℤ x *ℤ x +ℤ y *ℤ y ≡ tt",
          "(x y z : ℤ) → pos 1 ≤ℤ x ≡ tt → pos 1 ≤ℤ y ≡ tt → z ≤ℤ pos 0 ≡ ff"
              + " → pos 1 ≤ℤ x *ℤ y *ℤ z ≡ tt",
          "(m n x y z : ℤ) → x ≡ m *ℤ z → y ≡ n *ℤ z → n *ℤ x ≡ m *ℤ y",
          "(x y : ℤ) → y ≤ℤ negsuc 0 ≡ tt → x modℤ y ≤ℤ pos 0 ≡ tt",
          "(y q : ℤ) (r : ℕ) → y ≤ℤ pos r ≡ ff → (q *ℤ y +ℤ pos r) divℤ y ≡ q",
          "(x : ℤ) → x ≤ℤ pos (stepsℤ x) && pos (stepsℤ x) ≤ℤ absℤ x ≡ tt");

  private static Outcome check(String text) {
    return TopLevel.checkFile(
        "sums",
        Parser.file(new SourceFile("sums.agda", text)),
        Loader.preludeImporter(),
        Watch.NONE);
  }

  private static LinearArithmetic.Result solve(String statement) {
    return new Worker(Worker.DEFAULT_TIMEOUT)
        .run(
            () -> {
              Outcome outcome = check(HEADER + "claim : " + statement + "\nclaim = ?\n");
              Hole hole = outcome.holes().get(0);
              return LinearArithmetic.prove(
                  hole.context(), hole.type(), outcome.topLevel(), Loader.preludeImporter());
            });
  }

  private static String proofs() {
    Set<String> imports = new TreeSet<>();
    StringBuilder text = new StringBuilder();
    for (String statement : TRUE) {
      LinearArithmetic.Result result = solve(statement);
      assertThat(result).as(statement).isInstanceOf(LinearArithmetic.Proved.class);
      LinearArithmetic.Proved proved = (LinearArithmetic.Proved) result;
      proved.modules().forEach(module -> imports.add("import " + module + "\n"));
      String name = "claim" + TRUE.indexOf(statement);
      text.append(
          "%s : %s\n%s = %s\n"
              .formatted(name, statement, name, SourcePrinter.print(proved.proof())));
    }
    return HEADER + String.join("", imports) + text;
  }

  @Test
  void theKernelAcceptsItsProofs() {
    String text = proofs();
    assertThat(new Worker(Worker.DEFAULT_TIMEOUT).run(() -> check(text)).problems()).isEmpty();
  }

  @Test
  void agdaAcceptsItsProofs(@TempDir Path folder) throws Exception {
    assumeTrue(Agda.isInstalled());
    Files.writeString(folder.resolve("sums.agda"), proofs());
    Agda.accepts(folder, List.of("sums"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "(a b : ℕ) → (a ∸ b) + b ≡ a # a = 0, b = 1",
        "(a : ℕ) → 5 < 2 * a ≡ tt → 3 < a ≡ tt # a = 3",
        "(a b : ℕ) → a * b ≡ suc a # a = 0, b = 0",
        "(x : ℤ) → x divℤ pos 2 ≤ℤ x ≡ tt # x = -2"
      })
  void showsValuesThatBreakAGoal(String statement, String values) {
    assertThat(solve(statement))
        .isEqualTo(new LinearArithmetic.Broken(List.of(values.split(", ", -1))));
  }
}

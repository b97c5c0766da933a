package ndprove.search.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import ndprove.elab.context.Hole;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.search.refute.Refutation;
import ndprove.search.refute.Refuter;
import ndprove.search.refute.Statements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
  private static final int DRAWS = 100;

  private final Sampler sampler = new Sampler(steps -> {});

  private Boolean decide(Value proposition) {
    return sampler.test(() -> sampler.holds(proposition));
  }

  /** The answers for samples of the statement's first variable; null where there is none. */
  private Set<Boolean> answers(Value statement) {
    Value.Pi pi = (Value.Pi) Evaluator.whnf(statement);
    SplittableRandom random = new SplittableRandom(1);
    Set<Boolean> answers = new HashSet<>();
    for (int position = 0; position < DRAWS; position++) {
      answers.add(decide(pi.instantiate(sampler.draw(pi.domain(), position, random))));
    }
    return answers;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reverse (1 :: 2 :: []) ≡ 2 :: 1 :: []   | true
          2 + 2 ≡ 5                               | false
          2 :: 1 :: [] ∈ perm (1 :: 2 :: [])      | true
          1 :: 1 :: [] ∈ perm (1 :: 2 :: [])      | false
          2 ≼ 3 ∧ ¬ (3 ≼ 2)                       | true
          3 ≼ 2 ⊎ 0 ≡ 1                           | false
          Σ ℕ (λ n → n ∈ eo 2 ∧ even n ≡ ff)      | true
          Σ ℕ (λ n → n ∈ eo 2 ∧ n ≡ 1)            | false
          """)
  void decidesAsRefuteDoes(String statement, boolean holds) {
    assertThat(decide(Statements.elaborate(statement))).isEqualTo(holds);
    assertThat(Statements.refute(statement, Refuter.MOMENT))
        .isInstanceOf(holds ? Refutation.NoneFound.class : Refutation.Counterexample.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ackermann 4 4 ≡ 0", "(n : ℕ) → n ≡ n"})
  void givesNoAnswerBeyondItsReach(String statement) {
    assertThat(decide(Statements.elaborate(statement))).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(t : Tree ℕ) → mirror t ≡ t",
        "(f : ℕ → 𝔹) → f 0 ≡ f 1",
        "(p : (𝔹 → ℕ) × ℕ) → fst p tt ≡ snd p",
        "(t : ND ℕ) → 1 ∈ t"
      })
  void samplesVary(String statement) {
    assertThat(answers(Statements.elaborate(statement))).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void aMadeUpFunctionGivesEqualResultsForEqualArguments() {
    assertThat(answers(Statements.elaborate("(f : ℕ → ℕ) → f (1 + 1) ≡ f (suc (suc zero))")))
        .containsExactly(true);
  }

  @Test
  void makesUpPostulatesAndSearchesForWhatIndicesDoNotShow() {
    String text =
        """
        open import eq
        open import nat
        postulate
          Key : Set
          hash : Key → ℕ
        data Composite : ℕ → Set where
          times : (m n k : ℕ) → k ≡ (2 + m) * (2 + n) → Composite k
        unhashed : (k : Key) → hash k + 0 ≡ hash k
        unhashed = ?
        six : Composite 6
        six = ?
        """;
    List<Hole> holes = Statements.check("own", text).holes();
    assertThat(answers(holes.get(0).type())).containsExactly(true);
    assertThat(decide(holes.get(1).type())).isTrue();
  }
}

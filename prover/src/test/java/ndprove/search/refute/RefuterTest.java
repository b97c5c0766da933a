package ndprove.search.refute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ndprove.choice.ChoiceTree;
import ndprove.elab.context.Hole;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefuterTest {
  /**
   * Each file has statements, each followed by what refute says. paper.txt has each theorem of the
   * paper and then a false variant of it. {@code -Dndprove.update=true} rewrites the answers.
   */
  @ParameterizedTest
  @ValueSource(strings = {"paper", "inputs", "claims", "undecided"})
  void saysWhatIsRecorded(String name) throws IOException {
    Path file = Statements.FOLDER.resolve(name + ".txt");
    List<String> entries = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      if (!line.isEmpty() && !line.startsWith(" ")) {
        List<String> answer = describe(Statements.refute(line, Refuter.MOMENT));
        entries.add(line + "\n  " + String.join("\n  ", answer) + "\n");
      }
    }
    if (Boolean.getBoolean("ndprove.update")) {
      Files.writeString(file, String.join("\n", entries));
    }
    assertThat(entries).isNotEmpty();
    assertThat(String.join("\n", entries)).isEqualToNormalizingNewlines(Files.readString(file));
  }

  // How many tests fit into the budget changes with the evaluator, so it is not recorded.
  private static List<String> describe(Refutation result) {
    if (result instanceof Refutation.NoneFound none && none.passed() > 0) {
      return List.of(none.exhaustive() ? "holds in every case" : "no counterexample");
    }
    List<String> lines = new ArrayList<>(List.of(result.summary(Statements::show)));
    if (!(result instanceof Refutation.NoneFound)) {
      lines.addAll(result.details(Statements::show));
    }
    return lines;
  }

  @Test
  void givesTheValueAndThePathAsData() {
    Refutation.Counterexample found =
        (Refutation.Counterexample)
            Statements.refute("(xs : 𝕃 ℕ) → perm xs satisfy (=𝕃 _=ℕ_ xs) ≡ tt", Refuter.MOMENT);
    Evidence.Outcome outcome = ((Evidence.Offender) found.evidence().get(0)).outcome();

    assertThat(found.size()).isEqualTo(3);
    assertThat(found.smallest()).isTrue();
    assertThat(Statements.show(found.bindings().get(0).value())).isEqualTo("0 :: 1 :: []");
    assertThat(Statements.show(outcome.value())).isEqualTo("1 :: 0 :: []");
    assertThat(outcome.path()).containsExactly(ChoiceTree.Side.RIGHT);
  }

  @Test
  void testsTheContextOfAHoleInAFileWithItsOwnEquality() {
    String text =
        """
        data N : Set where
          Z : N
          S : N → N
        data _≈_ {A : Set} (x : A) : A → Set where
          same : x ≈ x
        half : N → N
        half (S (S n)) = S (half n)
        half _ = Z
        goal : (m n : N) → half m ≈ half n → m ≈ n
        goal m n halves = ?
        unfinished : N
        unfinished = ?
        later : unfinished ≈ Z
        later = ?
        """;
    List<String> summaries = new ArrayList<>();
    for (Hole hole : Statements.check("own", text).holes()) {
      Refutation result = Refuter.refute(hole.context().variables(), hole.type(), 10_000);
      summaries.add(result.summary(hole.context()::show));
    }

    assertThat(summaries)
        .containsExactly(
            "m = Z, n = S Z",
            "no counterexample found in 1 test",
            "not testable: it depends on a hole");
  }

  @Test
  void triesOnlyCharactersThatExist() {
    String text =
        """
        open import Agda.Builtin.Bool
        open import Agda.Builtin.Char
        open import Agda.Builtin.Equality
        open import Agda.Builtin.Nat
        bounded : (c : Char) → (primCharToNat c < 0x110000) ≡ true
        bounded = ?
        ascii : (c : Char) → primIsAscii c ≡ true
        ascii = ?
        """;
    List<Boolean> refuted = new ArrayList<>();
    for (Hole hole : Statements.check("characters", text).holes()) {
      Refutation result = Refuter.refute(hole.context().variables(), hole.type(), Refuter.MOMENT);
      refuted.add(result instanceof Refutation.Counterexample);
    }

    assertThat(refuted).containsExactly(false, true);
  }

  @Test
  void tellsNothingApartByAnIrrelevantArgument() {
    String text =
        """
        open import bool
        open import eq
        record Box : Set where
          constructor box
          field
            shown : 𝔹
            .hidden : 𝔹
        data Only : .𝔹 → Set where
          only : Only tt
        copy : Box → Box
        copy (box shown hidden) = box shown hidden
        fields : (a b : 𝔹) → box tt a ≡ copy (box tt b)
        fields = ?
        indices : Only ff
        indices = ?
        arguments : (f : .𝔹 → 𝔹) (g : Box → 𝔹) → f tt ≡ f ff → g (box tt tt) ≡ g (box tt ff)
        arguments = ?
        blind : (f : .𝔹 → 𝔹) → f tt ≡ f ff
        blind = ?
        injective : (a b : 𝔹) → box tt a ≡ box tt b → a ≡ b
        injective = ?
        """;
    List<Boolean> refuted = new ArrayList<>();
    for (Hole hole : Statements.check("irrelevant", text).holes()) {
      Refutation result = Refuter.refute(hole.context().variables(), hole.type(), 10_000);
      refuted.add(result instanceof Refutation.Counterexample);
    }

    assertThat(refuted).containsExactly(false, false, false, false, true);
  }

  @Test
  void explainsTreesThatCanFail() {
    String text =
        """
        open import bool
        open import eq
        open import nat
        open import curry.nondet
        some : ℕ → ND ℕ
        some n = Fail ?? Val n ?? Val (suc n)
        all-small : (n : ℕ) → some n satisfy (λ m → m < 1) ≡ tt
        all-small n = ?
        absent : 2 ∈ some 0
        absent = ?
        present : (n : ℕ) → n ∈ some 0 → n ≡ 0
        present n path = ?
        nothing-at-all : 0 ∈ Fail
        nothing-at-all = ?
        """;
    List<List<String>> details = new ArrayList<>();
    for (Hole hole : Statements.check("failing", text).holes()) {
      Refutation result = Refuter.refute(hole.context().variables(), hole.type(), Refuter.MOMENT);
      details.add(result.details(hole.context()::show));
    }
    assertThat(details)
        .containsExactly(
            List.of("it fails on the value 1, reached by the choices right, right"),
            List.of(
                "no choices lead to 2; the values are:",
                "  0  by the choices right, left",
                "  1  by the choices right, right"),
            List.of(
                "the value 1 is reached by the choices right, right",
                "the left side is 1",
                "the right side is 0"),
            List.of("no choices lead to 0; there are no values"));
  }

  @Test
  void saysWhatWasTriedAndTheSameEachTime() {
    String statement = "(xs : 𝕃 ℕ) → sorted (sort xs) ≡ tt";
    Refutation.NoneFound none = (Refutation.NoneFound) Statements.refute(statement, 50_000);

    assertThat(none.size()).isGreaterThan(3);
    assertThat(none.random()).isPositive().isLessThan(none.passed());
    assertThat(none.details(Statements::show))
        .containsExactly(
            "tried all inputs up to size " + none.size() + " and " + none.random() + " at random");
    assertThat(Statements.refute(statement, 50_000)).isEqualTo(none);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 5, 40, 300})
  void neverRefutesATruthWhenTheStepsRunOut(long steps) {
    assertThat(Statements.refute("(xs : 𝕃 ℕ) → sort xs ∈ perm xs", steps))
        .isNotInstanceOf(Refutation.Counterexample.class);
  }

  @Test
  void stopsWhenInterrupted() {
    Value statement = Statements.elaborate("ackermann 4 4 ≡ 0");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Refuter.refute(List.of(), statement, Long.MAX_VALUE / 8))
          .isInstanceOf(Interrupted.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}

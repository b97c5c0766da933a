package ndprove.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the prompt says to a user who is looking for the next step. */
class GuidanceTest {
  @TempDir Path folder;

  @Test
  void wordsFromLeanAndCoqGetOurSpellingUnlessTheyAreNames() {
    Conversation prompt = new Conversation(folder);
    assertThat(prompt.fails("lemma t : 1 ≡ 1")).contains("`theorem NAME : TYPE`");
    assertThat(prompt.fails(":undo")).contains("`undo`");
    prompt.succeeds("theorem t (n : ℕ) {m : ℕ} (h : n ≡ m) : m ≡ n");
    assertThat(prompt.fails("omega")).contains("`arith`");
    assertThat(prompt.fails("obtain ⟨x, k⟩ := h")).contains("`cases e");
    assertThat(prompt.fails("reflexivity.")).contains("`refl`");
    assertThat(prompt.succeeds("omega = 3", "omega")).isEqualTo("3");
    assertThat(prompt.succeeds("lemma x : ℕ\nlemma = 1\nx = 2")).isEqualTo("lemma, x defined");
    assertThat(prompt.succeeds("exact sym h", "qed")).endsWith("t proved");
  }

  @Test
  void hintsLeadThroughAProofAndAvoidFalseGoals() {
    Conversation prompt = new Conversation(folder);
    prompt.succeeds("twice : 𝕃 ℕ → 𝕃 ℕ\ntwice [] = []\ntwice (x :: xs) = x :: twice xs");
    String goals = prompt.succeeds("theorem t : (xs : 𝕃 ℕ) → twice xs ∈ Val (1 :: xs) ?? Val xs");
    for (int steps = 0; steps < 2; steps++) {
      goals = prompt.succeeds(prompt.succeeds(":hint").split("  ", 2)[0]);
    }
    assertThat(goals).endsWith("⊢ twice xs ∈ Val xs");
    assertThat(prompt.succeeds(":hint")).contains("induction xs ");
    assertThat(prompt.succeeds("undo", "left", ":hint")).startsWith("the goal is false");
  }

  @Test
  void hintsFindAWitnessAndTakeOneApart() {
    Conversation prompt = new Conversation(folder);
    prompt.succeeds("theorem t (h : Σ ℕ (λ n → n ≡ 1)) : Σ ℕ (λ v → v ∈ suc $* (Val 4 ?? Val 0))");
    assertThat(prompt.succeeds(":hint")).contains("cases h ", "exists 5 ");
  }

  @Test
  void hintsApplyOneHypothesisToAnother() {
    Conversation prompt = new Conversation(folder);
    prompt.succeeds("theorem t (P Q : ℕ → Set) (f : (n : ℕ) → P n → Q n) (p : P 1) : Q 1 ∧ Q 1");
    assertThat(prompt.succeeds(":hint")).startsWith("have h = f _ p ");
    assertThat(prompt.succeeds("have h = f _ p", ":hint")).doesNotContain("have");
  }

  @Test
  void haveWarnsOfAFalseStatement() {
    Conversation prompt = new Conversation(folder);
    prompt.succeeds("theorem t (n : ℕ) (h : n ≡ 0) : n + n ≡ 0");
    assertThat(prompt.succeeds("have k : n + n ≡ n")).doesNotContain("warning");
    assertThat(prompt.succeeds("have j : n ≡ 1"))
        .startsWith("warning[tactic]: this statement is false");
  }

  @Test
  void searchOffersNoHoles() throws IOException {
    Files.writeString(
        folder.resolve("Work.agda"),
        """
        module Work where
        open import basics
        zero-open : (n : ℕ) → n + 0 ≡ n
        zero-open = ?
        zero-done : (n : ℕ) → n + 0 ≡ n
        zero-done = +0
        """);
    Conversation prompt = new Conversation(folder);
    prompt.succeeds(":load Work.agda", "theorem t (n : ℕ) : n + 0 ≡ n");
    for (String search : List.of(":search", ":search zero-")) {
      assertThat(prompt.succeeds(search)).contains("zero-done").doesNotContain("zero-open");
    }
  }

  @Test
  void aSearchSaysWhatItWorksOn() {
    List<String> heard = new ArrayList<>();
    Session session = Session.start(Settings.in(folder)).enter("theorem t : 1 ≡ 1").session();
    session.enter(new SourceFile("<input>", "auto"), heard::add);
    assertThat(heard).contains("looking for a proof of t");
  }
}

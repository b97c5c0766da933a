package ndprove.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ndprove.syntax.source.Diagnostic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Curry at the prompt, and above all what does and does not count as proved there. */
class CurryPromptTest {
  private static final String FILE =
      """
      module Twice where
      import Test.Prop
      twice :: Bool -> Bool
      twice b = not (not b)
      same b = twice b -=- b
      """;

  @TempDir Path folder;
  private Conversation prompt;

  @BeforeEach
  void readCurry() {
    prompt = new Conversation(folder);
    prompt.succeeds(":curry");
  }

  private List<String> doubts() {
    return prompt.session().unprovedAssumptions().stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::message)
        .toList();
  }

  @Test
  void expressionsAreLazyAndErrorsPointAtWhatWasTyped() {
    assertThat(prompt.succeeds("length [failed, 0 ? 1]")).isEqualTo("2\n1 value");
    assertThat(prompt.succeeds("from n = n ? from (n + 1)", "from 0"))
        .endsWith("the first 50 values");
    assertThat(prompt.succeeds(":type elem")).isEqualTo("elem :: Eq a => a -> [a] -> Bool");
    assertThat(prompt.fails("intro x")).contains("no proof is open");
    assertThat(prompt.fails("from")).contains("a function cannot be shown");
    Reply wrong = prompt.session().enter("f x =\n  x + nowhere");
    assertThat(wrong.diagnostics().get(0).span().toString()).isEqualTo("<input>:2:7");
  }

  @Test
  void aVerdictIsAboutTheModuleAsItIsNow() throws IOException {
    assertThat(prompt.succeeds("f b = not b", "p b = f (f b) -=- b")).isEqualTo("proved   p");
    assertThat(prompt.fails("q b = f b -=- b")).contains("q is refuted: b = False");
    assertThat(prompt.succeeds("f _ = True")).contains("now p is refuted");
    assertThat(doubts()).containsExactly("the property p is not proved");
    prompt.succeeds("undo");
    assertThat(doubts()).isEmpty();
    assertThat(prompt.succeeds("f _ = True", "f b = b && True")).contains("proved   p");
    assertThat(doubts()).isEmpty();
    prompt.succeeds(":agda", "a = f tt", ":curry", "f True");
    prompt.replaysFrom(folder.resolve("saved.ndt"));
    prompt.succeeds(":export Saved.agda");
    assertThat(Files.readString(folder.resolve("Saved.agda"))).contains("p : ");
  }

  @Test
  void whatHoldsOnlyEagerlyIsNeverProved() {
    prompt.succeeds("anyOne (x:_) = x\nanyOne (_:xs) = anyOne xs");
    assertThat(prompt.fails("p xs = always (anyOne xs `elem` (xs :: [Bool]))")).contains("refuted");
    prompt.succeeds("h True = False\nh False = False", "q = failing (h failed)");
    assertThat(prompt.succeeds("h _ = False")).contains("now q is refuted");
    assertThat(doubts()).isNotEmpty();
    prompt.succeeds(":prove q");
    assertThat(prompt.session().enter("auto").session().enter("qed").exchange().text())
        .doesNotContain("q proved");
  }

  @Test
  void aPropertyThatDoesNotHoldOutlivesALoad() throws IOException {
    Files.writeString(folder.resolve("Other.agda"), "module Other where\n");
    prompt.succeeds("k = True", "p = always k", "k = False");
    assertThat(prompt.succeeds(":load Other.agda")).contains("no longer works");
    assertThat(doubts()).isNotEmpty();
    assertThat(prompt.fails("j = True")).contains("cannot be added to Other.agda");
  }

  @Test
  void aDeclarationDuringAProofMayNotChangeItsStatement() throws IOException {
    prompt.succeeds("f b = not b", "p b = f (f b) -=- b", ":prove p", "intro b");
    assertThat(prompt.fails("f _ = True")).contains("p would say something");
    assertThat(prompt.succeeds("l b = not (not b) -=- b")).contains("proved   l");
    assertThat(prompt.succeeds("map f [True]")).startsWith("[False]");
    assertThat(prompt.succeeds(":type b")).isEqualTo("b : 𝔹");
    assertThat(prompt.succeeds("cases b", "refl", "refl", "qed")).endsWith("p proved");
    assertThat(prompt.succeeds("first (x:_) = x")).isEqualTo("first defined");
    assertThat(prompt.succeeds(":prove p", "abort", ":holes")).isEqualTo("no holes");
    assertThat(doubts()).isEmpty();
    prompt.replaysFrom(folder.resolve("saved.ndt"));
  }

  @Test
  void aProofFromAPostulateStaysNoPassWhenItIsCarriedOver() {
    prompt.succeeds(
        "k = True", "p = always k", "k = False", ":agda", "postulate bad : ⊥", ":curry");
    assertThat(prompt.succeeds(":prove p", "absurd bad", "qed")).doesNotContain("p proved");
    prompt.succeeds("j = True");
    assertThat(doubts()).anyMatch(doubt -> doubt.startsWith("p rests on"));
  }

  @Test
  void onlyAProofAboutTheFileIsWrittenBesideIt() throws IOException {
    Files.writeString(folder.resolve("Twice.curry"), FILE);
    prompt.succeeds(":load Twice.curry");
    assertThat(prompt.fails("twice _ = True")).contains("twice is defined in Twice.curry");
    prompt.succeeds("not :: Bool -> Bool\nnot b = b", "extra = always (twice True)");
    assertThat(prompt.succeeds(":prove same", "intro b", "refl", "qed", ":write"))
        .contains("the proof of same is not written", "extra is in no file");
    assertThat(folder.resolve("PROOF-Twice-same.agda")).doesNotExist();
    prompt = new Conversation(folder);
    prompt.succeeds(":load Twice.curry", ":curry", "extra = always (twice True)");
    prompt.succeeds(":prove same", "intro b", "cases b", "refl", "refl", "qed", ":write");
    assertThat(folder.resolve("PROOF-Twice-same.agda")).exists();
  }

  @Test
  void goalsShowAndAcceptCurrysIntegers() {
    prompt.succeeds("size :: [a] -> Int\nsize [] = 0\nsize (_:xs) = 1 + size xs");
    assertThat(
            prompt.succeeds(
                "theorem t (n : ℤ) (h : n * 3 - size {𝔹} [] <= -1 ≡ tt) : Σ ℤ (λ m → m ≡ -2)"))
        .contains("h : n * 3 + 0 <= -1 ≡ tt");
    assertThat(prompt.fails("exact h")).contains("m ≡ -2", "n * 3").doesNotContain("pos", "negsuc");
    assertThat(prompt.succeeds("exists -2")).endsWith("⊢ -2 ≡ -2");
    prompt.succeeds("have k : pos (1 + 1) ≡ 2", "refl", "refl");
    assertThat(prompt.succeeds("qed")).contains("negsuc 1", "t proved");
  }

  @Test
  void aCurryConstantHasItsLazyValuesInAgdaToo() {
    prompt.succeeds("two :: Int\ntwo = length [failed, ()]", ":agda");
    assertThat(prompt.succeeds(":values two")).isEqualTo("pos 2\n1 value");
  }

  @Test
  void aModuleThatCanFailHasTheLemmasForItsTrees() {
    prompt.succeeds("first (x:_) = x", "p xs = always (not (first xs && False))", ":prove p");
    prompt.succeeds("intro xs v m", "cases ∈-$*-inverse _ _ m as (b , k , refl)");
    assertThat(prompt.succeeds("cases b ; refl", "qed")).endsWith("p proved");
  }
}

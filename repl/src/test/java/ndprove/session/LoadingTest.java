package ndprove.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import ndprove.syntax.source.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingTest {
  private static final String WORK =
      """
      module Work where

      open import eq
      open import nat

      double : ℕ → ℕ
      double zero = zero
      double (suc n) = suc (suc (double n))

      -- The point of it all.
      double-sum : (n : ℕ) → double n ≡ n + n
      double-sum = ?

      four : double 2 ≡ 4
      four = {! !}
      """;

  @TempDir Path folder;

  private Conversation loaded() throws IOException {
    Files.writeString(folder.resolve("Work.agda"), WORK);
    Conversation shell = new Conversation(folder);
    assertThat(shell.succeeds(":load Work.agda")).contains("2 holes");
    return shell;
  }

  @Test
  void aProofGoesIntoTheFileWithTheLemmasThatItUses() throws IOException {
    Conversation shell = loaded();
    assertThat(shell.succeeds(":holes")).contains("1. double-sum (line 12)", "2. four (line 15)");
    shell.succeeds(
        "unused = 1", "theorem shift : (a b : ℕ) → a + suc b ≡ suc (a + b)", "exact +suc", "qed");
    shell.succeeds(":prove double-sum", "intro n", "induction n as zero | suc m", "refl");
    shell.succeeds("rewrite shift m m | ih", "refl", "qed", ":prove four", "refl", "qed");
    assertThat(folder.resolve("Work.agda")).content(UTF_8).isEqualTo(WORK);
    shell.replaysFrom(Files.createDirectory(folder.resolve("elsewhere")).resolve("before.ndt"));

    shell.succeeds(":write");
    assertThat(folder.resolve("Work.agda"))
        .content(UTF_8)
        .contains("using (+suc)", "shift :", "-- The point of it all.\ndouble-sum :")
        .doesNotContain("unused", "?");
    assertThat(shell.entries()).hasSize(2).endsWith("unused = 1");
    assertThat(new Conversation(folder).succeeds(":load Work.agda")).isEqualTo("loaded Work.agda");
  }

  @Test
  void aFileThatChangedMeanwhileIsNotOverwritten() throws IOException {
    Conversation shell = loaded();
    shell.succeeds(":prove four", "refl", "qed");
    Files.writeString(folder.resolve("Work.agda"), WORK + "\nfive = 5\n");
    assertThat(shell.fails(":write")).contains("has changed");
    shell.succeeds(":reload", ":write");
    assertThat(folder.resolve("Work.agda")).content(UTF_8).contains("four = refl", "five = 5");
  }

  @Test
  void reloadingKeepsWhatStillWorks() throws IOException {
    Conversation shell = loaded();
    shell.succeeds("eight = double 4", "nine = 9", "theorem t : (n : ℕ) → n ≡ n", "intro n");
    Files.writeString(folder.resolve("Work.agda"), "module Work where\nbroken : Set\n");
    shell.fails(":reload");
    Files.writeString(folder.resolve("Work.agda"), "module Work where\n");
    assertThat(shell.succeeds(":reload")).contains("`eight = double 4` no longer works", "⊢ n ≡ n");
    assertThat(shell.succeeds("nine")).isEqualTo("9");
    assertThat(shell.succeeds("undo", "eight")).isEqualTo("8");
  }

  @Test
  void anEditThatChangesTheOpenStatementIsReloadedOnlyOnRequest() throws IOException {
    Conversation shell = loaded();
    shell.succeeds("theorem t : (n : ℕ) → double 1 + n ≡ n", "intro n");
    Files.writeString(folder.resolve("Work.agda"), WORK.replace("suc (suc (double n))", "zero"));
    assertThat(shell.fails(":reload")).contains("t would say something", ":reload!");
    shell.fails("refl");
    assertThat(shell.succeeds(":reload!", "refl", "qed")).contains("t proved");
  }

  @Test
  void aTheoremThatRestsOnAHoleDoesNotPass() throws IOException {
    Conversation shell = loaded();
    assertThat(shell.succeeds("theorem t : double 2 ≡ 4", "exact four", "qed"))
        .contains("rests on a hole");
    assertThat(shell.session().unprovedAssumptions()).anyMatch(Diagnostic::isError);
  }

  @Test
  void aHoleCanUseTheNamesOfItsModuleAndOfAnImportAtThePrompt() throws IOException {
    Files.writeString(
        folder.resolve("Offset.agda"),
        """
        module Offset where
        open import eq
        open import nat
        module By (k : ℕ) where
          add : ℕ → ℕ
          add zero = k
          add (suc n) = suc (add n)
          add-ok : (n : ℕ) → add n ≡ n + k
          add-ok n = {!!}
        """);
    Conversation prompt = new Conversation(folder);
    prompt.succeeds(":load Offset.agda", "open import curry.nondet", ":prove add-ok");
    assertThat(prompt.succeeds(":type ∈-$*-inverse")).startsWith("∈-$*-inverse :");
    assertThat(prompt.succeeds(":type Fail {ℕ}")).endsWith("ND ℕ");
    prompt.fails("exact lemma where\n  lemma : add n ≡ n + k\n  lemma = ?");
    assertThat(prompt.succeeds("auto", "qed")).contains("add-ok proved");
    prompt.replaysFrom(folder.resolve("offset.ndt"));
  }

  @Test
  void aLoadedCurryModuleKeepsTheFuelThatSavedProofsSpeakOf() throws IOException {
    Files.writeString(
        folder.resolve("Down.curry"),
        """
        import Test.Prop
        down :: Int -> Bool
        down n = if n <= 0 then True else down (n - 1)
        ends :: Int -> Prop
        ends n = always (down n)
        """);
    Conversation prompt = new Conversation(folder);
    prompt.succeeds(":load Down.curry");
    assertThat(prompt.succeeds(":prove ends")).contains("(fuel : ℕ)");
  }
}

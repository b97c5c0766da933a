package ndprove.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ndprove verify} on Agda files. */
class VerifyHolesTest {
  private static final String TRUE_CLAIM = "unit : (n : ℕ) → n + 0 ≡ n\nunit = ?\n";

  private static Path file(Path folder, String declarations) throws IOException {
    return Files.writeString(
        folder.resolve("claims.agda"),
        "module claims where\nopen import eq\nopen import nat\n" + declarations);
  }

  @Test
  void writesACompletedFileThatChecks(@TempDir Path folder) throws IOException {
    Path source = file(folder, TRUE_CLAIM);
    ShellRun run = ShellRun.command("verify", source, "--out", folder.resolve("done"));
    assertThat(run.out()).isEqualTo("proved   unit\n");
    assertThat(run.status()).isZero();
    assertThat(ShellRun.command("check", folder.resolve("done/claims.agda")).status()).isZero();
    assertThat(Files.readString(source)).endsWith(TRUE_CLAIM);
  }

  @Test
  void givesEachHoleAVerdictAndKeepsThoseItCannotFill(@TempDir Path folder) throws IOException {
    String rest =
        """
        double : (n : ℕ) → n + n ≡ n
        double zero = ?
        double (suc n) = ?
        answer : ℕ
        answer = ?
        """;
    Path source = file(folder, rest);
    ShellRun run = ShellRun.command("verify", source, "--out", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "proved   double#1\n", "refuted  double#2  n = 0\n", "unsupported  answer  a value");
    assertThat(Files.readString(source)).endsWith(rest.replace("zero = ?", "zero = refl"));
  }

  @Test
  void aClauseThatIsAlreadySplitMayCallItsTheorem(@TempDir Path folder) throws IOException {
    Path source =
        file(
            folder,
            """
            open import bool
            count : (ℕ → 𝔹) → ℕ → ℕ → ℕ
            count p sum zero = sum
            count p sum (suc n) with p n
            ... | tt = count p (suc sum) n
            ... | ff = suc (count p sum n)
            counts : ∀ p sum n → count p (suc sum) n ≡ suc (count p sum n)
            counts p sum zero = refl
            counts p sum (suc n) with p n
            ... | tt = ?
            ... | ff = cong suc ?
            unit : (n : ℕ) → n + 0 ≡ n
            unit zero = refl
            unit (suc n) = cong suc ?
            """);
    ShellRun run = ShellRun.command("verify", source, "--out", folder);
    assertThat(run.out()).isEqualTo("proved   counts#1\nproved   counts#2\nproved   unit\n");
    assertThat(Files.readString(source)).contains("counts p sum n in ", "cong suc (unit n)");
    assertThat(ShellRun.command("check", source).status()).isZero();
  }

  @Test
  void aProofFromARefutedHoleIsNoProof() {
    ShellRun run =
        ShellRun.command("verify", "src/test/resources/ndprove/verdicts/ProvedFromHole.agda");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("refuted  all-zero", "open     absurd").doesNotContain("proved");
  }

  @Test
  void aCaseIsNotProvedFromAnotherThatIsFalse(@TempDir Path folder) throws IOException {
    String claims =
        """
      next : (n : ℕ) → n ≡ suc n
      next zero = ?
      next (suc n) = ?
      again : (n : ℕ) → n ≡ suc n
      again zero = ?
      again (suc n) with again n
      ... | p = ?
      local : 1 ≡ 0
      local = use gap where
        gap : 0 ≡ 1
        gap = ?
        use : 0 ≡ 1 → 1 ≡ 0
        use p = ?
      """;
    ShellRun run = ShellRun.command("verify", file(folder, claims));
    assertThat(run.out())
        .contains("refuted  next#1", "refuted  again#1", "open     again#2", "open     local#2")
        .doesNotContain("proved");
  }

  @Test
  void definitionsAreFilledOneByOneWhereverTheyStand(@TempDir Path folder) throws IOException {
    String claims =
        """
      _⊕_ : ℕ → ℕ → ℕ
      zero ⊕ n = n
      suc m ⊕ n = suc (m ⊕ n)
      module Inner (k : ℕ) where
        private
          -- Stays with its theorem.
          unit : (n : ℕ) → n ⊕ 0 ≡ n
          unit = ?
        swap : (n : ℕ) → k ⊕ n ⊕ 0 ≡ k ⊕ n
        swap = ?
      open Inner 1
      unit : 1 ⊕ 2 ⊕ 0 ≡ 3
      ahead : (n : ℕ) → n + 0 ≡ n
      unit = swap 2
      ahead = ?
      module Needs (p : 1 ≡ 1) where
        given = p
      open Needs ?
      mutual
        one : 0 ≡ 0
        one = ?
        other : 0 ≡ 0
        other = one
      infixr 6 _⊕_
      """;
    Path source = file(folder, claims);
    ShellRun run = ShellRun.command("verify", source, "--out", folder);
    assertThat(run.status()).as(run.out() + run.error()).isZero();
    assertThat(run.out().lines()).hasSize(5);
    assertThat(ShellRun.command("check", source).status()).isZero();
  }

  @Test
  void aTimeoutOnTheLastHoleLosesNoProof(@TempDir Path folder) throws IOException {
    String slow =
        """
      spin : ℕ → ℕ
      spin zero = zero
      spin (suc n) = spin n
      slow : spin 1000000000000 ≡ 0
      slow = ?
      """;
    ShellRun run =
        ShellRun.command(
            "verify",
            file(folder, "easy : 1 ≡ 1\neasy = ?\n" + slow),
            "--timeout",
            "2",
            "--out",
            folder.resolve("done"));
    assertThat(run.out()).contains("proved   easy", "open     slow  no proof found within 2 s");
    assertThat(Files.readString(folder.resolve("done/claims.agda")))
        .contains("easy = refl", "slow = ?");
  }

  @Test
  void writesARecordThatHasNoConstructor(@TempDir Path folder) throws IOException {
    String claims =
        """
        record Span : Set where
          field from size : ℕ
        grow : Span → Span
        grow record { from = a ; size = b } = record { from = a ; size = b + 0 }
        same : (s : Span) (n : ℕ) → s ≡ record { from = n ; size = n + 0 } → Span.size (grow s) ≡ n
        same = ?
        """;
    assertThat(ShellRun.command("verify", file(folder, claims)).out()).isEqualTo("proved   same\n");
  }

  @Test
  void reportsInOtherFormats(@TempDir Path folder) throws IOException {
    Path source = file(folder, TRUE_CLAIM);
    assertThat(ShellRun.command("verify", source, "--format", "json").out())
        .contains("\"proved\"", "\"unit\"");
    assertThat(ShellRun.command("verify", source, "--format", "junit").out())
        .contains("<testcase", "unit");
  }

  @Test
  void searchesNoFileThatHasAnError(@TempDir Path folder) throws IOException {
    ShellRun run = ShellRun.command("verify", file(folder, TRUE_CLAIM + "bad : ℕ\nbad = refl\n"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error()).contains("error[type]");
    assertThat(run.out()).doesNotContain("proved");
  }

  @Test
  void aPostulateNeedsPermission(@TempDir Path folder) throws IOException {
    Path source = file(folder, "postulate assumed : (n : ℕ) → n + 0 ≡ n\n" + TRUE_CLAIM);
    ShellRun refused = ShellRun.command("verify", source);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.error()).contains("error[postulate]");
    ShellRun allowed = ShellRun.command("verify", source, "--allow-postulates");
    assertThat(allowed.status()).isZero();
    assertThat(allowed.out() + allowed.error()).contains("proved   unit", "assumed");
  }

  @Test
  void aFileWithoutHolesIsNothingToVerify(@TempDir Path folder) throws IOException {
    ShellRun run = ShellRun.command("verify", file(folder, ""));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.error()).contains("no hole");
  }

  @Test
  void saysWhenTheResultCannotBeWritten(@TempDir Path folder) throws IOException {
    Files.createDirectories(folder.resolve("done/claims.agda"));
    ShellRun run =
        ShellRun.command("verify", file(folder, TRUE_CLAIM), "--out", folder.resolve("done"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.error()).contains("cannot be written");
  }
}

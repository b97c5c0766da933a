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

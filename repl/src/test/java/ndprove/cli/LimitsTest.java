package ndprove.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Below each limit deep input works; past it comes error[limit] and exit status 3. */
class LimitsTest {
  private static final String ENDLESS =
      """
      spin : ℕ → 𝔹
      spin zero = tt
      spin (suc n) = spin n
      slow : spin 1000000000000 ≡ tt
      slow = refl
      """;

  private static final String DEEP =
      """
      flip : ℕ → 𝔹
      flip zero = tt
      flip (suc n) = ~ flip n
      deep : flip %d ≡ tt
      deep = refl
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("Input.agda"), "open import basics\n" + text + "\n");
  }

  private void passes(String text) throws IOException {
    ShellRun run = ShellRun.command("check", file(text));
    assertThat(run.status()).as(run.error()).isZero();
  }

  private static void hitsLimit(ShellRun run, String words) {
    assertThat(run.error()).contains("error[limit]", words).doesNotContain("\tat ");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void aLongListWorks() throws IOException {
    passes("long : 𝕃 ℕ\nlong = " + "1 :: ".repeat(5000) + "[]\n_ : length long ≡ 5000\n_ = refl");
  }

  @Test
  void deepNestingWorks() throws IOException {
    passes(
        "deep : ℕ\ndeep = "
            + "suc (".repeat(10_000)
            + "0"
            + ")".repeat(10_000)
            + "\n_ : deep ≡ 10000\n_ = refl");
  }

  @Test
  void aRecursionAMillionDeepWorks() throws IOException {
    passes(DEEP.formatted(1_000_000));
  }

  // By their clauses, each of these would take far longer than the time limit.
  @Test
  void ownArithmeticWorksOnLargeNumerals() throws IOException {
    passes(
        """
        plus times : ℕ → ℕ → ℕ
        plus m zero = m
        plus m (suc n) = suc (plus m n)
        times zero n = zero
        times (suc m) n = plus n (times m n)
        atMost : ℕ → ℕ → 𝔹
        atMost zero _ = tt
        atMost (suc _) zero = ff
        atMost (suc m) (suc n) = atMost m n
        _ : times 1000000000000 1000000000000 ≡ 1000000000000000000000000
        _ = refl
        _ : atMost 1000000000000 1000000000000 ≡ tt
        _ = refl
        _ : atMost 1000000000001 1000000000000 ≡ ff
        _ = refl
        """
            + ENDLESS.substring(0, ENDLESS.indexOf("slow"))
            + "_ : atMost 0 (if spin 1000000000000 then 1 else 2) ≡ tt\n_ = refl");
  }

  @Test
  void deeperNestingIsRefused() throws IOException {
    hitsLimit(
        ShellRun.command(
            "check", file("deep = " + "(".repeat(200_000) + "0" + ")".repeat(200_000))),
        "nested");
  }

  @Test
  void aHugeFileIsRefused() throws IOException {
    hitsLimit(ShellRun.command("check", file(" ".repeat(17 << 20))), "16 MB");
  }

  @Test
  void aHugeNumeralIsRefused() throws IOException {
    String digits = "7".repeat(2_000_000);
    hitsLimit(ShellRun.command("check", file("vast = " + digits)), "digits");
    Path curry =
        Files.writeString(folder.resolve("Vast.curry"), "vast :: Int\nvast = " + digits + "\n");
    hitsLimit(ShellRun.command("check", curry), "digits");
  }

  @Test
  void aHugeProductIsRefused() throws IOException {
    String squares =
        """
        squared : ℕ → ℕ → ℕ
        squared zero x = x
        squared (suc n) x = squared n (x * x)
        vast : squared 40 2 ≡ 0
        vast = refl
        """;
    hitsLimit(ShellRun.command("check", file(squares)), "vast needs more memory");
  }

  @Test
  void aSlowDefinitionIsNamedAndTheNextIsStillChecked() throws IOException {
    ShellRun run =
        ShellRun.command("check", "--timeout", "1", file(ENDLESS + "later : 1 ≡ 2\nlater = refl"));
    hitsLimit(run, "slow took more than 1 s");
    assertThat(run.error()).contains("error[type]");
  }

  @Test
  void theShellSurvivesALimit() {
    ShellRun run =
        ShellRun.piping(ENDLESS.replace("slow :", "\nslow :") + "\n1 + 41\n", "--timeout", "1");
    assertThat(run.error()).contains("error[limit]");
    assertThat(run.out()).contains("42");
  }

  @Test
  void aFullHeapIsReported() throws Exception {
    String hoard =
        """
        from : ℕ → 𝕃 ℕ
        from zero = []
        from (suc n) = n :: from n
        greedy : is-empty (reverse (from 1000000000)) ≡ ff
        greedy = refl
        """;
    hitsLimit(inOwnProcess("-Xmx32m", file(hoard)), "greedy needs more memory");
  }

  @Test
  void aFullStackIsReported() throws Exception {
    hitsLimit(
        inOwnProcess("-Dndprove.stack.megabytes=8", file(DEEP.formatted(1_000_000))),
        "deep nests or recurses");
  }

  private static ShellRun inOwnProcess(String option, Path file)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                classes,
                Main.class.getName(),
                "check",
                file.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    String error = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new ShellRun(process.waitFor(), "", error);
  }
}

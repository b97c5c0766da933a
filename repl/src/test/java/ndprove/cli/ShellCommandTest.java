package ndprove.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void keepStateApart() {
    System.setProperty("ndprove.state", folder.toString());
  }

  @AfterEach
  void forgetState() {
    System.clearProperty("ndprove.state");
  }

  @Test
  void pipedInputGetsAnswersAlone() {
    String input = "two : ℕ\r\ntwo = 2\r\n\r\n(\\x → x + two) 1\r\n:quit\r\nnonsense";
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
      assertThat(ShellRun.of(input.getBytes(charset)))
          .isEqualTo(new ShellRun(0, "two defined\n3\n", ""));
    }
  }

  @Test
  void aFailureIsLocatedAndTheShellGoesOn() {
    ShellRun run = ShellRun.piping("1\n\nf : ℕ\nf = tt\n\n2\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("1\n2\n");
    assertThat(run.error()).startsWith("<stdin>:4:5: error[type]").contains("f = tt");
  }

  @Test
  void anOpenProofFailsAndCanBeResumed() {
    assertThat(ShellRun.command("--resume").status()).isEqualTo(2);
    ShellRun first = ShellRun.piping("a = 1\ntheorem t : (n : ℕ) → a + n ≡ suc n\nintro n\n");
    assertThat(first.status()).isEqualTo(1);
    assertThat(first.error()).startsWith("<stdin>:2:9: error[unsolved]");
    // A session that defines nothing leaves no journal in front of that one.
    assertThat(ShellRun.piping("1 + 1\n").status()).isZero();
    ShellRun second = ShellRun.piping("refl\nqed\n", "--resume");
    assertThat(second.status()).isZero();
    assertThat(second.out()).contains("n : ℕ", "t proved");
  }

  @Test
  void aLimitLeavesTheSessionAlive() {
    String spin = "spin : ℕ → 𝔹\nspin zero = tt\nspin (suc n) = spin n && spin n\n\n";
    assertThat(ShellRun.piping(spin).status()).isZero();
    ShellRun run = ShellRun.piping("spin 100\nspin 2\n", "--resume", "--timeout", "1");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.error()).contains("error[limit]");
    assertThat(run.out()).endsWith("tt\n");
  }

  @Test
  void aProofOfACurryPropertyCountsForVerify() throws IOException {
    String program =
        """
        import Test.Prop
        data N = Z | S N
        add Z n = n
        add (S m) n = S (add m n)
        leftUnit n = add Z n -=- n
        rightUnit n = add n Z -=- n
        """;
    Path file = Files.writeString(folder.resolve("Add.curry"), program);
    ShellRun run = ShellRun.piping(":prove rightUnit\nauto\nqed\n:write\n", file);
    assertThat(run.out()).as(run.error()).endsWith("wrote PROOF-Add-rightUnit.agda\n");
    assertThat(ShellRun.command("verify", file).out()).containsPattern("by .*PROOF-Add-rightUnit");
  }

  @Test
  void loadsAFileFirst() throws IOException {
    Path file =
        Files.writeString(folder.resolve("M.agda"), "module M where\nopen import nat\nten = 10\n");
    assertThat(ShellRun.piping("length (ten :: [])\n", file))
        .isEqualTo(new ShellRun(0, "loaded M.agda\n1\n", ""));
    assertThat(ShellRun.command(folder.resolve("Missing.agda")).status()).isEqualTo(2);
    assertThat(ShellRun.command("chek").error()).contains("neither a command");
  }

  @Test
  void aTranscriptGoesOnWithItsOpenProofAndWritesNothingByItself() throws IOException {
    Files.writeString(folder.resolve("One.agda"), "module One where\nopen import nat\none = 1\n");
    Path saved =
        Files.writeString(
            folder.resolve("work.ndt"),
            "> :load One.agda\n> :export Copy.agda\n> theorem t : one ≡ 1\n> left\n  error\n> :quit\n");
    ShellRun run = ShellRun.piping("refl\nqed\n", saved);
    assertThat(run.status()).as(run.error()).isZero();
    assertThat(run.out()).contains("⊢ one ≡ 1").endsWith("t proved\n");
    assertThat(folder.resolve("Copy.agda")).doesNotExist();
    assertThat(ShellRun.piping("", saved).status()).isEqualTo(1);
    assertThat(ShellRun.piping("", Files.writeString(saved, "> nowhere\n")).status()).isEqualTo(1);
  }

  @Test
  void journalsAreListedAndChosen() throws IOException {
    ShellRun.piping(":curry\nfirst = 1\n");
    try (Stream<Path> journals = Files.list(folder.resolve("ndprove/sessions"))) {
      assertThat(journals).singleElement().matches(journal -> journal.toFile().setLastModified(0));
    }
    ShellRun.piping("second = 2\n");
    assertThat(ShellRun.command("--journals").out())
        .matches("(?s) +1 .*: second = 2\n +2 .*: first = 1\n");
    assertThat(ShellRun.piping("[first]\n", "--journal", "2").out()).contains("[1]\n");
    assertThat(ShellRun.command("--journal", "9").status()).isEqualTo(2);
  }
}

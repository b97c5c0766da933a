package ndprove.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The transcripts that come with the product. CI also compares their recorded output. */
class TranscriptsTest {
  static List<Path> transcripts() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../transcripts"))) {
      return files.filter(file -> file.toString().endsWith(".ndt")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void replays(Path file) {
    ShellRun run = ShellRun.command("replay", file);

    assertThat(run.status()).as(run.error()).isZero();
  }

  @Test
  void thePaperReplaysOnTheStandardLibrary() {
    Path library = Path.of("/usr/share/agda-stdlib");
    assumeTrue(Files.isDirectory(library));
    ShellRun run = ShellRun.command("check", "--strict", "-i", library, "../transcripts/standard");

    assertThat(run.status()).as(run.error()).isZero();
  }

  @Test
  void theStepsWorkOnTheStandardLibrary() {
    Path library = Path.of("/usr/share/agda-stdlib");
    assumeTrue(Files.isDirectory(library));
    ShellRun run =
        ShellRun.command("check", "-i", library, "src/test/resources/ndprove/proof/standard");

    assertThat(run.status()).as(run.error()).isZero();
  }
}

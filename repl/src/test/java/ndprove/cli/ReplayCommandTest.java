package ndprove.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplayCommandTest {
  private static final Path CASES = Path.of("src/test/resources/transcripts");
  private static final String CLEAN =
      """
      -- ndprove transcript 1
      > coin : ND 𝔹
      | coin = Val tt ?? Val ff
        coin defined
      > :values coin
        tt
        ff
        2 values
      """;

  @TempDir Path folder;

  private Path transcript(String text) throws IOException {
    return Files.writeString(folder.resolve("t.ndt"), text);
  }

  private static List<Path> casesIn(String kind) throws IOException {
    try (Stream<Path> files = Files.list(CASES.resolve(kind))) {
      return files.sorted().toList();
    }
  }

  static List<Path> accepted() throws IOException {
    return casesIn("accept");
  }

  static List<Path> rejected() throws IOException {
    return casesIn("reject");
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void passesAndExports(Path file) {
    Path module = folder.resolve("Out.agda");
    ShellRun run = ShellRun.command("replay", file, "--export", module);
    assertThat(run.status()).as(run.error()).isZero();
    assertThat(ShellRun.command("check", module, file).status()).isZero();
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void failsAtTheMarkedLine(Path file) throws IOException {
    int line = Files.readAllLines(file).indexOf("-- fails from here") + 2;
    ShellRun run = ShellRun.command("replay", file, "--export", folder.resolve("Out.agda"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error()).containsPattern(":" + line + ":\\d+: error\\[");
    assertThat(folder).isEmptyDirectory();
  }

  static List<Named<byte[]>> savedForms() {
    return List.of(
        Named.of("byte-order mark", ("\uFEFF" + CLEAN).getBytes(UTF_8)),
        Named.of("UTF-16BE", CLEAN.getBytes(StandardCharsets.UTF_16)),
        Named.of("UTF-16LE", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE)),
        Named.of("CRLF", CLEAN.replace("\n", "\r\n").getBytes(UTF_8)),
        Named.of("no final newline", CLEAN.strip().getBytes(UTF_8)),
        Named.of("trailing blanks", CLEAN.replace("\n", " \t\n").getBytes(UTF_8)),
        Named.of("no-break spaces", CLEAN.replace(' ', '\u00A0').getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsAFileHoweverItWasSaved(byte[] bytes) throws IOException {
    ShellRun run =
        ShellRun.command("replay", "--strict", Files.write(folder.resolve("my proofs.ndt"), bytes));
    assertThat(run.status()).as(run.error()).isZero();
    assertThat(run.out()).startsWith(CLEAN.substring(CLEAN.indexOf('>')));
  }

  @Test
  void namesTheCauseOfWhatItCannotRead() throws IOException {
    Path legacy =
        Files.write(
            folder.resolve("a.ndt"), "-- café\n> 1\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(ShellRun.command("replay", legacy).error()).contains("a.ndt:1:7: error[", "UTF-8");
    Path tabbed = transcript("> data T : Set where\n| \ta : T\n|   b : T\n");
    assertThat(ShellRun.command("replay", tabbed).error()).contains("t.ndt:2:", "tab");
    assertThat(ShellRun.command("replay", folder.resolve("missing.ndt")).status()).isEqualTo(2);
  }

  @Test
  void onlyStrictMindsOtherOutputAndUpdateRepairsIt() throws IOException {
    Path file = transcript(CLEAN.replace("  ff\n", "  other\n").replace("\n", "\r\n"));
    assertThat(ShellRun.command("replay", file).status()).isZero();
    ShellRun strict = ShellRun.command("replay", "--strict", file);
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.error()).contains("t.ndt:5:3: error[replay]", "-  other", "+  ff");
    assertThat(ShellRun.command("replay", "--update", file).status()).isZero();
    assertThat(Files.readString(file)).isEqualTo(CLEAN.replace("\n", "\r\n"));
  }

  @Test
  void updateRecordsNoNewError() throws IOException {
    Path file = transcript("> 1\n> missing\n");
    assertThat(ShellRun.command("replay", "--update", file).status()).isEqualTo(1);
    assertThat(file).hasContent("> 1\n> missing\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "> 1~  error#replay",
        "> theorem t : 1 ≡ 1~> refl#unsolved",
        "> postulate p : 1 ≡ 2#postulate",
        "> :quit~> missing#scope",
        "-- nothing#replay"
      })
  void nothingPassesSilently(String lines, String kind) throws IOException {
    Path file = transcript(lines.replace('~', '\n'));
    for (String command : List.of("replay", "check")) {
      ShellRun run = ShellRun.command(command, file);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.error()).contains("error[" + kind + "]");
    }
  }

  @Test
  void writesNothingUnasked() throws IOException {
    Path file = transcript("> a = 1\n> :save! other.ndt\n");
    Path module = Files.writeString(folder.resolve("Mine.agda"), "precious");
    assertThat(ShellRun.command("replay", file, "--export", module).status()).isEqualTo(2);
    assertThat(module).hasContent("precious");
    assertThat(ShellRun.command("replay", file, "--export", module, "--force").status()).isZero();
    assertThat(module).content().contains("a = 1");
    assertThat(folder.resolve("other.ndt")).doesNotExist();
  }

  @Test
  void aProofThatIsPutOffIsReportedAtItsQed(@TempDir Path place) throws IOException {
    Path file = Files.writeString(place.resolve("t.ndt"), "> theorem t : 1 ≡ 1\n> sorry\n> qed\n");
    ShellRun run = ShellRun.command("replay", file);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error()).contains(file + ":3:3: error[unsolved]");
  }
}

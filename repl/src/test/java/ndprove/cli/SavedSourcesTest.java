package ndprove.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An .agda file gives the same report however an editor has saved it. */
class SavedSourcesTest {
  private static final String GOOD =
      """
      module saved where

      data 𝔹 : Set where
        tt ff : 𝔹

      same : 𝔹 → 𝔹
      same b = it
        where it = b
      """;
  private static final String BAD = GOOD + "\nwrong : 𝔹\nwrong = same\n";

  @TempDir Path folder;

  static Stream<String> forms() {
    return Stream.of(
        "byte-order mark",
        "UTF-16LE",
        "UTF-16BE",
        "CRLF",
        "no final newline",
        "trailing blanks",
        "no-break spaces");
  }

  private static byte[] saved(String form, String text) {
    return switch (form) {
      case "byte-order mark" -> ("\uFEFF" + text).getBytes(UTF_8);
      case "CRLF" -> text.replace("\n", "\r\n").getBytes(UTF_8);
      case "no final newline" -> text.strip().getBytes(UTF_8);
      case "trailing blanks" -> text.replace("\n", " \t\n").getBytes(UTF_8);
      case "no-break spaces" -> text.replace(' ', '\u00A0').getBytes(UTF_8);
      default -> ("\uFEFF" + text).getBytes(Charset.forName(form));
    };
  }

  private ShellRun check(Path in, byte[] bytes) throws IOException {
    return ShellRun.command(
        "check", Files.write(Files.createDirectories(in).resolve("saved.agda"), bytes));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aSavedFormPassesAndFailsAsTheCleanFileDoes(String form) throws IOException {
    assertThat(check(folder, saved(form, GOOD)).status()).isZero();
    ShellRun clean = check(folder, BAD.getBytes(UTF_8));
    ShellRun run = check(folder, saved(form, BAD));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error())
        .contains("saved.agda:11:9: error[type]")
        .isEqualToIgnoringWhitespace(clean.error());
  }

  @Test
  void aPathMayHaveSpaces() throws IOException {
    assertThat(check(folder.resolve("my proofs"), GOOD.getBytes(UTF_8)).status()).isZero();
  }

  @Test
  void aLegacyCodePageIsNamed() throws IOException {
    ShellRun run =
        check(folder, "module saved where\n-- café\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(run.status()).isNotZero();
    assertThat(run.error()).contains("saved.agda:2:7: error[parse]", "legacy code page");
  }

  @Test
  void aTabInLayoutIsNamed() throws IOException {
    ShellRun run = check(folder, GOOD.replace("  tt", "\ttt").getBytes(UTF_8));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error()).contains("saved.agda:4:1: error[parse]: a tab");
  }
}

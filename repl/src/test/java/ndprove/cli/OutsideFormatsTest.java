package ndprove.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What other programs read: CI servers, logs, pipes and shells. */
class OutsideFormatsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void junitHasTimesAndACaseForTheFileAndForEachHole() throws Exception {
    Path holes = file("Holes.agda", "open import basics\nt : 1 ≡ 1\nt = ?\n");
    String report = ShellRun.command("verify", "--format", "junit", holes).out();
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(report)));
    NodeList cases = xml.getElementsByTagName("testcase");
    assertThat(cases.getLength()).isEqualTo(2);
    for (int index = 0; index < cases.getLength(); index++) {
      Element each = (Element) cases.item(index);
      // Jenkins refuses any other attribute.
      assertThat(each.getAttributes().getLength()).isEqualTo(3);
      assertThat(each.getAttribute("name")).isEqualTo(index == 0 ? holes.toString() : "t");
      assertThat(each.getAttribute("classname")).isEqualTo(holes.toString());
      assertThat(each.getAttribute("time")).matches("\\d+\\.\\d{3}");
    }
    assertThat(xml.getDocumentElement().getAttribute("time")).isNotEqualTo("0.000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "junit", "github"})
  void noTextOfTheUserIsAWorkflowCommand(String format) throws IOException {
    Path module = file("a\u001B[2J##[error]b.agda", "x = ##[error]\n");
    Path transcript = file("t.ndt", "> ::warning::x = 1\n> ##[error] 1\n");
    for (ShellRun run :
        List.of(
            ShellRun.command("check", "--format", format, module, transcript),
            ShellRun.command(
                "replay", "--format", format, transcript, folder.resolve("##[error].ndt")),
            ShellRun.command("check", "-i", "##[error]\u001B", module),
            ShellRun.piping("::warning::x = 1\n##[error]\n"))) {
      assertThat(run.out() + run.error())
          .doesNotContain("##[", "\u001B")
          .doesNotContainPattern("(?m)^\\s*::warning::");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "A.agda, data café : Set where; x = cafe\u0301",
    "A.agda, cafe\u0301 : Set₁; café = Set",
    "A.curry, café = 1; x = cafe\u0301"
  })
  void anAccentInTwoCodePointsIsNamedAsTheCause(String name, String lines) throws IOException {
    Path module = file(name, lines.replace("; ", "\n"));
    assertThat(ShellRun.command("check", module).error()).contains("combining mark");
  }

  @Test
  void anUnwritableFolderIsNamed() throws IOException {
    Path holes = file("Holes.agda", "open import basics\nt : 1 ≡ 1\nt = ?\n");
    Path out = file("plain", "").resolve("out");
    ShellRun run = ShellRun.command("verify", "--out", out, holes);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.error()).startsWith("ndprove: --out " + out + " cannot be written");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aClosedPipeEndsTheRunQuietlyAndStateFoldersArePrivate() throws Exception {
    file("B.agda", "data U : Set where\n");
    file("A.agda", "import B\n");
    ProcessBuilder builder =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check",
                "A.agda")
            .directory(folder.toFile());
    builder.environment().remove("NDPROVE_HOME");
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                folder.toString(),
                "XDG_CACHE_HOME",
                "relative",
                "XDG_STATE_HOME",
                "relative"));
    Process process = builder.start();
    process.getInputStream().close();
    assertThat(process.getErrorStream().readAllBytes()).asString().isEmpty();
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(folder.resolve("relative")).doesNotExist();
    for (String made : List.of(".cache/ndprove", ".local/state/ndprove")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(made))))
          .isEqualTo("rwx------");
    }
  }

  @Test
  void theHelpTheManPageAndTheCompletionKnowTheOptions() throws IOException {
    assertThat(ShellRun.command("--help").out()).contains("--version", "lsp");
    assertThat(ShellRun.command("check", "--version").out()).startsWith("ndprove ");
    Manuals.main(new String[] {folder.toString()});
    assertThat(folder.resolve("man/man1/ndprove.1"))
        .content()
        .contains(".SS ndprove check PATH...", "\\-\\-watch");
    assertThat(folder.resolve("bash-completion/completions/ndprove"))
        .content()
        .contains("--allow-postulates", "replay", "\"json\"");
  }
}

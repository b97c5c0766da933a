package ndprove.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.DocumentBuilderFactory;
import ndprove.check.Changes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class CheckCommandTest {
  private static final String GOOD = "open import basics\nfine : 1 + 1 ≡ 2\nfine = refl\n";

  // The name holds what each format has to escape.
  private static final String BAD = "open import basics\nwrong : 1 ≡ 2\nwrong = <a&b>%0A,'x\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    return Files.writeString(file, text);
  }

  @Test
  void aFolderIsCheckedWholeInSpiteOfAnError() throws IOException {
    write("Bad.agda", BAD);
    write("deep/Good.agda", GOOD);
    write("deep/session.ndt", "> theorem same : 1 ≡ 1\n> refl\n> qed\n");
    ShellRun run = ShellRun.command("check", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error()).startsWith(folder.resolve("Bad.agda") + ":3:9: error[scope]: ");
    assertThat(run.out()).contains("3 files: 2 passed, 1 failed");
  }

  @Test
  void aLiterateFileIsNotPassedOver() throws IOException {
    write("Good.agda", GOOD);
    write("Notes.lagda.md", "# Notes\n");
    ShellRun run = ShellRun.command("check", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error())
        .contains("Notes.lagda.md:1:1: error[parse]: this literate file has no code");
  }

  @Test
  void aMisspeltCommandIsNamed() {
    ShellRun run = ShellRun.command("chek", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.error()).contains("there is no command chek", "check, replay");
  }

  @Test
  void nothingUnfinishedPasses() throws IOException {
    assertThat(ShellRun.command("check", folder).status()).isEqualTo(2);
    assertThat(ShellRun.command("check", folder.resolve("Absent.agda")).status()).isEqualTo(2);
    assertThat(ShellRun.command("check", write("Empty.agda", "")).status()).isEqualTo(2);
    Map<Path, String> kinds =
        Map.of(
            write("Hole.agda", "open import basics\nopen-one : 1 ≡ 1\nopen-one = ?\n"), "unsolved",
            write("Assumed.agda", "postulate A : Set\n"), "postulate",
            write("User.agda", "open import Assumed\nB = A\n"), "postulate",
            write("Builder.agda", "open import Hole\n"), "unsolved",
            write("open.ndt", "> theorem same : 1 ≡ 1\n"), "unsolved");
    kinds.forEach(
        (file, kind) -> {
          ShellRun run = ShellRun.command("check", file);
          assertThat(run.status()).as(file.toString()).isEqualTo(1);
          assertThat(run.error()).contains("error[" + kind + "]");
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Wrong.lcurry.md",
        "Wrong.AGDA",
        "Wrong.Curry",
        "wrong.NDT",
        "Wrong.lagda.typ",
        "Wrong.agda "
      })
  void aFileOfOursThatIsNotReadFailsItsFolder(String name) throws IOException {
    write("Fine.agda", "module Fine where\n");
    write(name, "text\n");
    ShellRun run = ShellRun.command("check", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.error()).contains(name);
  }

  @Test
  void whatIsPassedOverIsNamed() throws IOException {
    write("Fine.agda", "module Fine where\n");
    write("Saved.agda.txt", "text\n");
    write("._Fine.agda", "text\n");
    write("notes.txt", "text\n");
    Files.writeString(
        Files.createDirectory(folder.resolve(".old")).resolve("Draft.agda"), "text\n");
    ShellRun run = ShellRun.command("check", folder);
    assertThat(run.status()).isZero();
    assertThat(run.error().lines()).hasSize(2);
    assertThat(run.error()).contains("Saved.agda.txt is passed over", ".old is passed over");
  }

  @Test
  void strictComparesRecordedOutput() throws IOException {
    Path transcript = write("sum.ndt", "> 1 + 1\n  3\n");
    assertThat(ShellRun.command("check", transcript).status()).isZero();
    ShellRun run = ShellRun.command("check", "--strict", transcript);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error()).contains("error[replay]", "+  2");
  }

  @Test
  void projectsThatShareALinkedFolderKeepTheirOwnModules() throws IOException {
    Path shared = Files.createDirectory(folder.resolve("shared"));
    String head = "where\nopen import basics\n";
    Files.writeString(
        shared.resolve("Rate.agda"), "module Lib.Rate " + head + "open import Config\nrate = k\n");
    Files.writeString(
        shared.resolve("Claim.agda"),
        "module Lib.Claim " + head + "open import Config\nt : k ≡ 1\nt = refl\n");
    for (int number = 1; number <= 2; number++) {
      Path project = Files.createDirectory(folder.resolve("P" + number));
      Files.createSymbolicLink(project.resolve("Lib"), shared);
      Files.createSymbolicLink(project.resolve("circle"), project);
      Files.writeString(
          project.resolve("Config.agda"), "module Config " + head + "k = " + number + "\n");
      Files.writeString(
          project.resolve("Main.agda"),
          "module Main " + head + "open import Lib.Rate\nt : rate ≡ 1\nt = refl\n");
    }
    ShellRun run =
        ShellRun.command("check", "--no-cache", folder.resolve("P1"), folder.resolve("P2"));
    assertThat(run.out()).contains("8 files: 6 passed, 2 failed");
    assertThat(run.error()).contains("P2/Main.agda", "P2/Lib/Claim.agda").doesNotContain("P1/");
  }

  @Test
  void allowedPostulatesAreListedWithWhatRestsOnThem() throws IOException {
    Path file =
        write(
            "Assumed.agda",
            "open import basics\npostulate magic : ⊥\nanything : 1 ≡ 2\nanything = ⊥-elim magic\nclean = 1\n");
    ShellRun run = ShellRun.command("check", "--allow-postulates", file);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("anything", "magic").doesNotContain("clean");
  }

  @Test
  void importsAreFoundBesideTheFileThenUnderIncludesThenInThePrelude() throws IOException {
    write("library/unit.agda", "module unit where\ndata Included : Set where\n");
    Path user =
        write("project/A/User.agda", "module A.User where\nopen import unit\nmine = Included\n");
    assertThat(ShellRun.command("check", user).status()).isEqualTo(1);
    assertThat(ShellRun.command("check", "-i", folder.resolve("library"), user).status()).isZero();
    write("project/unit.agda", "module unit where\n");
    assertThat(ShellRun.command("check", "-i", folder.resolve("library"), user).status())
        .isEqualTo(1);
  }

  @Test
  void importsInACircleAreRefused() throws IOException {
    write("One.agda", "import Other\n");
    write("Other.agda", "import One\n");
    ShellRun run = ShellRun.command("check", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error()).contains("in a cycle");
  }

  @Test
  void jsonIsVersionedAndKeepsTheUsersText() throws IOException {
    write("Bad.agda", BAD);
    JsonObject report =
        JsonParser.parseString(ShellRun.command("check", "--format", "json", folder).out())
            .getAsJsonObject();
    JsonObject error =
        report
            .getAsJsonArray("files")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("diagnostics")
            .get(0)
            .getAsJsonObject();
    assertThat(report.get("version").getAsInt()).isEqualTo(1);
    assertThat(report.get("status").getAsString()).isEqualTo("failed");
    assertThat(error.get("message").getAsString()).isEqualTo("<a&b>%0A,'x is not in scope");
    assertThat(List.of(error.get("line").getAsInt(), error.get("column").getAsInt()))
        .containsExactly(3, 9);
  }

  @Test
  void junitIsWellFormedAndKeepsTheUsersText() throws Exception {
    write("Bad.agda", BAD);
    write("Good.agda", GOOD);
    byte[] xml = ShellRun.command("check", "--format", "junit", folder).out().getBytes(UTF_8);
    Document report =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml));
    assertThat(report.getDocumentElement().getAttribute("tests")).isEqualTo("2");
    assertThat(report.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(report.getElementsByTagName("failure").item(0).getTextContent())
        .contains("<a&b>%0A,'x");
  }

  @Test
  void githubGetsOneEscapedCommandForAnError() throws IOException {
    write("a,b/Bad.agda", BAD);
    List<String> lines =
        ShellRun.command("check", "--format", "github", folder).out().lines().toList();
    assertThat(lines).hasSize(1);
    assertThat(lines.get(0))
        .startsWith("::error file=")
        .contains("a%2Cb/Bad.agda,line=3,col=9", "::<a&b>%250A,'x is not in scope");
  }

  @Test
  void watchingEndsWhenAFileAppears() throws Exception {
    write("Good.agda", GOOD);
    Changes changes = new Changes(List.of(folder), Set.of(".agda"));
    CompletableFuture<Boolean> noticed =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                changes.await(Set.of());
                return Files.exists(folder.resolve("New.agda"));
              } catch (InterruptedException stopped) {
                return false;
              }
            });
    Thread.sleep(500);
    write("New.agda", GOOD);
    assertThat(noticed.get(1, TimeUnit.MINUTES)).isTrue();
  }
}

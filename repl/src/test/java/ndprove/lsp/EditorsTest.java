package ndprove.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real editors, without a screen, set up by the lines that the manual gives. */
class EditorsTest {
  private static final Path SCRIPTS = Path.of("src/test/resources/ndprove/lsp").toAbsolutePath();

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Path command = Files.createDirectory(folder.resolve("bin")).resolve("ndprove");
    Files.writeString(
        command,
        "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' ndprove.cli.Main \"$@\"\n"
            .formatted(System.getProperty("java.home"), System.getProperty("java.class.path")));
    command.toFile().setExecutable(true);
    Files.writeString(
        folder.resolve("Sample.agda"),
        "open import basics\nwrong : 𝕃 𝔹\nwrong = tt\nunit : (n : ℕ) → n + 0 ≡ n\nunit n = ?\n");
    Files.writeString(
        folder.resolve("Sample.curry"),
        "import Test.Prop\nsame :: Bool -> Prop\nsame b = not (not b) -=- b\n");
  }

  private String setUp(String language) throws IOException {
    String page = Files.readString(Path.of("../docs/editors.md"));
    int start = page.indexOf('\n', page.indexOf("```" + language));
    return Files.writeString(
            folder.resolve("setup." + language), page.substring(start, page.indexOf("```", start)))
        .toString();
  }

  private Process start(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    builder.environment().put("HOME", folder.toString());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }

  private boolean works(String... command) throws InterruptedException {
    try {
      return start(command).waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  private String outputOf(String... command) throws IOException {
    return new String(start(command).getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  void neovimSeesErrorsFillsAHoleAndGetsACounterexample() throws Exception {
    assumeTrue(works("nvim", "--version"));
    assertThat(
            outputOf(
                "nvim",
                "--headless",
                "-n",
                "-i",
                "NONE",
                "-u",
                setUp("lua"),
                "-c",
                "luafile " + SCRIPTS.resolve("neovim.lua")))
        .containsSubsequence(
            "opened: 2 type, 4 unsolved",
            "definition: nat.agda",
            "filled: 2 type;",
            "curry: proved",
            "edited: refuted  same  b = ");
  }

  @Test
  void emacsSeesErrorsAndFillsAHole() throws Exception {
    assumeTrue(works("emacs", "--batch", "-f", "package-initialize", "-l", "eglot"));
    assertThat(
            outputOf(
                "emacs",
                "--batch",
                "-f",
                "package-initialize",
                "-l",
                setUp("elisp"),
                "-l",
                SCRIPTS.resolve("emacs.el").toString()))
        .contains("line 3:", "a hole is left in unit", "last line: unit n = +0 n");
  }
}

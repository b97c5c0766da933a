package ndprove.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real shell in a real terminal. */
class TerminalTest {
  @TempDir Path folder;

  private List<String> ndprove(String... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command =
        new ArrayList<>(List.of("env", "XDG_STATE_HOME=" + folder.resolve("state")));
    command.addAll(List.of(java.toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "ndprove.cli.Main"));
    command.addAll(List.of(arguments));
    return command;
  }

  @Test
  void editsInterruptsAndResumes() throws IOException, InterruptedException {
    assumeTrue(Tmux.isInstalled());
    try (Tmux terminal = new Tmux(Files.createDirectory(folder.resolve("work")))) {
      terminal.start(ndprove());
      terminal.awaitEnd("\n>");
      typesABlockWithAbbreviations(terminal);
      redrawsWholeCharacters(terminal);
      pastesAFileAndStopsAComputation(terminal);

      terminal.type("theorem heads : tt \\in coi\t\n");
      terminal.awaitEnd("> theorem heads : tt ∈ coin\n⊢ tt ∈ coin\nheads>");
      terminal.type("lef\t\n");
      terminal.awaitEnd("⊢ tt ∈ Val tt\nheads>");
      terminal.kill();
    }
    try (Tmux terminal = new Tmux(Files.createDirectory(folder.resolve("again")))) {
      terminal.start(ndprove("--resume"));
      terminal.awaitEnd("⊢ tt ∈ Val tt\nheads>");
      terminal.press("Up");
      terminal.awaitEnd("heads> left");
      terminal.press("C-u");
      terminal.type("ndrefl\n");
      terminal.awaitEnd("finishes the proof\nheads>");
      terminal.type("qed\n");
      terminal.awaitEnd("heads proved\n>");
    }
  }

  private static void typesABlockWithAbbreviations(Tmux terminal)
      throws IOException, InterruptedException {
    terminal.type("coin : (ND \\bB)\ncoin = (\\x \\to Val x) tt ?? Val ff\n\n");
    assertThat(terminal.awaitEnd("coin defined\n>"))
        .contains("> coin : (ND 𝔹)\n| coin = (\\x → Val x) tt");
  }

  private static void redrawsWholeCharacters(Tmux terminal)
      throws IOException, InterruptedException {
    terminal.type(":type 𝔹\n");
    terminal.awaitEnd("𝔹 : Set\n>");
    terminal.type(":type 𝕃 ℕ\n");
    terminal.awaitEnd("𝕃 ℕ : Set\n>");
    terminal.press("Up");
    terminal.awaitEnd("Set\n> :type 𝕃 ℕ");
    terminal.press("Up");
    terminal.awaitEnd("Set\n> :type 𝔹");
    terminal.press("Left");
    terminal.type("𝕃");
    terminal.awaitEnd("Set\n> :type 𝕃𝔹");
    terminal.type(" \n");
    terminal.awaitEnd("> :type 𝕃 𝔹\n𝕃 𝔹 : Set\n>");
  }

  private static void pastesAFileAndStopsAComputation(Tmux terminal)
      throws IOException, InterruptedException {
    terminal.paste(
        "module Spin where\n\nspin : ℕ → 𝔹\nspin zero = tt\n\nspin (suc n) = spin n && spin n\n");
    terminal.type("\n");
    terminal.awaitEnd("spin defined\n>");
    // The progress line shows that the second entry is running.
    terminal.paste("spin 1\nspin 100");
    terminal.type("\n");
    terminal.awaitEnd(" s; Ctrl-C stops it");
    terminal.press("C-c");
    assertThat(terminal.awaitEnd("\n>")).contains("error[limit]: this entry was interrupted");
  }
}

package ndprove.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import ndprove.load.Prelude;

/** Asks Agda itself about exported modules. */
final class Agda {
  private Agda() {}

  static boolean isInstalled() throws InterruptedException {
    try {
      return new ProcessBuilder("agda", "--version").start().waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  /** One run checks them all, since most of its time goes to the prelude. */
  static void accepts(Path folder, List<String> modules) throws IOException, InterruptedException {
    for (String module : Prelude.modules()) {
      Path file = folder.resolve(Prelude.fileOf(module));
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, Objects.requireNonNull(Prelude.source(module)).text());
    }
    Files.writeString(
        folder.resolve("All.agda"), "import " + String.join("\nimport ", modules) + "\n");
    ProcessBuilder builder = new ProcessBuilder("agda", "--no-libraries", "-i", ".", "All.agda");
    builder
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .environment()
        .put("LC_ALL", "C.UTF-8");
    Process agda = builder.start();
    String output = new String(agda.getInputStream().readAllBytes(), UTF_8);
    assertThat(agda.waitFor()).as(output).isZero();
  }
}

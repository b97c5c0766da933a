package ndprove.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import ndprove.load.Prelude;

/** Asks Agda itself about exported modules. */
final class Agda {
  // Most of a run's time would go to the prelude, so runs hand its interface files on. Agda checks
  // each against its source.
  private static final Path INTERFACES = Path.of("target", "agda-interfaces");

  private Agda() {}

  static boolean isInstalled() throws InterruptedException {
    try {
      return new ProcessBuilder("agda", "--version").start().waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  /** One run checks them all. */
  static void accepts(Path folder, List<String> modules) throws IOException, InterruptedException {
    for (String module : Prelude.modules()) {
      Path file = folder.resolve(Prelude.fileOf(module));
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, Objects.requireNonNull(Prelude.source(module)).text());
      Path known = INTERFACES.resolve(module);
      if (Files.exists(known)) {
        Files.copy(known, interfaceOf(module, folder), StandardCopyOption.REPLACE_EXISTING);
      }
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
    keepInterfaces(folder);
  }

  private static Path interfaceOf(String module, Path folder) {
    return folder.resolve(Prelude.fileOf(module) + "i");
  }

  // Tests run in several processes, and none may read half a file.
  private static void keepInterfaces(Path folder) throws IOException {
    Files.createDirectories(INTERFACES);
    for (String module : Prelude.modules()) {
      if (Files.exists(interfaceOf(module, folder))) {
        Path draft = Files.createTempFile(INTERFACES, module, ".new");
        Files.copy(interfaceOf(module, folder), draft, StandardCopyOption.REPLACE_EXISTING);
        Files.move(draft, INTERFACES.resolve(module), StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }
}

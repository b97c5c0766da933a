package ndprove.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The start script under LC_ALL=C, on paths with spaces and accents. */
@EnabledOnOs(OS.LINUX)
class LocaleTest {
  @TempDir Path folder;

  @Test
  void sourcesAndTranscriptsAreReadAndReportedInUtf8() throws Exception {
    Path proofs = Files.createDirectory(folder.resolve("mes théorèmes"));
    String claim = "claim : 0 ∈ Val %d\nclaim = ndrefl\n";
    String steps = "> theorem claim : 0 ∈ Val %d\n> ndrefl\n> qed\n";
    Files.writeString(proofs.resolve("Vérité.agda"), "open import basics\n" + claim.formatted(0));
    Files.writeString(proofs.resolve("Échec.agda"), "open import basics\n" + claim.formatted(1));
    Files.writeString(proofs.resolve("la vérité.ndt"), steps.formatted(0));
    Files.writeString(proofs.resolve("un échec.ndt"), steps.formatted(1));

    ProcessBuilder builder =
        new ProcessBuilder(
                "sh", "-c", ". \"$library/start.sh\"", "ndprove", "check", proofs.toString())
            .redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("library", Path.of("src/main/dist/lib").toAbsolutePath().toString());
    builder.environment().put("jar", jarOfClassPath().toString());
    // No folder can be made here, which saves the time of writing a class-data archive.
    builder.environment().put("state", "/dev/null/state");
    Process process = builder.start();
    String report = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(report).isEqualTo(1);
    assertThat(report)
        .contains("mes théorèmes/Échec.agda:3:9: error[type]", "0 ∈ Val 1")
        .contains("mes théorèmes/un échec.ndt:2:3: error[tactic]", "4 files: 2 passed");
  }

  private Path jarOfClassPath() throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    Path jar = folder.resolve("ndprove.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }
}

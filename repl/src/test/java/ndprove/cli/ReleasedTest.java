package ndprove.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users have stored with the first release goes on working. These files are never updated. */
class ReleasedTest {
  private static final Path RELEASED = Path.of("src/test/resources/ndprove/released");

  static List<Path> transcriptsAndModules() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED)) {
      return files.filter(file -> file.resolveSibling("").endsWith("accept")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("transcriptsAndModules")
  void passes(Path file) {
    ShellRun run = ShellRun.command("check", "--no-cache", file);
    assertThat(run.status()).as(run.error()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ledger", "Logic", "Permute"})
  void eachStoredProofStillCounts(String module) throws IOException {
    Path proofs = RELEASED.resolve("proofs");
    ShellRun run = ShellRun.command("verify", "--no-cache", proofs.resolve(module + ".curry"));
    try (Stream<Path> files = Files.list(proofs)) {
      assertThat(files.filter(file -> file.getFileName().toString().startsWith("PROOF-" + module)))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(run.out()).contains("    by " + file + "\n"));
    }
  }

  @Test
  void theProgramOnTheJavaApiCompilesAndHolds(@TempDir Path folder) throws Exception {
    // It ends with an exit status, which in this process has to be an exception.
    String text = Files.readString(RELEASED.resolve("Api.java"));
    assertThat(text).contains("System.exit(holds ? 0 : 1);");
    Path source =
        Files.writeString(
            folder.resolve("Api.java"),
            text.replace("System.exit(holds ? 0 : 1);", "if (!holds) throw new AssertionError();"));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    try (URLClassLoader classes =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      classes
          .loadClass("Api")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    }
  }
}

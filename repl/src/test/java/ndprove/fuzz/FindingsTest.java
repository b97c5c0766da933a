package ndprove.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs that once made a reader fail. Each is in the folder of its target. */
class FindingsTest {
  static List<Path> findings() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/ndprove/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("findings")
  void isReadOrRefusedWithADiagnostic(Path finding) throws IOException {
    byte[] input = Files.readAllBytes(finding);
    Target target = Target.named(finding.getParent().getFileName().toString());
    assertThatCode(() -> target.run(input)).doesNotThrowAnyException();
  }
}

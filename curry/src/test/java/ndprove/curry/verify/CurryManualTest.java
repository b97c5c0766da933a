package ndprove.curry.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import ndprove.check.Verdict;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import org.junit.jupiter.api.Test;

class CurryManualTest {
  private static List<Verdict> verdicts(Path file) {
    CurryCheck check = new CurryCheck(List.of(), CurryCheck.SCHEMES, null, true);
    return new Worker(Duration.ofHours(1))
        .run(
            () -> {
              try {
                return check.check(file, new Loader(List.of(), null), verdict -> {}).verdicts();
              } catch (IOException problem) {
                throw new UncheckedIOException(problem);
              }
            });
  }

  @Test
  void thePapersPropertiesAreProved() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../transcripts/curry"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".curry")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(verdicts(file))
                      .isNotEmpty()
                      .allMatch(each -> each.answer() == Verdict.Answer.PROVED));
    }
  }
}

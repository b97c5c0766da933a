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
import ndprove.curry.translate.Scheme;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"## Measures", "## Set functions"})
  void aTranslationHasTheLinesShown(String heading) throws IOException {
    String page = Files.readString(Path.of("../docs/curry-translation.md"));
    String section = page.substring(page.indexOf(heading));
    int start = section.indexOf("```curry\n") + "```curry\n".length();
    String[] parts = section.substring(start).split("```(text)?\n", 4);
    SourceFile source = new SourceFile("Example.curry", parts[0]);
    String agda =
        new Worker(Duration.ofHours(1))
            .run(() -> TranslatedModule.of(source, List.of(), Scheme.NONDET).text());
    assertThat(parts[2].lines()).isNotEmpty().allSatisfy(line -> assertThat(agda).contains(line));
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

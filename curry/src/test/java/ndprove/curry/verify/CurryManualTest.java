package ndprove.curry.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ndprove.check.Verdict;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  private static String fenced(String page, String language) {
    int start = page.indexOf("```" + language + "\n") + language.length() + 4;
    return page.substring(start, page.indexOf("```", start));
  }

  @Test
  void theFirstExampleGivesTheVerdictsShown(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of("../docs/curry.md"));
    Path file = Files.writeString(folder.resolve("Example.curry"), fenced(page, "curry"));
    List<String> said = new ArrayList<>();
    for (Verdict verdict : verdicts(file)) {
      said.addAll(List.of(verdict.answer().label(), verdict.name(), verdict.summary()));
      said.addAll(verdict.details());
    }
    assertThat(String.join(" ", said)).isEqualToIgnoringWhitespace(fenced(page, "text"));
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

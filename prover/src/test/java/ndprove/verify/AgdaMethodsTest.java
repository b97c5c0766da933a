package ndprove.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import ndprove.check.Verdict;
import ndprove.limit.Worker;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;

class AgdaMethodsTest {
  @Test
  void provesClaimsAboutNumeralsByTheirValues() throws IOException {
    // The steps are too few for the rounds of induction to find these proofs.
    FilledFile filled = fill("numerals.agda", 1_000_000);

    assertThat(filled.verdicts())
        .hasSize(5)
        .extracting(Verdict::answer)
        .containsOnly(Verdict.Answer.PROVED);
    assertThat(filled.text())
        .contains("B-value : B → ℤ", "copy-same none = refl")
        .doesNotContain("Bin-value");
  }

  @Test
  void followsARecursionOnNumbers() throws IOException {
    FilledFile filled = fill("integers.agda", 5_000_000);

    assertThat(filled.verdicts())
        .hasSize(6)
        .extracting(Verdict::answer)
        .containsOnly(Verdict.Answer.PROVED);
  }

  @Test
  void generalisesTheInputThatAParserLeaves() throws IOException {
    FilledFile filled = fill("unread.agda", 10_000_000);

    assertThat(filled.verdicts())
        .extracting(Verdict::answer)
        .containsExactly(Verdict.Answer.PROVED);
  }

  @Test
  void boundsUndoesAndCountsRuns() throws IOException {
    FilledFile filled = fill("runs.agda", 10_000_000);

    assertThat(filled.verdicts())
        .hasSize(5)
        .extracting(Verdict::answer)
        .containsOnly(Verdict.Answer.PROVED);
  }

  @Test
  void findsFuelAndAValueBehindTwoMaps() throws IOException {
    FilledFile filled = fill("amounts.agda", 30_000_000);

    assertThat(filled.verdicts())
        .extracting(Verdict::answer)
        .containsExactly(Verdict.Answer.PROVED);
  }

  private FilledFile fill(String name, long steps) throws IOException {
    String text;
    try (InputStream stream = getClass().getResourceAsStream("/ndprove/search/" + name)) {
      text = new String(Objects.requireNonNull(stream).readAllBytes(), UTF_8);
    }
    SourceFile source = new SourceFile(name, text);
    return new Worker(Worker.DEFAULT_TIMEOUT).run(() -> Verifier.fill(source, steps, Map.of()));
  }
}

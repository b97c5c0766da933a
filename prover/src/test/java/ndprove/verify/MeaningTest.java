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

class MeaningTest {
  /** Too few for the rounds of induction to find these proofs. */
  private static final long STEPS = 1_000_000;

  @Test
  void provesClaimsAboutNumeralsByTheirValues() throws IOException {
    String text;
    try (InputStream stream = getClass().getResourceAsStream("/ndprove/search/numerals.agda")) {
      text = new String(Objects.requireNonNull(stream).readAllBytes(), UTF_8);
    }
    SourceFile source = new SourceFile("numerals.agda", text);

    FilledFile filled =
        new Worker(Worker.DEFAULT_TIMEOUT).run(() -> Verifier.fill(source, STEPS, Map.of()));

    assertThat(filled.verdicts())
        .hasSize(4)
        .extracting(Verdict::answer)
        .containsOnly(Verdict.Answer.PROVED);
    assertThat(filled.text()).contains("B-value : B → ℤ").doesNotContain("Bin-value");
  }
}

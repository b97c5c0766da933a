package ndprove.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.elab.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A mutated proof gets the same verdict from us and from Agda. */
class MutatedProofsTest {
  // Most changes break a proof, so mutants are drawn until there are this many of each verdict.
  private static final int OF_EACH_VERDICT = Integer.getInteger("ndprove.mutants", 12);

  @Test
  void agdaAgreesOnEachMutant(@TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(hasAgda(), "Agda is not installed");
    Files.writeString(folder.resolve("base.agda"), Fixtures.source("base"));
    String original = Fixtures.source("proofs");
    Set<String> seen = new HashSet<>(Set.of(original));
    Random random = new Random(6);
    int accepted = 0;
    int rejected = 0;
    for (int draw = 0;
        draw < 100 * OF_EACH_VERDICT && Math.min(accepted, rejected) < OF_EACH_VERDICT;
        draw++) {
      String mutant = Mutations.mutate(original, random);
      if (!seen.add(mutant)) {
        continue;
      }
      Outcome outcome = Fixtures.check("proofs", mutant);
      int earlier = outcome.isComplete() ? accepted++ : rejected++;
      if (earlier < OF_EACH_VERDICT) {
        assertThat(outcome.isComplete())
            .as("our verdict %s on%n%s", outcome.problems(), mutant)
            .isEqualTo(agdaAccepts(folder, mutant));
      }
    }
    assertThat(Math.min(accepted, rejected)).isGreaterThanOrEqualTo(OF_EACH_VERDICT);
  }

  private static boolean hasAgda() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(entry -> Files.isExecutable(Path.of(entry, "agda")));
  }

  private static boolean agdaAccepts(Path folder, String text)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("proofs.agda"), text);
    Files.deleteIfExists(folder.resolve("proofs.agdai"));
    ProcessBuilder agda =
        new ProcessBuilder("agda", "--no-libraries", "-i", ".", "proofs.agda")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    agda.environment().put("LC_ALL", "C.UTF-8");
    return agda.start().waitFor() == 0;
  }
}

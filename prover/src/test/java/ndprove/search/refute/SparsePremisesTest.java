package ndprove.search.refute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import ndprove.elab.Outcome;
import ndprove.elab.context.Hole;
import ndprove.limit.Worker;
import org.junit.jupiter.api.Test;

class SparsePremisesTest {
  private static String refuted(String name) throws IOException {
    return refuted("sparse", name);
  }

  private static String refuted(String module, String name) throws IOException {
    Outcome outcome =
        Statements.check(module, Files.readString(Statements.FOLDER.resolve(module + ".agda")));
    Hole hole =
        outcome.holes().stream()
            .filter(each -> each.owner().equals(name))
            .findFirst()
            .orElseThrow();
    Refutation result =
        new Worker(Worker.DEFAULT_TIMEOUT)
            .run(() -> Refuter.refute(List.of(), hole.type(), Refuter.THOROUGH));
    assertThat(result).isInstanceOf(Refutation.Counterexample.class);
    return result.summary(hole.context()::show);
  }

  @Test
  void aRedBlackTreeIsGrownAndThenShrunkToTheBound() throws IOException {
    assertThat(refuted("blackThree").split("n (black|red)")).hasSize(1 + 12);
  }

  @Test
  void aGraphWithoutTrianglesGetsACycleOfFive() throws IOException {
    assertThat(refuted("bipartite").split("::")).hasSize(1 + 5);
  }

  @Test
  void aWellTypedTermWithARedexUnderBindersIsFound() throws IOException {
    assertThat(refuted("typed", "preserved")).contains("app (lam");
  }

  @Test
  void anOverflowIsFound() throws IOException {
    String[] numbers = refuted("product").split("\\D+");
    assertThat(Integer.parseInt(numbers[1]) * Integer.parseInt(numbers[2]))
        .isBetween(65_536, 65_536 + 300);
  }

  @Test
  void aProgramThatKeepsItsStackInOrderIsFound() throws IOException {
    assertThat(refuted("stack")).contains("dup");
  }
}

package ndprove.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class SharedResultsTest {
  private final SharedResults<String, Integer> results = new SharedResults<>();

  @Test
  void aResultThatWasWorkedOutAheadIsTakenOver() throws InterruptedException {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    CountDownLatch started = new CountDownLatch(1);
    Runnable job =
        () ->
            results.get(
                "key",
                () -> {
                  started.countDown();
                  return 1;
                });
    try (IdleCores ahead = new IdleCores(List.of(job))) {
      started.await();
      assertThat(results.get("key", () -> 2)).isEqualTo(1);
    }
  }

  @Test
  void aFailureIsNotKept() {
    assertThatThrownBy(() -> results.get("key", () -> Integer.parseInt("x")))
        .isInstanceOf(NumberFormatException.class);
    assertThat(results.get("key", () -> 2)).isEqualTo(2);
  }
}

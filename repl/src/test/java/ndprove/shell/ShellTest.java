package ndprove.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ShellTest {
  // The launcher waits for the rehearsal, so the limit turns a hang into a failure.
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theRehearsalComesToAnEnd(@TempDir Path folder) throws IOException {
    Shell.rehearse(folder);
    assertThat(folder.resolve("history")).content().contains("a = 1", ":quit");
  }
}

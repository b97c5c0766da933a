package ndprove.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import ndprove.syntax.source.Diagnostic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares the errors of each file under messages/ with the .txt beside it, where «» stand around
 * what is marked. {@code -Dndprove.update=true} rewrites those.
 */
class MessagesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mismatch",
        "coverage",
        "termination",
        "scope",
        "rewriting",
        "independent",
        "habits"
      })
  void saysWhatIsRecorded(String name) throws IOException {
    StringBuilder said = new StringBuilder();
    for (Diagnostic problem :
        Fixtures.check(name, Fixtures.source("messages/" + name)).problems()) {
      said.append(problem).append('\n');
      if (problem.mismatch() != null) {
        said.append("  expected ").append(marked(problem.mismatch().expected())).append('\n');
        said.append("  actual   ").append(marked(problem.mismatch().actual())).append('\n');
      }
      problem.details().forEach(line -> said.append("  ").append(line).append('\n'));
    }
    Path recorded = Fixtures.FOLDER.resolve("messages/" + name + ".txt");
    if (Boolean.getBoolean("ndprove.update")) {
      Files.writeString(recorded, said);
    }
    assertThat(said.toString()).isEqualToNormalizingNewlines(Fixtures.read(recorded));
  }

  static String marked(Diagnostic.Marked term) {
    return new StringBuilder(term.text())
        .insert(term.end(), '»')
        .insert(term.start(), '«')
        .toString();
  }
}

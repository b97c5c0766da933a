package ndprove.session.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** An example of each step. They stand in one transcript, each under a comment with its word. */
final class StepExamples {
  private static final String RESOURCE = "examples.ndt";

  /** It ends an example whose proof is still open, and is not shown. */
  private static final String ENDING = "> abort";

  private StepExamples() {}

  /** The lines of the example, and none if the word has none. */
  static List<String> of(String word) {
    try (InputStream stream = StepExamples.class.getResourceAsStream(RESOURCE)) {
      String text =
          new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
      return text.lines()
          .dropWhile(line -> !line.equals("-- " + word))
          .skip(1)
          .takeWhile(line -> !line.isEmpty() && (word.equals("abort") || !line.equals(ENDING)))
          .toList();
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }
}

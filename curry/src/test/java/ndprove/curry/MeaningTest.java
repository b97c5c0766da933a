package ndprove.curry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;

/** The interpreter and the translation share the front end, so only expectations can check it. */
class MeaningTest {
  private static final String EXPECT = "-- expect: ";
  private static final long STEPS = 60_000;

  @Test
  void eachPropertyHasTheTruthThatItsCommentExpects() throws IOException {
    String text;
    try (InputStream stream = getClass().getResourceAsStream("/ndprove/meaning/Meaning.curry")) {
      text = new String(Objects.requireNonNull(stream).readAllBytes(), UTF_8);
    }
    List<String> lines = text.lines().toList();
    Program program = CurryLoader.load(new SourceFile("Meaning.curry", text), List.of());
    assertThat(program.properties())
        .hasSameSizeAs(lines.stream().filter(line -> line.startsWith(EXPECT)).toList());
    for (Property property : program.properties()) {
      assertThat(EXPECT + truth(program, property))
          .as(property.name())
          .isEqualTo(lines.get(property.span().line() - 2));
    }
  }

  private static String truth(Program program, Property property) {
    if (!(property instanceof Property.Stated stated)) {
      return "unsupported";
    }
    if (Tester.test(program, stated, STEPS) instanceof Finding.NoneFound none) {
      return none.passed() > 0 ? "true" : "undecided";
    }
    return "false";
  }
}

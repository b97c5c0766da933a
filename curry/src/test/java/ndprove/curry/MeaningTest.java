package ndprove.curry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The interpreter and the translation share the front end, so only expectations can check it. */
class MeaningTest {
  private static final String EXPECT = "-- expect: ";
  private static final long STEPS = 60_000;

  /** The expectations under {@code pakcs} are what PAKCS 3.10 answered on small inputs. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "meaning/Meaning.curry",
        "pakcs/Corners.curry",
        "pakcs/Forms.curry",
        "pakcs/Random.curry",
        "pakcs/Sets.curry",
        "pakcs/Shortcuts.curry",
        "pakcs/Defaults.curry"
      })
  void eachPropertyHasTheTruthThatItsCommentExpects(String resource) throws IOException {
    Program program = Snippets.loadResource(resource);
    List<String> lines = program.source().text().lines().toList();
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
      return none.passed() > 0 || none.undecided() == 0 ? "true" : "undecided";
    }
    return "false";
  }
}

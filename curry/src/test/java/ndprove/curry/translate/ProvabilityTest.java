package ndprove.curry.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import ndprove.check.Verdict;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search proves statements about trees of choices, translated or written by hand. */
class ProvabilityTest {
  @ParameterizedTest
  @CsvSource({"translate, Kinds", "search, Guesses"})
  void provesEachKindOfProperty(String folder, String module) throws IOException {
    Program program =
        Translations.load(module, Translations.resource(folder + "/" + module + ".curry"));
    Translation translation = Translation.of(program, Scheme.NONDET);
    for (Property property : program.properties()) {
      String name = property.name();
      assertThat(translation.obligation(name)).as(name).isInstanceOf(Obligation.Faithful.class);
      assertThat(Translations.search(module, translation.module(module, List.of(name))))
          .extracting(Verdict::answer)
          .as(name)
          .containsExactly(Verdict.Answer.PROVED);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"invariant", "sideByValue", "functionalPattern"})
  void findsPlansOfChoices(String name) throws IOException {
    Program program = Translations.load("Kinds", Translations.resource("translate/Kinds.curry"));
    String agda = Translation.of(program, Scheme.CHOICE).module("Kinds", List.of(name));
    assertThat(Translations.search("Kinds", agda))
        .extracting(Verdict::answer)
        .containsExactly(Verdict.Answer.PROVED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper-trees", "own-trees", "machines"})
  void provesTheTheoremsOfAFile(String module) throws IOException {
    assertThat(
            Translations.search(module, Translations.resource("search/trees/" + module + ".agda")))
        .hasSize(4)
        .allMatch(finding -> finding.answer() == Verdict.Answer.PROVED);
  }
}

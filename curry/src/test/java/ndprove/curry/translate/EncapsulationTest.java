package ndprove.curry.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import ndprove.check.Verdict;
import ndprove.curry.core.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncapsulationTest {
  private static Translation translate(String module) throws IOException {
    return Translation.of(
        Translations.load(module, Translations.resource("pakcs/" + module + ".curry")),
        Scheme.NONDET);
  }

  private static List<Verdict.Answer> answers(Translation translation, List<String> names) {
    return Lists.map(Translations.search("M", translation.module("M", names)), Verdict::answer);
  }

  @Test
  void theKernelProvesWhatPakcsAnswers() throws IOException {
    List<String> sets =
        List.of(
            "duplicatesStay",
            "unusedArgumentFails",
            "innerArgumentChoosesInOuterSet",
            "functionalPatternCountsSplits",
            "selectingKeepsOne");
    assertThat(answers(translate("Sets"), sets))
        .hasSameSizeAs(sets)
        .containsOnly(Verdict.Answer.PROVED);
    List<String> defaults =
        List.of(
            "rulesKeepTheirDuplicates",
            "failingBodyHasNoDefault",
            "everyMatchCounts",
            "deterministicCallIsStrict");
    assertThat(answers(translate("Defaults"), defaults))
        .hasSameSizeAs(defaults)
        .containsOnly(Verdict.Answer.PROVED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "selectingFromSeveral",
        "foldThatDoesNotCommute",
        "tieForLeast",
        "tieInSorting",
        "mappingThatFails"
      })
  void nothingIsProvedThatDependsOnTheOrderOfASet(String name) throws IOException {
    Translation translation = translate("Sets");
    assertThat(answers(translation, List.of(name))).doesNotContain(Verdict.Answer.PROVED);
  }

  @Test
  void aDefaultRuleThatCompletesTheOthersMakesAPlainFunction() throws IOException {
    assertThat(translate("Defaults").module("M")).contains("first : 𝕃 ℤ → ℤ");
  }
}

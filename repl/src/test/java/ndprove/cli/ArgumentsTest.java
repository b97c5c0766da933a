package ndprove.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** {@link Arguments} knows some options itself, to start quickly. It must agree with picocli. */
class ArgumentsTest {
  static List<String> commonOptions() {
    return new CommandLine(new CommonOptions())
        .getCommandSpec().options().stream()
            .filter(option -> !option.usageHelp())
            .flatMap(option -> Arrays.stream(option.names()))
            .toList();
  }

  private static OptionSpec specOf(String name) {
    return new CommandLine(new CommonOptions()).getCommandSpec().findOption(name);
  }

  @ParameterizedTest
  @MethodSource("commonOptions")
  void anOptionBeforeTheCommandTakesAValueIfPicocliSaysSo(String name) {
    boolean takesValue =
        specOf(name).arity().min() > 0 && !specOf(name).type().equals(CommonOptions.Color.class);
    assertThat(Arguments.of(name, "verify", "check").command())
        .isEqualTo(takesValue ? "check" : "verify");
  }

  @Test
  void eachColourMayFollowItsOption() {
    for (CommonOptions.Color color : CommonOptions.Color.values()) {
      Arguments arguments =
          Arguments.of("--color", color.name().toLowerCase(Locale.ROOT), "check", "A.agda");
      assertThat(FullParser.parse(arguments, System.out).options.color).isEqualTo(color);
    }
  }

  @Test
  void theQuickReaderFillsInWhatPicocliDoes() {
    List<String> quick = new ArrayList<>();
    for (String name : commonOptions()) {
      Arguments arguments =
          specOf(name).arity().min() > 0
              ? Arguments.of("check", name, "value", "A.agda")
              : Arguments.of("check", name, "A.agda");
      Action action = Commands.named("check");
      if (arguments.fillQuickly(action)) {
        quick.add(name);
        assertThat(action)
            .usingRecursiveComparison()
            .isEqualTo(FullParser.parse(arguments, System.out));
      }
    }
    assertThat(quick).containsExactlyInAnyOrder("-i", "--allow-postulates", "--no-cache");
  }

  @Test
  void eachCommandHasTheNameThatItDeclares() {
    assertThat(Commands.NAMES)
        .allSatisfy(
            name ->
                assertThat(new CommandLine(Commands.named(name)).getCommandName()).isEqualTo(name));
  }
}

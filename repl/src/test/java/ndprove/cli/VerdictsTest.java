package ndprove.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import ndprove.check.Judgement;
import ndprove.check.Verdict;
import ndprove.kernel.Constant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No way around the kernel leads to a pass. */
class VerdictsTest {
  private static final Path CASES = Path.of("src/test/resources/ndprove/verdicts");
  private static final String MARKER = "-- fails from here";

  static List<Path> accepted() throws IOException {
    return transcriptsIn("accept");
  }

  static List<Path> rejected() throws IOException {
    return transcriptsIn("reject");
  }

  private static List<Path> transcriptsIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(CASES.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".ndt")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void passes(Path transcript) {
    ShellRun run = ShellRun.command("check", "--no-cache", transcript);
    assertThat(run.status()).as(run.error()).isZero();
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void failsAndNotBeforeItsMarker(Path transcript) throws IOException {
    ShellRun run = ShellRun.command("check", "--no-cache", transcript);
    assertThat(run.status()).as(run.error()).isEqualTo(1);
    int marker = Files.readAllLines(transcript).indexOf(MARKER);
    for (int line = 1; line <= marker; line++) {
      assertThat(run.error()).doesNotContainPattern("\\.ndt:" + line + ":\\d+: error");
    }
  }

  @Test
  void onlyTheJudgementReadsAssumptionsAndAnswersProved() {
    JavaClasses reporting =
        new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages(
                "ndprove.check",
                "ndprove.verify",
                "ndprove.curry.verify",
                "ndprove.session",
                "ndprove.cli");
    noClasses()
        .that()
        .doNotBelongToAnyOf(Judgement.class)
        .should()
        .callMethod(Constant.class, "assumptions")
        .check(reporting);
    // A switch over the answers reads them in a class that the compiler makes up.
    noClasses()
        .that()
        .doNotBelongToAnyOf(Judgement.class, Verdict.class)
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .accessField(Verdict.Answer.class, "PROVED")
        .check(reporting);
  }

  @Test
  void aTheoremOnAPostulateIsProvedOnlyWhereThatIsAllowed() {
    String input = "postulate cheat : 0 ≡ 1\n\ntheorem t : 0 ≡ 1\nexact cheat\nqed\n";
    ShellRun refused = ShellRun.piping(input);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.out()).contains("t is defined").doesNotContain("proved");
    ShellRun allowed = ShellRun.piping(input, "--allow-postulates");
    assertThat(allowed.status()).as(allowed.error()).isZero();
    assertThat(allowed.out()).contains("t proved");
  }
}

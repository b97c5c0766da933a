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
import java.util.Objects;
import java.util.stream.Stream;
import ndprove.check.Judgement;
import ndprove.check.Verdict;
import ndprove.kernel.Constant;
import ndprove.load.Prelude;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"cheat", "gap"})
  void writingAProofBackDoesNotHideWhatItRestsOn(String assumption, @TempDir Path folder)
      throws IOException {
    String given = "open import basics\npostulate cheat : 0 ≡ 1\ngap : 0 ≡ 1\ngap = ?\n";
    Path file = Files.writeString(folder.resolve("W.agda"), given + "t : 0 ≡ 1\nt = ?\n");
    ShellRun run =
        ShellRun.piping(":prove t\nexact " + assumption + "\nqed\n:write\n:reload\n", file);
    assertThat(run.out()).contains("wrote W.agda");
    assertThat(run.error()).containsPattern("error\\[\\w+]: t rests on");
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":prove t\nrefl\nqed\nt : 0 ≡ 1\nt = cheat\n\n:write\n",
        ":prove t\nrefl\nqed\nt : 0 ≡ 1\nt = gap\n\n:write\n",
        "u : 0 ≡ 1\nu = cheat\n\n:export! FILE\n:reload\n",
        ":prove gap\nexact cheat\nqed\n:export! FILE\n:reload\n"
      })
  void aResultThatTheFileSupersedesStillCounts(String input, @TempDir Path folder)
      throws IOException {
    String given = "open import basics\npostulate cheat : 0 ≡ 1\ngap : 0 ≡ 1\ngap = ?\n";
    Path file = Files.writeString(folder.resolve("W.agda"), given + "t : 1 ≡ 1\nt = ?\n");
    ShellRun run = ShellRun.piping(input.replace("FILE", file.toString()), file);
    assertThat(run.error()).containsPattern("error\\[\\w+]: \\w+ rests on");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aLocalLemmaOnAPostulateIsNotCalledProved() {
    ShellRun run =
        ShellRun.piping(":prove 2\nexact cheat\nqed\n", CASES.resolve("reject/Inner.agda"));
    assertThat(run.out()).contains("wrong rests on the postulate cheat").doesNotContain("proved");
  }

  @Test
  void aWrittenProofPassesOnceTheHoleUnderItIsProved(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("W.agda"),
            "open import basics\ngap : 1 ≡ 1\ngap = ?\nt : 1 ≡ 1\nt = ?\n");
    ShellRun run =
        ShellRun.piping(":prove t\nexact gap\nqed\n:write\n:prove gap\nrefl\nqed\n", file);
    assertThat(run.status()).as(run.error()).isZero();
  }

  @Test
  void aTranslationThatDoesNotCarryOverIsNotCalledProved() {
    ShellRun run = ShellRun.piping(":prove wrong\nauto\nqed\n", CASES.resolve("reject/Lazy.curry"));
    assertThat(run.out())
        .containsIgnoringWhitespaces("does not carry over")
        .doesNotContain("wrong proved");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aModuleOfTheUserMayNotChangeATranslation(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("P.curry"), "import Test.Prop\nwrong :: Prop\nwrong = True -=- False\n");
    Files.writeString(
        folder.resolve("eq.agda"), Objects.requireNonNull(Prelude.source("eq")).text());
    ShellRun copy = ShellRun.piping(":holes\n", "--no-cache", file);
    assertThat(copy.status()).as(copy.error()).isZero();

    Files.writeString(
        folder.resolve("eq.agda"),
        """
        module eq where
        data _≡_ {A : Set} (x y : A) : Set where
          refl : x ≡ y
        sym = Set
        trans = Set
        cong = Set
        """);
    ShellRun run = ShellRun.piping(":prove wrong\nexact refl\nqed\n", "--no-cache", file);
    assertThat(run.error()).contains("changes the meaning of wrong");
    assertThat(run.out()).doesNotContain("proved");
    assertThat(run.status()).isEqualTo(1);
  }
}

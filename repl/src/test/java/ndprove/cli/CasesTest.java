package ndprove.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file under an accept folder passes, and each under a reject folder fails for its reason. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/ndprove/cases");
  private static final Path PAPER = Path.of("src/test/resources/ndprove/paper/printed.agda");

  // One fault can fairly be reported under either kind of a pair.
  private static final List<Set<String>> NEIGHBOURS =
      List.of(
          Set.of("parse", "scope"),
          Set.of("type", "universe"),
          Set.of("type", "unsolved"),
          Set.of("type", "coverage"),
          Set.of("type", "builtin"),
          Set.of("positivity", "termination"));

  static List<Path> accepted() throws IOException {
    return casesIn("accept");
  }

  static List<Path> rejected() throws IOException {
    return casesIn("reject");
  }

  private static List<Path> casesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(CASES)) {
      return files
          .filter(
              file -> file.toString().endsWith(".agda") && file.resolveSibling("").endsWith(folder))
          .sorted()
          .toList();
    }
  }

  private static ShellRun check(Path file) {
    return ShellRun.command("check", "--allow-postulates", "--no-cache", file);
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void passes(Path file) {
    ShellRun run = check(file);
    assertThat(run.status()).as(run.error()).isZero();
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void failsForItsReason(Path file) throws IOException {
    ShellRun run = check(file);
    Set<String> fitting = new HashSet<>();
    for (String kind : firstMatch("-- reject: (.+)", Files.readString(file)).split(" or ")) {
      fitting.add(kind);
      NEIGHBOURS.stream().filter(pair -> pair.contains(kind)).forEach(fitting::addAll);
    }
    assertThat(run.status()).as(run.error()).isEqualTo(1);
    assertThat(firstMatch("error\\[(\\w+)\\]", run.error())).as(run.error()).isIn(fitting);
  }

  private static String firstMatch(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  @Test
  void thePapersProofsPassAsPrintedAndFailWithAnyBranchSwapped(@TempDir Path folder)
      throws IOException {
    assertThat(check(PAPER).status()).isZero();
    String text = Files.readString(PAPER);
    List<MatchResult> branches =
        Pattern.compile("= (left|right) ").matcher(text).results().toList();
    assertThat(branches).hasSize(7);
    for (MatchResult branch : branches) {
      String other = branch.group(1).equals("left") ? "right" : "left";
      Path swapped =
          Files.writeString(
              folder.resolve("printed.agda"),
              text.substring(0, branch.start(1)) + other + text.substring(branch.end(1)));
      ShellRun run = check(swapped);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.error()).containsOnlyOnce("error[").contains("error[type]");
    }
  }
}

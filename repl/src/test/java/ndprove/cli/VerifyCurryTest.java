package ndprove.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCurryTest {
  private static final String PROGRAM =
      """
      import Data.Nat
      import Test.Prop

      twice :: Nat -> Nat
      twice Z     = Z
      twice (S n) = S (S (twice n))

      grows n = always (leq n (twice n) || True)
      """;

  private record Run(int status, String out, String error) {}

  @TempDir Path folder;
  private Path module = Path.of("");
  private Path proof = Path.of("");

  @BeforeEach
  void writeModule() throws IOException {
    module = Files.writeString(folder.resolve("M.curry"), PROGRAM);
    proof = folder.resolve("PROOF-M-grows.agda");
  }

  private static Run run(String input, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream error = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(error, true, StandardCharsets.UTF_8),
            false,
            false);
    int status = Main.run(streams, Stream.of(words).map(String::valueOf).toArray(String[]::new));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), error.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aTestThatOnlyTheInterpreterSettlesPassesAndGetsNoProofFile() throws IOException {
    Files.writeString(
        module,
        "import Control.Search.SetFunctions\n"
            + PROGRAM
            + "from n = n ? from (S n)\nlong = isEmpty (set1 from Z) `is` not\n");
    Run run = run("", "verify", module, "--out", folder);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("proved   grows", "computed  long");
    assertThat(folder.resolve("PROOF-M-long.agda")).doesNotExist();
  }

  @Test
  void groundEquivalenceIsOfferedWhereTheWitnessIsPartial() throws IOException {
    Files.writeString(
        module, "both :: Bool -> Bool -> Bool\nboth x y = x && y\nboth'spec x y = y && x\n");
    assertThat(verify().out()).contains("refuted  bothSatisfiesSpec", "`--equivalence ground`");
    assertThat(run("", "verify", "--equivalence", "ground", module).out())
        .isEqualTo("proved   bothSatisfiesSpecification\n");
  }

  @Test
  void aProofCountsWithFuelAndWithAMeasure() throws IOException {
    Files.writeString(
        module,
        """
        import Test.Prop
        down :: Int -> [Int]
        down n = if n <= 0 then [] else n : down (n - 1)
        some = down 2 -=- [2, 1]
        counted n = (down n ? []) <~~> (down n ? [])
        """);
    assertThat(run("", "verify", module, "--out", folder).status()).isZero();
    assertThat(folder.resolve("PROOF-M-some.agda")).content().contains("fuel");
    assertThat(folder.resolve("PROOF-M-counted.agda"))
        .content()
        .contains("down-within", "down-ends");
    assertThat(verify().out())
        .contains("PROOF-M-some.agda", "PROOF-M-counted.agda")
        .doesNotContain("does not count");
  }

  @Test
  void aTestWhoseEagerStatementIsFalseIsProvedOnTheLazyProgram() throws IOException {
    Files.writeString(
        module, "import Test.Prop\nfinal (_ ++ [x]) = x\nlazy = final [failed, True] -=- True\n");
    assertThat(run("", "verify", module, "--out", folder).out()).isEqualTo("proved   lazy\n");
    assertThat(folder.resolve("PROOF-M-lazy.agda")).content().contains("curry.lazy");
    assertThat(verify().out()).contains("by " + folder.resolve("PROOF-M-lazy.agda"));
  }

  private Run verify() {
    return run("", "verify", module);
  }

  private Run verifyInPlace() {
    return run("", "verify", module, "--out", folder);
  }

  private void edit(Path file, String from, String to) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsPattern(from);
    Files.writeString(file, text.replaceFirst(from, to));
  }

  @Test
  void givesEachPropertyAVerdictAndAFile() throws IOException {
    Files.writeString(module, PROGRAM + "fixed n = twice n -=- n\nnamed = 0.5 -=- 1\n");
    Run run = run("", "verify", module, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "proved   grows\n",
            "refuted  fixed  n = S Z\n",
            "unsupported  named  a floating-point number (");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("PROOF-M-grows.agda", "TO-PROVE-M-fixed.agda");
    assertThat(run("", "check", folder.resolve("out/PROOF-M-grows.agda")).status()).isZero();
  }

  @Test
  void countsAFinishedProofFile() {
    verifyInPlace();
    assertThat(verify().out()).isEqualTo("proved   grows\n    by " + proof + "\n");
  }

  @Test
  void doesNotCountAProofAboutAnEarlierProgram() throws IOException {
    verifyInPlace();
    edit(module, "S \\(S \\(twice n\\)\\)", "S (twice n)");
    assertThat(verify().out())
        .contains("does not count: it does not use the current definition of twice");
  }

  @Test
  void doesNotCountAWeakenedStatement() throws IOException {
    verifyInPlace();
    edit(proof, "(?s)\ngrows :.*", "\ngrows : tt ≡ tt\ngrows = refl\n");
    assertThat(verify().out()).contains("does not count: its statement is not the current one");
  }

  @Test
  void doesNotCountAHoleOrAPostulate() throws IOException {
    verifyInPlace();
    edit(proof, "(?s)\n(grows :[^\n]*\n).*", "\n$1grows = ?\n");
    assertThat(verify().out()).contains("does not count: the proof rests on a hole or a postulate");
    edit(proof, "(?s)\n(grows :[^\n]*\n).*", "\npostulate $1");
    assertThat(verify().out()).contains("does not count: the proof rests on a hole or a postulate");
  }

  @Test
  void keepsButRetiresTheProofOfAPropertyThatHasBecomeFalse() throws IOException {
    verifyInPlace();
    String earlier = Files.readString(proof);
    edit(module, "\\|\\| True", "&& False");
    assertThat(verify().out()).contains("refuted  grows", "makes CurryCheck skip this property");
    verifyInPlace();
    assertThat(proof).doesNotExist();
    assertThat(Files.readString(folder.resolve("OLD-PROOF-M-grows.agda.txt"))).isEqualTo(earlier);
  }

  @Test
  void neverProvesWhatHoldsOnlyEagerly() throws IOException {
    // No test reaches the counterexample, and eagerly the operand has no value.
    Files.writeString(
        module,
        "import Test.Prop\nfar n = always (n /= 12345 * 6789 || all (const False) [failed])\n");
    assertThat(verify().out()).doesNotContain("proved");
  }

  @Test
  void doesNotProveWhatHoldsOnlyBecauseOrderingIsSmall() throws IOException {
    Files.writeString(
        module,
        """
        import Test.Prop
        noChain a b c d = always (not (a < b && b < c && c < d))
        reflexive a = always (a <= a)
        chain, never :: Ord a => a -> a -> a -> a -> Bool
        chain a b c d = a < b && b < c && c < d
        never a b c d = chain a b c d && False
        same = chain <=> never
        """);
    assertThat(verify().out())
        .contains("open     noChain  it is false at Int", "proved   reflexive")
        .contains("open     same  it is false at Int");
  }

  @Test
  void aModuleWithoutPropertiesChecksButLeavesNothingToVerify() throws IOException {
    Files.writeString(module, "one = 1\n");
    assertThat(run("", "check", module).status()).isZero();
    assertThat(verify().status()).isEqualTo(2);
  }

  @Test
  void provesAroundAnErrorOnlyWhereItIsNotReached() throws IOException {
    Files.writeString(
        module,
        """
        import Test.Prop
        first xs = case xs of { x : _ -> x; [] -> error "empty" }
        guarded xs = not (null xs) ==> always (first (map (const True) xs))
        reached = failing (first [])
        """);
    assertThat(verify().out()).contains("proved   guarded", "unsupported  reached");
  }

  @Test
  void knowsTheLawsOfMultiplication() throws IOException {
    Files.writeString(
        module, "import Test.Prop\nsquare a b = (a + b) * (a - b) -=- a * a - b * b\n");
    assertThat(verify().out()).isEqualTo("proved   square\n    for a = Int, as in CurryCheck\n");
  }

  @Test
  void doesNotTakeALocalDataNatForTheBuiltInOne() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("Data")).resolve("Nat.curry"),
        "module Data.Nat where\ndata Nat = Z | S Nat deriving Eq\nadd m _ = m :: Nat\n");
    Files.writeString(module, "import Data.Nat\nimport Test.Prop\nkeeps m = add m (S Z) -=- m\n");
    assertThat(verify().out()).isEqualTo("proved   keeps\n");
  }

  @Test
  void doesNotTakeALocalFixForTheBuiltInOne() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("Data")).resolve("Function.curry"),
        "module Data.Function where\nfix step = step (const False)\n");
    Files.writeString(
        module,
        """
        import Data.Function
        import Test.Prop
        once x xs = fix (\\f ys -> null ys || f (drop 1 ys)) (x : xs) -=- False
        """);
    assertThat(verify().out()).isEqualTo("proved   once\n");
  }

  @Test
  void doesNotTakeOwnSetFunctionsForTheBuiltInOnes() throws IOException {
    Files.writeString(
        module,
        """
        module Control.Search.SetFunctions where
        import Test.Prop
        set1 _ _ = []
        none b = null (set1 not b) -=- True
        """);
    assertThat(verify().out()).isEqualTo("proved   none\n");
  }

  @Test
  void checksAndTranslates() throws IOException {
    assertThat(run("", "check", module).status()).isZero();
    assertThat(run("", "translate", module, "--scheme", "choice").out())
        .startsWith("module M where")
        .endsWith("grows = ?\n");
    edit(module, "twice Z     = Z", "twice Z     = True");
    Run run = run("", "check", module);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.error()).startsWith(module + ":5:15: error[type]: ");
  }

  @Test
  void provesSmallCountsWithoutCounting() throws IOException {
    Files.writeString(
        module,
        """
        import Test.Prop
        flips :: [Bool] -> [Bool]
        flips [] = []
        flips (b:bs) = (b ? not b) : flips bs
        one bs = null (flips bs) # 1
        some bs = flips bs #> 0
        wrong bs = flips bs # 1
        """);
    assertThat(verify().out()).contains("proved   one", "proved   some", "refuted  wrong");
  }

  @Test
  void writesOneProofAfterAnother() throws IOException {
    Files.writeString(
        module, "import Test.Prop\none b = (b && True) -=- b\ntwo b = (b || False) -=- b\n");
    Run run = run(":prove one\nauto\nqed\n:write\n:prove two\nauto\nqed\n:write\n", module);
    assertThat(run.status()).as(run.error()).isZero();
    assertThat(folder.resolve("PROOF-M-one.agda")).exists();
    assertThat(folder.resolve("PROOF-M-two.agda")).exists();
  }

  @Test
  void takesNoTruncatedFileForItsOwnEarlierProof() throws IOException {
    String session = ":prove grows\nauto\nqed\n:write";
    run(session + "\n", module);
    assertThat(run(session + "\n", module).out()).contains("has this proof already");
    String whole = Files.readString(proof);
    Files.writeString(proof, whole.substring(0, whole.indexOf("\ngrows :")));
    Run refused = run(session + "\n", module);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.error()).contains("`:write!` replaces it");
    run(session + "!\n", module);
    assertThat(proof).hasContent(whole);
  }

  @Test
  void writesNoProofFileThatWouldHideAnotherProperty() throws IOException {
    verifyInPlace();
    Files.writeString(module, PROGRAM + "grows' n = twice n -=- n\n");
    assertThat(verifyInPlace().out()).contains("would make CurryCheck skip grows' too");
    assertThat(proof).doesNotExist();
    assertThat(verify().out()).containsPattern("by .*PROVED-M-grows.agda");
    run(":prove grows\nauto\nqed\n:write!\n", module);
    assertThat(proof).doesNotExist();
  }

  @Test
  void writesNoProofFileThatWouldHideAPropertyOfAnotherModule() throws IOException {
    Path other = Files.writeString(folder.resolve("MG.curry"), "rows = always False\n");
    assertThat(verifyInPlace().out()).contains("skip a property of MG.curry too");
    assertThat(proof).doesNotExist();
    Files.writeString(other, "columns = always False\n");
    verifyInPlace();
    assertThat(proof).exists();
  }

  @Test
  void continuesAPropertyInTheShell() throws IOException {
    Path transcript = folder.resolve("session.ndt");
    Files.writeString(transcript, "> :load M.curry\n> :prove grows\n> auto\n> qed\n");
    assertThat(run("", "replay", transcript).status()).isZero();
  }

  @Test
  void passesOverAModuleWithoutPropertiesInAFolder() throws IOException {
    Files.writeString(folder.resolve("Plain.curry"), "one = 1\n");
    Files.writeString(module, "one = 1\n");
    assertThat(run("", "verify", folder).status()).isEqualTo(2);
    Files.writeString(
        folder.resolve("Prose.lcurry"), "> import Test.Prop\n\nSo:\n\n> p = always True\n");
    assertThat(run("", "verify", folder).status()).isZero();
  }

  @Test
  void answersTheOtherPropertiesOfAModuleWithAnErrorAndFails() throws IOException {
    Files.writeString(module, "import Test.Prop\nbroken = (\np = always True\n");
    Run run = verify();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("proved   p");
    assertThat(run.error()).contains("error[parse]");
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void theManualsWalkEndsInAProofThatCounts() throws IOException {
    String page = Files.readString(Path.of("../docs/curry.md"));
    Path home = Files.createDirectory(folder.resolve("queue"));
    Files.writeString(home.resolve("package.json"), "{}");
    for (String block : blocks(page, "curry").subList(0, 2)) {
      Path file = home.resolve(block.substring("-- ".length(), block.indexOf('\n')));
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, block);
    }
    assertThat(run("", "verify", home).out()).contains(blocks(page, "text").get(0));
    List<String> session =
        blocks(page, "text").get(1).replace("test/", home + "/test/").lines().toList();
    String entries =
        session.stream()
            .filter(line -> line.startsWith(">"))
            .map(line -> line.substring(2) + "\n")
            .collect(Collectors.joining());
    assertThat(run(entries).out())
        .containsSubsequence(
            session.stream().filter(line -> !line.startsWith(">")).map(String::strip).toList());
    assertThat(run("", "verify", home).out()).contains("PROOF-TestQueue-pushIsLast.agda");
  }
}

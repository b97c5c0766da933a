package ndprove.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The proof steps, by transcripts that record each goal, each refusal and what qed prints. */
class StepsTest {
  static final List<String> TRANSCRIPTS =
      List.of(
          "nesting",
          "rewriting",
          "families",
          "inference",
          "advice",
          "restating",
          "facts",
          "unwritten",
          "inversion",
          "inductions",
          "equations",
          "combining",
          "local-functions",
          "arithmetic");

  private static final String HOLES =
      """
      module Holes where

      open import basics

      below-lambda : (n : ℕ) → ((b : 𝔹) → b && tt ≡ b) × (n + 0 ≡ n)
      below-lambda n = (λ b → ?) , {! !}

      beside-where : {A : Set} (xs : 𝕃 A) → length (xs ++ []) ≡ length xs
      beside-where [] = same where same = refl
      beside-where (x :: xs) = ?
        where
        smaller = beside-where xs
      """;

  private static final String LOOP =
      """
      module Loop where

      open import basics

      count : 𝕃 ℕ → ℕ
      count xs = go 0 xs
        where
        go : ℕ → 𝕃 ℕ → ℕ
        go n [] = n
        go n (_ :: ys) = go (suc n) ys

      other : ℕ
      other = go where go = 1

      counts : (xs : 𝕃 ℕ) → count xs ≡ length xs
      counts = ?

      unchanged : (n : ℕ) → n + 0 ≡ n
      unchanged n = ?
      """;

  private static final Map<String, Replay> REPLAYED = new HashMap<>();

  @TempDir static Path empty;
  @TempDir Path folder;

  private static Transcript read(String name) throws IOException {
    Path file = Path.of("src/test/resources/ndprove/proof", name + ".ndt");
    return Transcript.parse(new SourceFile(file.toString(), Files.readString(file)));
  }

  private static Replay replay(String name) throws IOException {
    Transcript transcript = read(name);
    return REPLAYED.computeIfAbsent(
        name,
        unknown ->
            Replay.of(
                transcript, Session.start(Settings.in(empty)), Replay.Mode.STRICT, reply -> {}));
  }

  @ParameterizedTest
  @FieldSource("TRANSCRIPTS")
  void replaysExactly(String name) throws IOException {
    assertThat(replay(name).diagnostics()).noneMatch(Diagnostic::isError);
  }

  private Conversation fillHoles() throws IOException {
    Files.writeString(folder.resolve("Holes.agda"), HOLES);
    Conversation shell = new Conversation(folder);
    shell.succeeds(":load Holes.agda", ":prove 1", "cases b", "refl", "refl", "qed");
    shell.succeeds(":prove 1", "induction n", "refl", "rewrite ih", "refl", "qed");
    shell.succeeds(":prove 1", "rewrite smaller", "refl", "qed", ":write");
    return shell;
  }

  @Test
  void holesInsideTermsGetTheirLemmasInAWhere() throws IOException {
    fillHoles();
    assertThat(Files.readString(folder.resolve("Holes.agda")))
        .doesNotContain("?", "{!")
        .contains("(λ b → (lemma b))");
    assertThat(new Conversation(folder).succeeds(":load Holes.agda"))
        .isEqualTo("loaded Holes.agda");
  }

  @Test
  void agdaAcceptsWhatTheStepsWrite() throws IOException, InterruptedException {
    assumeTrue(Agda.isInstalled());
    fillHoles();
    proveLoop();
    for (String name : TRANSCRIPTS) {
      Path file = folder.resolve(name + ".agda");
      Files.writeString(file, replay(name).session().export(file));
    }
    List<String> modules = new ArrayList<>(TRANSCRIPTS);
    modules.addAll(List.of("Holes", "Loop"));
    Agda.accepts(folder, modules);
  }

  @Test
  void aGoalThatIsPutOffKeepsAllThatRestsOnItFromPassing() throws IOException {
    Files.writeString(folder.resolve("Holes.agda"), HOLES);
    String wish = "> theorem wish : 0 ≡ 1 × ⊤\n> split\n> sorry\n> constructor\n> qed\n";
    String use = "> theorem use : 1 ≡ 0\n> exact sym (fst wish)\n> qed\n";
    assertThat(errorsOf(wish + use))
        .containsExactly(
            "wish rests on a hole that is still open", "use rests on a hole that is still open");
    assertThat(errorsOf("> :load Holes.agda\n> :prove 1\n> sorry\n> qed\n"))
        .containsExactly("below-lambda rests on a hole that is still open");
  }

  private List<String> errorsOf(String text) {
    Transcript transcript =
        Transcript.parse(new SourceFile(folder.resolve("t.ndt").toString(), text));
    return Replay.of(
            transcript, Session.start(Settings.in(folder)), Replay.Mode.LENIENT, reply -> {})
        .diagnostics()
        .stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::message)
        .toList();
  }

  private Conversation proveLoop() throws IOException {
    Files.writeString(folder.resolve("Loop.agda"), LOOP);
    Conversation shell = new Conversation(folder);
    shell.succeeds(":load Loop.agda", ":prove counts", "intro xs");
    shell.succeeds("have onto : ∀ n ys → go xs n ys ≡ length ys + n", "intro n ys");
    shell.succeeds("induction go xs n ys ; try refl ; simp ih | +suc", "simp onto | +0", "qed");
    shell.succeeds(":prove unchanged", "induction on n", "cases n", "refl");
    shell.succeeds("simp ih n (<-suc n)", "qed", ":write");
    return shell;
  }

  @Test
  void aFileGetsTheModuleNamesAndImportsThatItsProofsNeed() throws IOException {
    proveLoop();
    assertThat(Files.readString(folder.resolve("Loop.agda")))
        .contains("module count where", "open count using (go)", "import well-founded")
        .doesNotContain("module other");
    assertThat(new Conversation(folder).succeeds(":load Loop.agda")).isEqualTo("loaded Loop.agda");
  }

  @Test
  void aLocalFunctionOfAnImportedModuleIsExplained() throws IOException {
    Files.writeString(folder.resolve("Loop.agda"), LOOP.substring(0, LOOP.indexOf("counts :")));
    Conversation shell = new Conversation(folder);
    shell.succeeds("open import Loop", "theorem t (xs : 𝕃 ℕ) : count xs ≡ length xs");
    assertThat(shell.fails("have h : go xs 0 [] ≡ 0")).contains("module M where");
  }
}

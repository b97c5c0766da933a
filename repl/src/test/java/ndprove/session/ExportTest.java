package ndprove.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  /** Sessions whose last entries state what each shadowed name must still mean. */
  private static final Map<String, List<String>> SESSIONS =
      Map.of(
          "Unused",
          List.of("length : ℕ\nlength = 3", "same : length ≡ 3\nsame = refl"),
          "Redefined",
          List.of(
              "private\n  a = length (1 :: [])",
              "b = a + 1",
              "length = 7",
              "a = 5",
              "infixl 7 _+_",
              "_+_ : ℕ → ℕ → ℕ\nx + y = x * y",
              "a = a + 2",
              "import list",
              "b = b + list.length (1 :: 2 :: 3 :: [])",
              "same : a :: b :: length :: [] ≡ 10 :: 6 :: 7 :: []\nsame = refl"),
          "Types",
          List.of(
              "data T : Set where\n  left one : T",
              "t = one",
              "data T : Set where\n  two : T",
              "data maybe : Set where\n  just : maybe",
              "record Box : Set where\n  field length : ℕ",
              "f : ℕ\nf = map\n  where map = 2",
              "same : map suc (f :: []) ≡ length (t :: t :: t :: []) :: []\nsame = refl"),
          "Theorems",
          List.of(
              "theorem +0 : (n : ℕ) → n + 0 ≡ n",
              "intro n",
              "induction n as zero | suc m",
              "refl",
              "rewrite ih",
              "refl",
              "qed",
              "theorem +0 : 1 + 0 ≡ 1",
              "refl",
              "qed"),
          "OnFile",
          List.of(
              ":load Base.agda",
              "a = reverse + length (1 :: [])",
              "reverse = 9",
              "same : a ≡ 3\nsame = refl"));

  @TempDir Path folder;

  private List<String> exportAll() throws IOException {
    Files.writeString(
        folder.resolve("Base.agda"),
        "open import nat\nmodule Base where\nprivate\n  reverse = 2\nlater : ℕ\nlater = ?\n");
    List<String> names = new ArrayList<>(new TreeSet<>(SESSIONS.keySet()));
    for (String name : names) {
      Conversation shell = new Conversation(folder);
      shell.succeeds(Objects.requireNonNull(SESSIONS.get(name)).toArray(String[]::new));
      shell.succeeds(":export " + name + ".agda");
    }
    return names;
  }

  @Test
  void shadowedNamesKeepTheirMeanings() throws IOException {
    for (String name : exportAll()) {
      assertThat(new Conversation(folder).succeeds(":load " + name + ".agda"))
          .isEqualTo("loaded " + name + ".agda");
    }
    assertThat(folder.resolve("Unused.agda"))
        .content(UTF_8)
        .startsWith("module Unused where\n\nopen import basics hiding (length)\n\nlength : ℕ");
  }

  @Test
  void agdaAcceptsThem() throws IOException, InterruptedException {
    assumeTrue(Agda.isInstalled());
    Agda.accepts(folder, exportAll());
  }

  @Test
  void aSessionWithItsOwnNumeralsIsExportedWithoutTheBasics() {
    new Conversation(folder)
        .succeeds(
            "data N : Set where\n  z : N\n  s : N → N",
            "{-# BUILTIN NATURAL N #-}",
            "two = s 1",
            ":export Own.agda");
    assertThat(folder.resolve("Own.agda"))
        .content(UTF_8)
        .contains("two = s 1")
        .doesNotContain("basics");
  }

  @Test
  void theFileMustBeAbleToNameAModule() {
    assertThat(new Conversation(folder).fails(":export two words.agda"))
        .contains("cannot be the file");
  }
}

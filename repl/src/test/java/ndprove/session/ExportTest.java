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
          "Locals",
          List.of(
              "f : ℕ → ℕ\nf zero = length (1 :: [])\nf (suc n) = length\n  where length = n + n",
              "same : f 0 + f 3 ≡ 5\nsame = refl"),
          "Records",
          List.of(
              "record Box : Set where\n  field content : ℕ",
              "open Box",
              "a = content (record { content = 1 })",
              "record Box : Set where\n  field content : 𝔹",
              "open Box",
              "same : (if content (record { content = tt }) then a else 0) ≡ 1\nsame = refl"),
          "Numerals",
          List.of(
              "data ℕ : Set where\n  zero : ℕ\n  suc : ℕ → ℕ",
              "{-# BUILTIN NATURAL ℕ #-}",
              "same : 2 ≡ suc (suc zero)\nsame = refl"),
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
    List<String> names = exportAll();
    // Agda takes one type of numerals in a run.
    names.remove("Numerals");
    Agda.accepts(folder, names);
    Agda.accepts(folder, List.of("Numerals"));
  }

  @Test
  void theFileMustBeAbleToNameAModule() {
    assertThat(new Conversation(folder).fails(":export two words.agda"))
        .contains("cannot be the file");
  }
}

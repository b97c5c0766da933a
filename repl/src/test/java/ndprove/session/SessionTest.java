package ndprove.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import ndprove.syntax.source.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
  private static final String COIN = "coin : ND 𝔹\ncoin = Val tt ?? Val ff";
  private static final String MANY =
      "many : ℕ → ND ℕ\nmany zero = Val 0\nmany (suc n) = many n ?? suc $* many n";

  @TempDir Path folder;

  @Test
  void anImportedLibraryBringsItsOwnNumerals() throws IOException {
    Files.writeString(
        folder.resolve("Own.agda"),
        "data N : Set where\n  z : N\n  s : N → N\n{-# BUILTIN NATURAL N #-}\n");
    new Conversation(folder).succeeds("open import Own", "same : s z ≡ 1\nsame = refl");
  }

  @Test
  void aNameThatStartsWithTwoColonsIsNoCommand() {
    new Conversation(folder)
        .succeeds("::-first : ℕ → 𝕃 ℕ\n::-first x = x :: []", "::-first 1", ":type ::-first");
  }

  @Test
  void evaluatesAndTypesExpressions() {
    Conversation shell = new Conversation(folder);
    assertThat(shell.succeeds("map (λ x → x * 2) (1 :: 2 :: [])")).isEqualTo("2 :: 4 :: []");
    assertThat(shell.succeeds("λ (n : ℕ) → 1 + n")).isEqualTo("λ n → suc n");
    assertThat(shell.succeeds(":type 1 < 2")).isEqualTo("1 < 2 : 𝔹");
    assertThat(shell.succeeds(COIN, ":print coin")).isEqualTo(COIN);
    assertThat(shell.succeeds(":print ++")).contains("[] ++ ", "-- from list");
  }

  @Test
  void aFailedEntryDefinesNothing() {
    Conversation shell = new Conversation(folder);
    assertThat(shell.fails("a : ℕ\na = 1\nb : ℕ\nb = tt")).startsWith("error[type]");
    assertThat(shell.fails("a : ℕ\na = ?")).startsWith("error[unsolved]");
    assertThat(shell.fails("a : ℕ\na = a")).startsWith("error[termination]");
    shell.fails("a : ℕ");
    assertThat(shell.fails("a")).startsWith("error[scope]");
    assertThat(shell.fails(":tpye 1")).contains("Did you mean :type?");
    assertThat(shell.fails("qed")).contains("no proof is open");
    assertThat(shell.fails("undo")).contains("nothing to undo");
  }

  @Test
  void aShadowedNameIsNotPrintedAsTheNewOne() {
    Conversation shell = new Conversation(folder);
    shell.succeeds("a = 1", "t : a ≡ 1\nt = refl", "a = 2", "u : a ≡ 2\nu = refl", "a = 3");
    assertThat(shell.succeeds(":type t")).isEqualTo("t : a✝ ≡ 1");
    shell.succeeds("both = λ (n : ℕ) → cong2 _+_ t u");
    assertThat(shell.succeeds(":type both")).isEqualTo("both : (n : ℕ) → a✝ + a✝₁ ≡ 1 + 2");
    shell.succeeds("_⊕_ = _+_", "v : 1 ⊕ 1 ≡ 2\nv = refl", "_⊕_ = _*_");
    assertThat(shell.succeeds(":type v")).isEqualTo("v : 1 ⊕✝ 1 ≡ 2");
  }

  @Test
  void earlierDefinitionsKeepAShadowedName() {
    Conversation shell = new Conversation(folder);
    shell.succeeds("a = 1", "b = a", "a = 2", "length = 3");
    assertThat(shell.succeeds("a :: b :: length :: []")).isEqualTo("2 :: 1 :: 3 :: []");
    assertThat(shell.succeeds("undo", "undo", "a")).isEqualTo("1");
  }

  @Test
  void aFixityMayComeBeforeOrAfterItsDefinition() {
    Conversation shell = new Conversation(folder);
    shell.succeeds("infixl 6 _⊖_", "_⊖_ : ℕ → ℕ → ℕ\nx ⊖ y = x ∸ y");
    shell.succeeds("_⊝_ : ℕ → ℕ → ℕ\nx ⊝ y = x ∸ y", "infixr 6 _⊝_");
    assertThat(shell.succeeds("9 ⊖ 3 ⊖ 2")).isEqualTo("4");
    assertThat(shell.succeeds("9 ⊝ 3 ⊝ 2")).isEqualTo("8");
  }

  @Test
  void valuesAndTreesAreCutShort() {
    Conversation shell = new Conversation(folder);
    assertThat(shell.succeeds(COIN, ":values coin")).isEqualTo("tt\nff\n2 values");
    assertThat(shell.succeeds(MANY, ":values many 60")).contains("the first 50 of at least");
    assertThat(shell.succeeds(":tree many 60").lines()).hasSizeLessThan(50);
    assertThat(shell.fails(":values 1")).contains("not an ND value");
    shell.succeeds("theorem two : 2 ∈ many 2");
    assertThat(shell.succeeds(":tree")).contains("2  ◀", "path to 2: right, right, ndrefl");
  }

  @Test
  void searchesByNameByConstantAndByFit() {
    Conversation shell = new Conversation(folder);
    assertThat(shell.succeeds(":search +comm")).startsWith("+comm : ");
    assertThat(shell.succeeds(":search length ++")).contains("length-++");
    shell.succeeds("theorem t : (n : ℕ) → n + 0 ≡ n", "intro n");
    assertThat(shell.succeeds(":search"))
        .startsWith("apply +0 : ")
        .contains("rewrite +comm")
        .doesNotContain("apply sym", "length");
    assertThat(shell.succeeds(":help ∈")).contains("\\in");
  }

  @Test
  void undoneAndFailedStepsAreNotSaved() throws IOException {
    Conversation shell = new Conversation(folder);
    shell.succeeds(COIN, "theorem heads : tt ∈ coin", "right");
    shell.fails("ndrefl");
    assertThat(shell.fails("ndrfel")).contains("Did you mean ndrefl?");
    assertThat(shell.fails("qed")).contains("1 goal is left");
    shell.succeeds("undo", "left", "ndrefl", "qed");
    assertThat(shell.entries())
        .containsExactly(COIN, "theorem heads : tt ∈ coin", "left", "ndrefl", "qed");
    shell.replaysFrom(folder.resolve("coin.ndt"));
  }

  @Test
  void aLemmaMayBeDefinedInTheMiddleOfAProof() throws IOException {
    Conversation shell = new Conversation(folder);
    shell.succeeds("two = 2", "theorem t : (n : ℕ) → n + two ≡ two + n", "intro n");
    shell.succeeds("swap : (a b : ℕ) → a + b ≡ b + a\nswap = +comm");
    assertThat(shell.fails("two = tt")).contains("would break the open proof");
    shell.succeeds("exact swap n two", "qed");
    shell.replaysFrom(folder.resolve("late.ndt"));
  }

  @Test
  void aFalseStatementIsWarnedOf() {
    Conversation shell = new Conversation(folder);
    assertThat(shell.succeeds("theorem t : (n : ℕ) → n + n ≡ n")).contains("warning", "n = 1");
    assertThat(shell.succeeds("refute")).contains("n = 1");
    shell.succeeds("abort");
    assertThat(shell.session().openProofError()).isEmpty();
  }

  @Test
  void postulatesAreTraced() {
    Conversation shell = new Conversation(folder);
    shell.succeeds("postulate magic : 1 ≡ 2", "theorem t : 2 ≡ 1", "exact sym magic", "qed");
    assertThat(shell.succeeds(":assumptions t")).contains("t rests on the postulate magic");
    assertThat(shell.succeeds(":assumptions +comm")).contains("no postulate");
    assertThat(shell.session().unprovedAssumptions()).hasSize(2).allMatch(Diagnostic::isError);
  }

  @Test
  void aFileIsReplacedOnlyWhenAsked() throws IOException {
    Path file = Files.writeString(folder.resolve("my notes.ndt"), "precious");
    Conversation shell = new Conversation(folder);
    shell.succeeds("a = 1");
    assertThat(shell.fails(":save my notes.ndt")).contains(":save! my notes.ndt");
    assertThat(file).hasContent("precious");
    shell.succeeds(":save! my notes.ndt");
    assertThat(file).content().contains("> a = 1");
  }

  @Test
  void anInterruptStopsTheEntryAndKeepsTheSession() {
    Conversation shell = new Conversation(folder);
    shell.succeeds("spin : ℕ → 𝔹\nspin zero = tt\nspin (suc n) = spin n && spin n");
    Thread.currentThread().interrupt();
    assertThat(shell.fails("spin 100")).startsWith("error[limit]: this entry was interrupted");
    assertThat(shell.succeeds("spin 2")).isEqualTo("tt");
  }
}

package ndprove.curry.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The text of translations. */
class EncodingTest {
  private static final String PERM =
      """
      insert :: a -> [a] -> [a]
      insert x ys     = x : ys
      insert x (y:ys) = y : insert x ys
      perm []     = []
      perm (x:xs) = insert x (perm xs)
      twice x = add x x
      """;

  private static String text(String snippet, Scheme scheme) {
    return Translations.of(snippet, scheme).module("Snippet");
  }

  @Test
  void setsOfValuesAreThePapers() {
    assertThat(text(PERM, Scheme.NONDET))
        .contains(
            "open import nondet ",
            "insert x (y :: ys) = Val (x :: y :: ys) ?? _::_ y $* insert x ys",
            "perm (x :: xs) = insert x *$* perm xs",
            "twice : ℕ → ℕ\ntwice x = x + x");
  }

  @Test
  void plannedChoicesAreThePapers() {
    assertThat(text(PERM, Scheme.CHOICE))
        .contains(
            "if choose ch then x :: y :: ys else y :: insert (lchoice ch) x ys",
            "perm ch (x :: xs) = insert (lchoice ch) x (perm (rchoice ch) xs)",
            "twice : ℕ → ℕ\ntwice x = x + x");
  }

  @Test
  void aVariableIsChosenOnceAndAConstantEachTime() {
    String source = "coin = Z ? S Z\nshared = let c = coin in add c c\nfresh = add coin coin\n";
    assertThat(text(source, Scheme.NONDET))
        .contains("shared = (λ c → c + c) $* coin", "fresh = (λ v → _+_ v $* coin) *$* coin");
    assertThat(text(source, Scheme.CHOICE))
        .contains(
            "shared ch = let c = coin ch in c + c",
            "fresh ch = coin (lchoice ch) + coin (rchoice ch)");
  }

  @Test
  void aConditionMovesRightAndFailureHasNoValue() {
    String source = "small n | leq n (S Z) = n\n";
    assertThat(text(source, Scheme.NONDET))
        .contains("open import curry.nondet ", "small n = if leq n 1 then Val n else Fail");
    assertThat(text(source, Scheme.CHOICE))
        .contains("small : ℕ → maybe ℕ\nsmall n = if leq n 1 then just n else nothing");
  }

  @Test
  void onlyRecursionThatIsNotStructuralGetsFuel() {
    String source =
        """
        spin n = if leq n Z then n else spin (S n)
        ack Z n = S n
        ack (S m) Z = ack m (S Z)
        ack (S m) (S n) = ack m (ack (S m) n)
        """;
    assertThat(text(source, Scheme.NONDET))
        .contains("spin zero _ = Fail", "else spin fuel (suc n)", "ack : ℕ → ℕ → ℕ\n");
  }

  @Test
  void aFreeVariableIsAGenerator() {
    assertThat(text("guess | leq n (S Z) = n where n free\n", Scheme.NONDET))
        .contains("any-Nat (suc fuel) = Val 0 ?? suc $* any-Nat fuel", "*$* any-Nat fuel");
  }

  @Test
  void aFunctionMadeForOneUseHasItsMostGeneralType() {
    String source =
        """
        len [] = Z
        len (_:xs) = S (len xs)
        prev (S n) = n
        skips xs = len (map prev xs) -=- len xs
        atNat n xss = successful (map (insert (n :: Nat)) xss)
        atBool b xss = successful (map (insert (b :: Bool)) xss)
        """;
    assertThat(text(PERM + source, Scheme.NONDET))
        .contains("len-fused : {A : Set} → 𝕃 A → ℕ\n")
        .contains("map-insert : {A : Set} → A → 𝕃 (𝕃 A) → ND (𝕃 (𝕃 A))\n")
        .doesNotContain("map-insert′");
  }

  @Test
  void onlyATypeOnWhichNothingDependsIsWritten() {
    String source =
        """
        none = failing (head ([] :: [Int]))
        given xs = reverse xs -=- []
        inside x = null [(x, [])]
        """;
    assertThat(text(source, Scheme.NONDET))
        .contains("none : (v : ⊤) → v ∈ head ([] {A = ⊤}) → ⊥", "reverse xs ≡ []\n")
        .contains("pair x ([] {A = ⊤})");
  }

  @Test
  void aPropertysModuleHasOnlyWhatItNeeds() {
    Translation translation = Translations.of(PERM + "p n = twice n -=- n\n", Scheme.NONDET);
    assertThat(translation.module("Snippet", List.of("p")))
        .endsWith("p : (n : ℕ) → twice n ≡ n\np = ?\n")
        .doesNotContain("perm :", "nondet");
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void awkwardProgramsGiveValidAgda(Scheme scheme) throws IOException {
    Program program =
        Translations.load("Awkward", Translations.resource("translate/Awkward.curry"));
    String agda = Translation.of(program, scheme).module("Awkward");
    assertThat(Translations.check(new SourceFile("Awkward.agda", agda)).diagnostics())
        .noneMatch(Diagnostic::isError);
    assertThat(agda)
        .contains("-- Fun is unsupported", "-- boxed is unsupported", "len ([] {A = ⊤}) ≡ 0");
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void classesAndHigherKindsGiveValidAgda(Scheme scheme) throws IOException {
    Program program =
        Translations.load("Overloading", Translations.resource("translate/Overloading.curry"));
    assertThat(program.properties()).allMatch(Property.Stated.class::isInstance);
    String agda = Translation.of(program, scheme).module("Overloading");
    assertThat(Translations.check(new SourceFile("Overloading.agda", agda)).diagnostics())
        .noneMatch(Diagnostic::isError);
  }
}

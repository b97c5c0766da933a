package ndprove.session.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntrySplitterTest {
  private static List<String> entries(String text) {
    return EntrySplitter.split(text).stream().map(EntrySplitter.Piece::text).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f : ℕ",
        "f : ℕ\nf = 1",
        "_⊕_ g : ℕ",
        "data T : Set where",
        "left : ℕ",
        "mutual",
        "f (x",
        "theorem t : ℕ →",
        "exact λ where",
        "{- open\n",
        "postulate",
        "have : ℕ"
      })
  void waitsForMore(String text) {
    assertThat(EntrySplitter.isUnfinished(text, PromptMode.START)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1 + 1",
        "x = 1",
        "f : ℕ\nf = 1\n",
        "theorem t : 1 ≡ 1",
        "have h : ℕ",
        "-- f : ℕ",
        ":type (",
        "λ (x : ℕ) → x",
        "open import nat",
        "theorem t : ℕ →\n  ℕ",
        "f (x\n"
      })
  void isFinished(String text) {
    assertThat(EntrySplitter.isUnfinished(text, PromptMode.START)).isFalse();
  }

  @Test
  void indentedStepsAreEntriesOfTheirOwn() {
    assertThat(entries("f : ℕ\nf = 1\ntheorem t : f\n    ≡ 1\n  cases f\n    refl\nqed"))
        .containsExactly("f : ℕ\nf = 1", "theorem t : f\n    ≡ 1", "  cases f", "    refl", "qed");
  }

  @Test
  void aPastedFileIsCutBetweenItsDefinitionsOnly() {
    String data = "data T : Set where\n  a : T\n\n  b : T";
    String clauses = "f : T → T\n\nf a = b\n\n-- the other\nf b = a";
    String forward = "even : ℕ → 𝔹\n\nodd : ℕ → 𝔹\n\neven n = tt\n\nodd n = ff";
    String file =
        String.join(
            "\n\n",
            "{- a\n\nb -}",
            "module M where\nopen import nat",
            data,
            clauses,
            forward,
            "f a");
    assertThat(entries(file))
        .containsExactly("module M where", "open import nat", data, clauses, forward, "f a");
  }

  @Test
  void aPastedTypeStaysWithItsConstructors() {
    String type = "data T : Set\n\ndata T where\n  a : T";
    assertThat(entries(type + "\n\nb = a")).containsExactly(type, "b = a");
  }

  @Test
  void aPastedFileWithParametersBecomesAnOpenedModule() {
    assertThat(entries("module a.M\n  (A : Set) where\nf : A → A\nf x = x\n\ng = f\n:type g"))
        .containsExactly(
            "module M\n  (A : Set) where\n  f : A → A\n  f x = x\n  \n  g = f\nopen M", ":type g");
  }

  @Test
  void entriesKnowTheirLines() {
    assertThat(EntrySplitter.split("\n-- c\nf : ℕ\nf = 1\n\nf"))
        .extracting(EntrySplitter.Piece::firstLine)
        .containsExactly(3, 6);
  }

  @Test
  void aStatementGoesOnAfterItsVariables() {
    for (String start :
        List.of(
            "theorem t : (n : ℕ)", "theorem t (n : ℕ)", "theorem t : ∀ m n", "have h : {n : ℕ}")) {
      assertThat(EntrySplitter.isUnfinished(start, PromptMode.START)).as(start).isTrue();
    }
    assertThat(EntrySplitter.isUnfinished("theorem t : ∀ n → P (suc n)", PromptMode.START))
        .isFalse();
  }

  @Test
  void curryIsCutByItsOwnRules() {
    List<String> entries =
        List.of(
            ":curry",
            "f [] = 0\nf (_:xs) = 1 + f xs",
            "f [1]",
            "ev :: Int -> Bool\nev n\n  | n == 0 = True\n  | n > 0 = od (n - 1)\n\nod n = not (ev n)",
            "xs +++ ys = xs",
            "split xs = (xs,\n  [])",
            "p x = f [x] -=- 1",
            ":prove p",
            "have h = x",
            "have h = y");
    assertThat(EntrySplitter.split(String.join("\n", entries)))
        .extracting(EntrySplitter.Piece::text)
        .isEqualTo(entries);
    PromptMode curry = new PromptMode(Language.CURRY, false);
    assertThat(EntrySplitter.isUnfinished("f [] = 0", curry)).isTrue();
    assertThat(EntrySplitter.isUnfinished("p x = f [x] -=- 1", curry)).isFalse();
  }

  @Test
  void aChainTakesTheLinesThatStartWithALink() {
    assertThat(EntrySplitter.split("calc a\n≡ b\n  ≡ c\n  simp h\ntry have k : T\nrefl"))
        .extracting(EntrySplitter.Piece::text)
        .containsExactly("calc a\n≡ b\n  ≡ c", "  simp h", "try have k : T", "refl");
    assertThat(EntrySplitter.isUnfinished("calc a", PromptMode.START)).isTrue();
    assertThat(EntrySplitter.isUnfinished("calc a\n  ≡ b", PromptMode.START)).isTrue();
    assertThat(EntrySplitter.isUnfinished("calc a\n  ≡ b\n", PromptMode.START)).isFalse();
    assertThat(EntrySplitter.isUnfinished("calc a ≡ b", PromptMode.START)).isFalse();
  }
}

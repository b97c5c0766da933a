package ndprove.elab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import ndprove.elab.scope.Importer;
import ndprove.elab.state.Watch;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.ParsedFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Wherever a declaration may stand, a false lemma is refused and a true one passes. */
class PlantedLemmaTest {
  private static final long SEED = 20;
  private static final int NESTINGS = 8;
  private static final int DEEPEST = 4;

  private static final String HEADER =
      """
      module Planted where
      data ⊥ : Set where
      data B : Set where
        yes no : B
      record Box : Set where
        constructor box
        field content : B
      data _≡_ {A : Set} (x : A) : A → Set where
        refl : x ≡ x
      {-# BUILTIN EQUALITY _≡_ #-}
      module Given (b : B) where
      module Plain where
      first : B → B → B
      first yes _ = yes
      first no _ = no
      """;

  // In a place, ▢ stands for the declarations, ¶ for a line break, and § makes a name unique.
  private static final List<String> BLOCKS =
      """
      ▢
      module M§ where¶  ▢
      module M§ (b§ : B) where¶  ▢
      module _ {A§ : Set} where¶  ▢
      private¶  module M§ where¶    ▢
      record R§ : Set where¶  ▢
      record R§ : Set where¶  field b§ : B¶  ▢
      f§ = yes¶  where¶  ▢
      _ : B¶_ = yes¶  where¶  ▢
      f§ : B → B¶f§ yes = no¶f§ no = yes¶  where¶  ▢
      f§ : B → B¶f§ _ = no¶f§ yes = yes¶  where¶  ▢
      f§ : B → B¶f§ _ = no¶  module W§ where¶  ▢
      f§ : B → B¶f§ _ = no¶  module _ where¶  ▢
      f§ : ⊥ → B¶f§ ()¶  where¶  ▢
      f§ : ⊥ → B¶f§ ()¶  module W§ where¶  ▢
      f§ : ⊥ → B¶f§ () = yes¶  where¶  ▢
      f§ : {_ : ⊥} → B¶f§ {}¶  where¶  ▢
      f§ : B → B¶f§ x§ with first x§ no¶... | _ = yes¶  where¶  ▢
      f§ : B → B¶f§ x§ with first x§ no¶  where¶  ▢¶... | _ = yes
      f§ : (B → ⊥) → B¶f§ x§ with x§ no¶... | ()¶  where¶  ▢
      f§ : (B → ⊥) → B¶f§ x§ with () ← x§ no¶  where¶  ▢
      f§ : ⊥ → B¶f§ () with no¶... | _ = yes¶  where¶  ▢
      f§ : (x : B) → x ≡ no → B¶f§ _ e§ rewrite e§ = yes¶  where¶  ▢
      f§ : ⊥ → (x : B) → x ≡ no → B¶f§ () _ e§ rewrite e§¶  where¶  ▢
      mutual¶  f§ : B¶  f§ = yes¶    where¶    ▢
      """
          .lines()
          .toList();

  // These hold only some kinds of declaration, so nothing is nested in them.
  private static final List<String> INNERMOST =
      """
      private¶  ▢
      mutual¶  ▢
      mutual¶  private¶    mutual¶      ▢
      record R : Set where¶  ▢¶  field b : B
      f = let ▢ in yes
      f = let private ▢¶    in yes
      f = let g = let ▢ in no in yes
      f = first yes (let ▢ in no)
      f : let ▢ in B¶f = yes
      f : (let ▢) → B¶f = yes
      f : ∀ (x : let ▢ in B) → B¶f x = x
      f : B → B¶f = λ (x : let ▢ in B) → x
      f : B → B¶f = λ x (let ▢) → x
      f : B → B¶f = λ { _ → yes ; no → let ▢ in no }
      f : B → B¶f = λ where¶  x → let ▢ in x
      f : ⊥ → B¶f = λ { () → let ▢ in no }
      f : ⊥ → B¶f () = let ▢ in no
      f : ⊥ → B¶f () with (let ▢ in no)¶... | _ = yes
      f : (x : B) → x ≡ no → B¶f .(let ▢ in no) refl = yes
      f : B¶f with (let ▢ in no)¶... | _ = yes
      f : B¶f with x ← (let ▢ in no) = x
      f : (x : B) → x ≡ no → B¶f _ e rewrite (let ▢ in e) = yes
      f : Box¶f = record { content = let ▢ in no }
      f : Box¶f = record (let ▢ in box no) { content = yes }
      f = let (box x) = (let ▢ in box no) in yes
      data D (x : let ▢ in B) : Set where
      data D (x : B) : Set¶data D (x : let ▢ in B) where
      data D : (let ▢ in Set) where
      data D : Set where¶  d : let ▢ in D
      record R (let ▢) : Set where
      record R : Set where¶  field b : let ▢ in B
      postulate p : let ▢ in B
      module M (let ▢) where
      module M (x : let ▢ in B) where
      module M (let ▢) = Plain
      module M = Given (let ▢ in no)
      open Given (let ▢ in no) using ()
      f = let open Given (let ▢ in no) in yes
      {- {- -} --}¶▢
      {-# FOREIGN GHC {-#x #-}¶▢¶-- #-}
      {-# FOREIGN GHC " #-}¶▢¶-- " #-}
      {-# WARNING_ON_IMPORT "{-# " #-}¶▢¶-- #-}
      """
          .lines()
          .toList();

  static Stream<String> places() {
    return Stream.concat(BLOCKS.stream(), INNERMOST.stream());
  }

  @ParameterizedTest
  @MethodSource("places")
  void aLemmaIsChecked(String place) {
    Random random = new Random(SEED + place.hashCode());
    for (int round = 0; round < NESTINGS; round++) {
      String text = fill(place, "lemma : yes ≡ ▣\nlemma = refl", 0);
      for (int depth = 1; depth <= round % DEEPEST; depth++) {
        text = fill(BLOCKS.get(random.nextInt(BLOCKS.size())), text, depth);
      }
      assertChecked(HEADER + text + "\n");
    }
  }

  static Stream<Character> lineEnds() {
    return Stream.of('\r', '\f', '\u0085', '\u2028', '\u2029');
  }

  @ParameterizedTest
  @MethodSource("lineEnds")
  void aLemmaAfterACommentIsChecked(char end) {
    assertChecked(HEADER + "-- a note" + end + "lemma : yes ≡ ▣" + end + "lemma = refl\n");
  }

  private static void assertChecked(String text) {
    assertThat(errorsOf(text.replace("▣", "yes"))).as(text).isEmpty();
    String wrong = text.replace("▣", "no");
    List<Diagnostic> errors = errorsOf(wrong);
    assertThat(errors).as(wrong).isNotEmpty();
    assertThat(errors.get(0).kind()).as(wrong).isEqualTo(ErrorKind.TYPE);
    assertThat(errors.get(0).span().start())
        .as(wrong)
        .isEqualTo(wrong.indexOf("lemma = refl") + "lemma = ".length());
  }

  private static String fill(String place, String declarations, int depth) {
    String text = place.replace("¶", "\n").replace("§", "₀₁₂₃".substring(depth, depth + 1));
    int at = text.indexOf('▢');
    String margin = " ".repeat(at - text.lastIndexOf('\n', at) - 1);
    return text.replace("▢", declarations.replace("\n", "\n" + margin));
  }

  private static List<Diagnostic> errorsOf(String text) {
    Importer none =
        (module, place) -> {
          throw new AssertionError("nothing is imported");
        };
    ParsedFile file = Parser.file(new SourceFile("Planted.agda", text));
    return TopLevel.checkFile("Planted", file, none, Watch.NONE).problems().stream()
        .filter(Diagnostic::isError)
        .toList();
  }
}

package ndprove.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.ParsedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " reads ",
      textBlock =
          """
          (x y : A) {z : B} -> C -> D reads (x y : A) {z : B} → C → D
          (A → B) → f x → C reads (A → B) → f x → C
          forall x {y} (z : A) → B reads ∀ x {y} (z : A) → B
          (x {y} : A) → B reads (x : A) {y : A} → B
          {A} → B reads {_ : A} → B
          .(x : A) → .B → .(f x) → C reads .(x : A) → .B → .(f x) → C
          (let x = a) (y : x) → B reads (let x = a) (y : x) → B
          (let x = a in x) → B reads (let x = a in x) → B
          \\x _ {y} {A = B} (z : C) -> x reads λ x _ {y} {A = B} (z : C) → x
          λ (a , b) p@(c , d) → a reads λ (a , b) p@(c , d) → a
          λ ((a , b) : T) → a reads λ ((a , b) : T) → a
          λ () reads λ ()
          λ x {} reads λ x → λ {}
          λ { zero → a ; (suc n) {m} → b ; (f ()) } reads λ { zero → a ; (suc n) {m} → b ; (f ()) }
          f λ x → g x reads f (λ x → g x)
          f {a} {n = b} ((c)) reads f {a} {n = b} (c)
          let a = b; c = d in a reads let a = b ; c = d in a
          record r { a = b ; c = record {} } reads record r { a = b ; c = record {} }
          Set1 → Set₁₀ → Setω → Set ℓ reads Set₁ → Set₁₀ → Setω → Set ℓ
          f 0x10 {! anything !} reads f 16 ?
          """)
  void readsExpressions(String text, String expected) {
    assertThat(SourcePrinter.print(Snippets.expression(text))).isEqualTo(expected);
    assertThat(SourcePrinter.print(Snippets.expression(expected))).isEqualTo(expected);
  }

  @Test
  void readsEveryKindOfDeclaration() {
    String text =
        """
        {-# OPTIONS --safe --termination-depth=2 #-}
        open import A.B x as C public using (a; module M) renaming (_+_ to infixl 5 _⊕_)
        open module N (x : A) = M x {y} hiding (b)
        infixr -1.5 _∷_ _++_
        syntax Σ A (λ x → B) = Σ[ x ∈ A ] B
        data D (A : Set) : ℕ → Set
        data D A where
          c : D A 0
        record R : Set where
          inductive
          no-eta-equality
          constructor r
          field {a} : A
        mutual
          private
            postulate p : A
        {-# BUILTIN NATURAL ℕ #-}
        f x rewrite p | q with a , b ← g x with h a in eq | b
        ... | c | ()
        f x | d | e = y
          module W where
            y = x\
        """;
    assertThat(Snippets.reprint(text)).isEqualTo(text);
  }

  @Test
  void readsAnOpenWithArgumentsAsAnAnonymousApplication() {
    assertThat(Snippets.reprint("open M a")).isEqualTo("open module _ = M a");
  }

  @Test
  void followsLayout() {
    String text =
        """
        f = g (λ where
              a → b
              c →
                d) e
          where g = let x = a
                        y = b
                    in x
                h = g
        k l : A
        """;
    assertThat(Snippets.reprint(text))
        .isEqualTo(
            """
            f = g (λ { a → b ; c → d }) e
              where
                g = let x = a ; y = b in x
                h = g
            k : A
            l : A\
            """);
  }

  @Test
  void letsLayoutKeywordsStack() {
    assertThat(Snippets.reprint("private postulate\n  A : Set\n  B : Set\nC = A"))
        .isEqualTo("private\n  postulate A : Set\n  postulate B : Set\nC = A");
  }

  @Test
  void givesUnindentedDeclarationsToTheFilesModule() {
    ParsedFile file = Parser.file(new SourceFile("m", "import A\nmodule m where\na = b\nc = d"));
    assertThat(file.preamble()).hasSize(1);
    assertThat(file.module().name().text()).isEqualTo("m");
    assertThat(file.module().declarations()).hasSize(2);
  }

  @Test
  void readsAStretchOfALine() {
    SourceFile source = new SourceFile("step", "rewrite f x | g");
    assertThat(SourcePrinter.print(Parser.expression(source.span(8, 11)))).isEqualTo("f x");
  }

  @Test
  void readsDeepNestingAndRefusesDeeper() {
    String deep = "x = " + "(f ".repeat(12_000) + "a" + ")".repeat(12_000);
    assertThat(LargeStack.call(() -> Snippets.errors(deep))).isEmpty();
    String deeper = "x = " + "(".repeat(30_000) + "a" + ")".repeat(30_000) + "\ny = )";
    assertThat(LargeStack.call(() -> Snippets.errors(deeper)))
        .satisfiesExactly(
            first -> assertThat(first).contains("error[limit]"),
            second -> assertThat(second).startsWith("test:2:5: error[parse]"));
  }
}

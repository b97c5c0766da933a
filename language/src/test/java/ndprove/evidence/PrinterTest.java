package ndprove.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import ndprove.elab.Probe;
import ndprove.elab.TopLevel;
import ndprove.elab.print.Naming;
import ndprove.elab.print.Printer;
import ndprove.elab.scope.Spelling;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.load.Loader;
import ndprove.syntax.LargeStack;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
  private static Value value(String text) {
    return Fixtures.infer(text).value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " prints ",
      textBlock =
          """
          ((1 + 2) + (3 * 4)) ∸ (5 ∸ 6) prints 1 + 2 + 3 * 4 ∸ (5 ∸ 6)
          (1 + 2) * ((3 !) !) prints (1 + 2) * 3 ! !
          _++_ {ℕ} (1 :: []) (2 :: ([ 3 ] ++ [])) prints (1 :: []) ++ 2 :: [ 3 ] ++ []
          (~ (~ tt)) && (if tt then ff else tt) prints ~ ~ tt && (if tt then ff else tt)
          if_then_else_ tt suc suc 1 prints (if tt then suc else suc) 1
          _+_ (suc (suc zero)) prints _+_ 2
          λ (n : ℕ) → suc (suc n) + zero prints λ n → suc (suc n) + zero
          (a : ℕ) → (b : ℕ) → {c : 𝔹} → a ≡ b → ℕ prints (a b : ℕ) {c : 𝔹} → a ≡ b → ℕ
          (ℕ → ℕ) → (n : ℕ) → n ≡ n prints (ℕ → ℕ) → (n : ℕ) → n ≡ n
          Σ ℕ (λ n → n ≡ 1) prints Σ[ n ∈ ℕ ] n ≡ 1
          λ (p : ℕ × 𝔹) → fst p prints λ p → fst p
          λ (p : Point) → Point.down p prints λ p → Point.down p
          ∀ a b → Set (lsuc (a ⊔ b)) → Set₂ prints (a b : Level) → Set (lsuc a ⊔ lsuc b) → Set₂
          λ (map : ℕ) → map prints λ map₁ → map₁
          λ (x : ℕ) → (λ (y x : ℕ) → x + y) x prints λ x x₁ → x₁ + x
          """)
  void printsAsAUserWouldWrite(String text, String expected) {
    assertThat(Fixtures.printer().print(value(text))).isEqualTo(expected);
  }

  @Test
  void printsARecordWithoutAConstructorByItsFields() {
    String text = "record { across = 1 ; down = 2 }";
    assertThat(Fixtures.printer().print(Fixtures.elaborate(text, value("Point")))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tri 1 (+) 2", "(+) ((+) 1)", "double 1", "east ≡ 1", "1 isIn [ 2 ]"})
  void printsWhatItReadsBack(String text) {
    String declarations =
"""
open import basics
postulate
  + : ℕ → ℕ
  tri : ℕ → (ℕ → ℕ) → ℕ → ℕ
module Scaled (factor : ℕ) where
  double : ℕ → ℕ
  double n = factor * n
open Scaled 2
record Place : Set where
  field across : ℕ
postulate origin : Place
open Place origin renaming (across to east)
module Among (A : Set) where
  postulate _isIn_ : A → 𝕃 A → Set
open module Anywhere {A : Set} = Among A
""";
    TopLevel scope = Loader.checkOnPrelude(new SourceFile("", declarations)).topLevel();
    Expression written = Parser.expression(new SourceFile("", text).whole());
    assertThat(
            scope
                .context()
                .show(
                    Probe.evaluate(scope, scope.context(), Loader.preludeImporter(), written)
                        .value()))
        .isEqualTo(text);
  }

  @Test
  void closesAConditionalOffBeforeAnOperator() {
    Naming defaultFixities =
        new Naming() {
          @Override
          public Spelling spellingOf(Global call) {
            String name = call.constant().name();
            Fixity loose = new Fixity(Fixity.Associativity.NONE, 1);
            return new Spelling(
                name, Notation.of(name, name.equals("_≡_") ? loose : Fixity.DEFAULT), 0);
          }
        };
    assertThat(
            new Printer(defaultFixities)
                .print(value("(if tt then tt else ff) ≡ (if ff then tt else ff)")))
        .isEqualTo("(if tt then tt else ff) ≡ if ff then tt else ff");
  }

  @Test
  void showsImplicitArgumentsOnRequest() {
    assertThat(Fixtures.printer().showingImplicits().print(value("length (1 + 2 :: [])")))
        .isEqualTo("length {ℕ} (_::_ {lzero} {ℕ} (1 + 2) ([] {lzero} {ℕ}))");
  }

  @Test
  void wrapsAtTheOutermostBreaks() {
    Value type =
        value(
            "(m n : ℕ) → m ≤ n ≡ tt → length (m :: n :: [ m ]) + m * n ≡ suc (suc (suc (n * m)))");
    assertThat(Fixtures.printer().print(type, 40, 0))
        .isEqualTo(
            """
            (m n : ℕ) → m ≤ n ≡ tt →
              length (m :: n :: [ m ]) + m * n
                ≡ suc (suc (suc (n * m)))\
            """);
  }

  @Test
  void marksTheSmallestPartThatDiffers() {
    Diagnostic.Mismatch mismatch =
        Fixtures.printer().mismatch(value("𝔹 → 1 + 2 * 3 ≡ 4"), value("𝔹 → 1 + (5 ∸ 6) * 3 ≡ 4"));
    assertThat(MessagesTest.marked(mismatch.expected())).isEqualTo("𝔹 → 1 + «2» * 3 ≡ 4");
    assertThat(MessagesTest.marked(mismatch.actual())).isEqualTo("𝔹 → 1 + «(5 ∸ 6)» * 3 ≡ 4");
  }

  @Test
  void cutsATermOfExponentialSizeShortAndKeepsItsOtherSide() {
    Value plus = value("_+_");
    Value huge = value("1");
    for (int doubling = 0; doubling < 200; doubling++) {
      huge = Evaluator.apply(plus, huge, huge);
    }
    String text =
        Fixtures.printer().brief().print(Evaluator.apply(value("_≤_"), huge, value("suc (7 * 7)")));
    assertThat(text).contains("…").endsWith("≤ suc (7 * 7)").hasSizeLessThan(4000);
  }

  @Test
  void wrapsALongListWithoutIndentingEverDeeper() {
    String wrapped =
        LargeStack.call(
            () -> {
              Value cons = value("_::_ {_} {ℕ} 1");
              Value list = value("[] {_} {ℕ}");
              for (int count = 0; count < 5000; count++) {
                list = Evaluator.apply(cons, list);
              }
              return Fixtures.printer().print(list, 80, 0);
            });
    assertThat(wrapped.lines().skip(1))
        .allMatch(line -> line.startsWith("  :: ") && line.length() <= 80);
  }
}

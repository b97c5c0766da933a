package ndprove.syntax.print;

import static ndprove.syntax.tree.Trees.call;
import static ndprove.syntax.tree.Trees.name;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.ParsedDeclarations;
import ndprove.syntax.tree.Trees;
import org.junit.jupiter.api.Test;

class SourcePrinterTest {
  private static final Expression A = name("a");
  private static final Expression PLUS =
      name("_+_", Notation.of("_+_", new Fixity(Fixity.Associativity.LEFT, 6)));

  private static final String DECLARATIONS =
      """
      open import some.library using (first; second; module Third) renaming (fourth to fifth)
      lemma : ∀ {A : Set} (xs ys : List A) → length xs ≡ length ys → Same xs ys
      lemma (x ∷ xs) (y ∷ ys) p rewrite step xs | step ys with compare x y in eq
      ... | less q = let h : Same xs ys ; h = lemma xs ys (drop p) in let k = cons h in k eq
      ... | more q = λ { (left r) → record { fst = helper r ; snd = q } ; (right ()) }
        where
          helper : (r : Result) (let s = first r ; t = second r) → Between s t
          helper r = let inner = let deep = first r ; deeper = second r in deep in inner
      record Pair (A B : Set) : Set where
        field fst : Something rather long A → Something rather long B\
      """;

  private static List<Declaration> parse(String text) {
    ParsedDeclarations parsed = Parser.declarations(new SourceFile("test", text).whole());
    assertThat(parsed.diagnostics()).as(text).isEmpty();
    return parsed.declarations();
  }

  @Test
  void usesANotationOnlyWhereTheArgumentsFitIt() {
    Expression sum = call(PLUS, A, A);
    assertThat(SourcePrinter.print(call(PLUS, sum, sum))).isEqualTo("a + a + (a + a)");
    assertThat(SourcePrinter.print(call(PLUS, sum))).isEqualTo("_+_ (a + a)");
    assertThat(SourcePrinter.print(call(sum, A))).isEqualTo("(a + a) a");
    assertThat(
            SourcePrinter.print(Trees.apply(PLUS, List.of(Trees.hidden(A), Argument.explicit(A)))))
        .isEqualTo("_+_ {a} a");
  }

  @Test
  void keepsUnresolvedOperatorsApartFromThoseAroundThem() {
    Expression parsed = Parser.expression(new SourceFile("test", "x ≡ y").whole());
    assertThat(SourcePrinter.print(call(PLUS, parsed, A))).isEqualTo("(x ≡ y) + a");
    assertThat(SourcePrinter.print(Trees.arrow(parsed, A))).isEqualTo("x ≡ y → a");
  }

  @Test
  void breaksLinesAtEveryWidthWithoutChangingTheLayoutBlocks() {
    for (int width = 1; width <= SourcePrinter.WIDTH; width++) {
      String wrapped = SourcePrinter.print(parse(DECLARATIONS), width);
      assertThat(SourcePrinter.print(parse(wrapped), SourcePrinter.WIDTH))
          .as(wrapped)
          .isEqualTo(DECLARATIONS);
    }
  }

  @Test
  void givesEachStepAndEachBranchALineIfTheyDoNotFit() {
    assertThat(SourcePrinter.print(parse("f x rewrite first x | second x = refl"), 24))
        .isEqualTo("f x\n  rewrite first x\n  | second x = refl");
    Notation conditional = Notation.of("if_then_else_", new Fixity(Fixity.Associativity.RIGHT, 4));
    Expression choice = name("if_then_else_", conditional.asStacked());
    assertThat(SourcePrinter.print(call(choice, A, A, call(choice, A, A, A)), 24, 0))
        .isEqualTo("if a\n  then a\n  else if a\n  then a\n  else a");
    assertThat(SourcePrinter.print(call(name("if_then_else_", conditional), A, A, A), 14, 0))
        .isEqualTo("if a then a\n  else a");
  }

  @Test
  void alignsTheDeclarationsOfALetThatDoesNotFit() {
    assertThat(SourcePrinter.print(parse("f x = let h : P x x ; h = lemma x x in g h h h"), 24))
        .isEqualTo(
            """
            f x =
              let h : P x x
                  h = lemma x x in
                g h h h\
            """);
  }
}

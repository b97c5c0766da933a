package ndprove.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParseErrorsTest {
  private static String onlyError(String text) {
    List<String> errors = Snippets.errors(text.replace('¶', '\n'));
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " names ",
      quoteCharacter = '~',
      textBlock =
          """
          f = 1.5 names floating-point
          f : (@0 x : A) → B names @0
          f = quote g names reflection
          record R : Set where¶  coinductive names coinduction
          {-# TERMINATING #-} names termination check
          {-# NO_POSITIVITY_CHECK #-} names positivity check
          {-# NON_COVERING #-} names coverage check
          {-# OPTIONS --safe --type-in-type #-} names universe check
          {-# OPTIONS --sized-types #-} names --sized-types
          {-# OPTIONS --cubical #-} names --cubical
          """)
  void namesTheUnsupportedFeature(String text, String feature) {
    assertThat(onlyError(text)).contains("error[unsupported]").contains(feature);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '"',
      textBlock =
          """
          f = (a b¶g = c ~ 1:5 ~ this ( is never closed
          f = {- a ~ 1:5 ~ this comment is never closed
          f : A¶  f x = x ~ 2:7 ~ This line is indented, so it continues the one above
          f: A ~ 1:1 ~ Put spaces around
          f :: A -> B ~ 1:3 ~ one colon
          f : ∀ (x: A) → B ~ 1:8 ~ a space is missing
          f (x : A) = x ~ 1:6 ~ a typed binding
          f : A (x : B) → C ~ 1:10 ~ Is an → missing
          f = ~ 1:3 ~ expected an expression after `=`
          f x = y¶where y = x ~ 2:1 ~ Indent `where`
          f open = a ~ 1:3 ~ reserved word
          f x with g x = y ~ 1:14 ~ no right side of its own
          data B = T | F ~ 1:8 ~ after `where`
          data B : Set¶  t : B ~ 1:10 ~ `where` is missing
          open M using (a , b) ~ 1:17 ~ `;` between the names
          x_1 = a ~ 1:1 ~ its part 1 is a number
          f = a\u200Bb ~ 1:6 ~ U+200B
          syntax f x y = x ! ~ 1:1 ~ use y exactly once
          {-# OPTIONS --fast #-} ~ 1:13 ~ there is no option --fast
          {-# TERMINATES #-} ~ 1:1 ~ there is no pragma
          module m where¶{-# OPTIONS --safe #-} ~ 2:1 ~ above the file's module
          module m where¶  a = b¶c = d ~ 3:1 ~ outside the file's module
          module m where¶    a = b¶  c = d ~ 3:3 ~ does not line up
          """)
  void saysWhereAndWhy(String text, String place, String cause) {
    assertThat(onlyError(text)).startsWith("test:" + place + ": error[parse]").contains(cause);
  }

  @Test
  void ignoresHarmlessPragmas() {
    assertThat(Snippets.errors("{-# OPTIONS -v tc:10 --without-K #-}\n{-# COMPILE GHC f = g #-}"))
        .isEmpty();
  }

  @Test
  void reportsEachBrokenDeclarationAndKeepsTheRest() {
    ParsedDeclarations parsed =
        Snippets.declarations(
            """
            f : A → )
            data D : Set where
              c : D
              d : (
            module M where
              g x = λ
              h = a
            k = b
            """);
    assertThat(parsed.diagnostics()).map(error -> error.span().line()).containsExactly(1, 4, 6);
    List<Declaration> all = parsed.declarations();
    assertThat(namesOf(all.get(0))).containsExactly("f");
    assertThat(namesOf(all.get(1))).containsExactly("D", "c", "d");
    List<Declaration> inner = ((Declaration.ModuleDefinition) all.get(2)).declarations();
    assertThat(namesOf(inner.get(0))).containsExactly("g", "x");
    assertThat(inner.get(1)).isInstanceOf(Declaration.Clause.class);
    assertThat(all.get(3)).isInstanceOf(Declaration.Clause.class);
  }

  private static List<String> namesOf(Declaration broken) {
    return ((Declaration.Broken) broken).names().stream().map(Expression.Name::text).toList();
  }
}

package ndprove.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LexerTest {
  private static List<String> kinds(String text) {
    return Lexer.tokens(text).stream().map(token -> token.kind().name()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      quoteCharacter = '`',
      textBlock =
          """
          x+y a--b x:A λx \\/ x' is NAME NAME NAME NAME NAME NAME
          \\x -> M.N.f is LAMBDA NAME ARROW NAME
          f .x ..y ... is NAME DOT NAME DOT DOT NAME ELLIPSIS
          xs@(x) is NAME AT OPEN_PARENTHESIS NAME CLOSE_PARENTHESIS
          12 1_000 0xff 0b11 2x is NUMBER NUMBER NUMBER NUMBER NAME
          -1 1.5 1e9 is SIGNED_OR_FRACTION SIGNED_OR_FRACTION SIGNED_OR_FRACTION
          {- a {- b -} c -} x --> y is COMMENT NAME COMMENT
          ? {! a {! b !} !} ?? is HOLE HOLE NAME
          f {{!!}} is NAME OPEN_BRACE HOLE CLOSE_BRACE
          {-# FOREIGN {-# A #-} #-} is PRAGMA
          x {- open is NAME INVALID
          "a\\"b" 'c' is STRING CHARACTER
          """)
  void cutsTextAsAgdaDoes(String text, String expected) {
    assertThat(String.join(" ", kinds(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a__b", "_→_", "x_1", "_let_", "_--_", "f_'", "where", "1", "a.b", ""})
  void refusesWhatAgdaRefusesAsAName(String text) {
    assertThat(Words.isName(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"if_then_else_", "𝕃", "x₁", "+0", "_::_", "to", "as", "_\\/_"})
  void acceptsNames(String text) {
    assertThat(Words.isName(text)).isTrue();
  }

  @Test
  void countsColumnsInCodePoints() {
    assertThat(Lexer.tokens("𝕃 𝔹 x").get(2).column()).isEqualTo(5);
  }

  @Test
  void readsLongNumerals() {
    String digits = "123456789".repeat(700);
    assertThat(Words.numberOf(new SourceFile("digits", digits).whole()))
        .isEqualTo(new BigInteger(digits));
  }

  @Test
  void reportsAFragmentAtItsPlaceInTheEnclosingFile() {
    SourceFile file = new SourceFile("a.ndt", "-- note\n> f : A\n| f = 𝔹 x\n");
    SourceFile entry = file.fragment("f : A\nf = 𝔹 x", 2, 2);
    int offset = entry.text().indexOf('x');
    assertThat(entry.span(offset, offset + 1)).hasToString("a.ndt:3:9");
    assertThat(entry.lineText(3)).isEqualTo("| f = 𝔹 x");
  }
}

package ndprove.shell.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpansionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "x \\in t#x ∈ t",
        "f : \\bL \\bN \\to \\bB#f : 𝕃 ℕ → 𝔹",
        "(\\bN\\to\\bB)#(ℕ→𝔹)",
        "a \\== b \\==n c#a ≡ b ≢ c",
        "\\in-$* x\\_1 x\\_12#∈-$* x₁ x₁2",
        "\\top \\inn#⊤ ∉",
        "f \\o g#f ∘ g",
        "\\x \\to x#\\x → x",
        "\\x -> \\r -> x#\\x -> \\r -> x",
        "\\index \\to \\_ \\to {!!}#\\index → \\_ → {!!}"
      })
  void namesBecomeSymbolsAndFunctionsStay(String typed, String expected) {
    assertThat(Expansion.ofLine(typed)).isEqualTo(expected);
  }

  @Test
  void tabExpandsANameOfOneLetter() {
    assertThat(Expansion.onRequest("A \\x")).contains(new Expansion.Replacement(2, "×"));
  }
}

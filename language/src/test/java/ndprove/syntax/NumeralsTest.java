package ndprove.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Numerals;
import org.junit.jupiter.api.Test;

class NumeralsTest {
  @Test
  void agreesWithBigIntegerAcrossThePieces() {
    Random random = new Random(1);
    List<BigInteger> numbers = new ArrayList<>(List.of(BigInteger.TEN.pow(9000), BigInteger.ZERO));
    for (int bits = 6000; bits < 40_000; bits += 1777) {
      numbers.add(new BigInteger(bits, random));
    }
    for (BigInteger number : numbers) {
      assertThat(Numerals.write(number)).isEqualTo(number.toString());
      assertThat(Numerals.write(number.negate())).isEqualTo(number.negate().toString());
      assertThat(Numerals.read(number.toString(16), 16, Span.NOWHERE)).isEqualTo(number);
    }
  }

  @Test
  void longWorkCanBeInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Numerals.read("7".repeat(9000), 10, Span.NOWHERE))
          .isInstanceOf(Interrupted.class);
      assertThatThrownBy(() -> Numerals.write(BigInteger.ONE.shiftLeft(40_000)))
          .isInstanceOf(Interrupted.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aNumberTooLongToPrintIsRefused() {
    assertThatThrownBy(() -> Numerals.write(BigInteger.ONE.shiftLeft(1 << 25)))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            refusal -> assertThat(refusal.diagnostic().kind()).isEqualTo(ErrorKind.LIMIT));
  }
}

package ndprove.syntax.token;

import java.math.BigInteger;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/**
 * Reads and writes numbers of any language. BigInteger cannot be interrupted and its reader is
 * quadratic, so it is given a long numeral in pieces.
 */
public final class Numerals {
  /** Up to here the largest piece takes about a second. */
  private static final int MOST_DIGITS = 1 << 20;

  /** So many digits take BigInteger no time to speak of. */
  private static final int PIECE_DIGITS = 2000;

  private static final double DIGITS_PER_BIT = Math.log10(2);

  private Numerals() {}

  /**
   * The value of some digits, or a {@link DiagnosticException} at the place if they are too many.
   */
  public static BigInteger read(String digits, int radix, Span place) {
    if (digits.length() > MOST_DIGITS) {
      throw tooLong(place, "this numeral");
    }
    if (digits.length() <= PIECE_DIGITS) {
      return new BigInteger(digits, radix);
    }
    int cut = digits.length() / 2;
    BigInteger high = read(digits.substring(0, cut), radix, place);
    BigInteger low = read(digits.substring(cut), radix, place);
    Interrupted.poll();
    return high.multiply(BigInteger.valueOf(radix).pow(digits.length() - cut)).add(low);
  }

  /** In decimal, or a {@link DiagnosticException} without a place if it could not be read back. */
  public static String write(BigInteger number) {
    int digits = (int) (number.bitLength() * DIGITS_PER_BIT);
    if (digits > MOST_DIGITS) {
      throw tooLong(Span.NOWHERE, "a number that is to be printed");
    }
    if (digits <= PIECE_DIGITS) {
      return number.toString();
    }
    Interrupted.poll();
    int cut = digits / 2;
    BigInteger[] parts = number.abs().divideAndRemainder(BigInteger.TEN.pow(cut));
    String low = write(parts[1]);
    return (number.signum() < 0 ? "-" : "")
        + write(parts[0])
        + "0".repeat(cut - low.length())
        + low;
  }

  private static DiagnosticException tooLong(Span place, String subject) {
    return new DiagnosticException(
        ErrorKind.LIMIT, place, subject + " has more than " + MOST_DIGITS + " digits");
  }
}

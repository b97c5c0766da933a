package ndprove.syntax.tree;

import java.math.BigDecimal;

/** How tightly an operator binds, and to which side it nests. */
public record Fixity(Associativity associativity, double level) {
  /** That of an operator with no fixity declaration. */
  public static final Fixity DEFAULT = new Fixity(Associativity.NONE, 20);

  /** Below every fixity that can be declared: as loose as a λ. */
  public static final Fixity LOOSEST = new Fixity(Associativity.LEFT, Double.NEGATIVE_INFINITY);

  /** The side on which an operator may take another of its level without parentheses. */
  public enum Associativity {
    LEFT("infixl"),
    RIGHT("infixr"),
    NONE("infix");

    private final String keyword;

    Associativity(String keyword) {
      this.keyword = keyword;
    }
  }

  /** As it is declared: {@code infixl 6}. */
  @Override
  public String toString() {
    String number = BigDecimal.valueOf(level).stripTrailingZeros().toPlainString();
    return associativity.keyword + " " + number;
  }
}

package ndprove.curry.parse;

/** How an operator groups. */
public record Fixity(int precedence, Grouping grouping) {
  public static final Fixity DEFAULT = new Fixity(9, Grouping.LEFT);
  static final Fixity CONS = new Fixity(5, Grouping.RIGHT);
  static final Fixity NEGATION = new Fixity(6, Grouping.LEFT);

  /** Declared by {@code infixl}, {@code infixr} and {@code infix}. */
  public enum Grouping {
    LEFT,
    RIGHT,
    NONE
  }
}

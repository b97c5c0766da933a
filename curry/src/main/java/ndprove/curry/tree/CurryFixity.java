package ndprove.curry.tree;

/** How an operator groups. */
public record CurryFixity(int precedence, Grouping grouping) {
  public static final CurryFixity DEFAULT = new CurryFixity(9, Grouping.LEFT);
  public static final CurryFixity CONS = new CurryFixity(5, Grouping.RIGHT);
  public static final CurryFixity NEGATION = new CurryFixity(6, Grouping.LEFT);

  /** Declared by {@code infixl}, {@code infixr} and {@code infix}. */
  public enum Grouping {
    LEFT,
    RIGHT,
    NONE
  }
}

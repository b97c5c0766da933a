package ndprove.load.image;

/** The first number of each stored term, case tree and step. */
final class Tags {
  static final int CALL = 0;
  static final int APPLY = 1;
  static final int PROJECT = 2;
  static final int LAMBDA = 3;
  static final int PI = 4;
  static final int SORT = 5;
  static final int OMEGA = 6;
  static final int LEVEL = 7;
  static final int LITERAL = 8;

  /** A bound variable is this plus its index. */
  static final int BOUND = 9;

  static final int INTRODUCE = 0;
  static final int SPLIT = 1;
  static final int LEAF = 2;
  static final int IMPOSSIBLE = 3;

  static final int SIGNATURE = 0;
  static final int BODY = 1;
  static final int CONSTRUCTORS = 2;
  static final int POSTULATE = 3;

  static final int WORD = 0;
  static final int OPERAND = 1;
  static final int BINDING = 2;

  static final int ATOM = 0;
  static final int COMPOUND = 1;

  /** A parameter of a pattern synonym is this plus its position. */
  static final int PARAMETER = 2;

  private Tags() {}
}

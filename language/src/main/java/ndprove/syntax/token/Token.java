package ndprove.syntax.token;

/**
 * The characters from offset {@code start} up to {@code end}. {@code line} counts from the first
 * token read; {@code column} is the one that layout goes by.
 */
public record Token(
    TokenKind kind,
    int start,
    int end,
    String text,
    int line,
    int column,
    boolean startsLine,
    boolean afterTab) {
  /** Whether this is one of the brackets around an instance argument. */
  public boolean isDoubleBrace() {
    return (kind == TokenKind.OPEN_BRACE || kind == TokenKind.CLOSE_BRACE)
        && !text.equals("{")
        && !text.equals("}");
  }
}

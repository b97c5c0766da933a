package ndprove.session.output;

/** A line of output, and what it is, so that a terminal can colour it. */
public record Line(Style style, String text) {
  /** The kinds of line. */
  public enum Style {
    PROSE,
    CODE,
    GOAL,
    ASIDE,
    SUCCESS
  }
}

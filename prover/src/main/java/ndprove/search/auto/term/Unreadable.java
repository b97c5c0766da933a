package ndprove.search.auto.term;

/** Says that a value has no counterpart among forms, or that a form has none in source text. */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unreadable(String reason) {
    super(reason, null, false, false);
  }
}

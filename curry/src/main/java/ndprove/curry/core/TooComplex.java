package ndprove.curry.core;

/** The program cannot be written in Agda. The message says why. */
public final class TooComplex extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TooComplex(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}

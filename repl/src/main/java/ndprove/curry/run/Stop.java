package ndprove.curry.run;

/** Ends a derivation without a value. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The derivation certainly has no value. */
  static final Stop FAILED = new Stop();

  /** The derivation has used its steps. */
  static final Stop EXHAUSTED = new Stop();

  /** Nothing can be said: a run-time error, or something that only a Curry system decides. */
  static final Stop UNDECIDED = new Stop();

  private Stop() {
    super(null, null, false, false);
  }
}

package ndprove.curry.run;

/** Ends a derivation without a value. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  enum Reason {
    /** The derivation certainly has no value. */
    FAILED,
    /** The derivation has used its steps. */
    EXHAUSTED,
    /** Nothing can be said: a run-time error, or something that only a Curry system decides. */
    UNDECIDED
  }

  final Reason reason;

  private Stop(Reason reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  static Stop failed() {
    return new Stop(Reason.FAILED);
  }

  static Stop exhausted() {
    return new Stop(Reason.EXHAUSTED);
  }

  static Stop undecided() {
    return new Stop(Reason.UNDECIDED);
  }
}

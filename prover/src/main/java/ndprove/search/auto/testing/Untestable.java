package ndprove.search.auto.testing;

/** Ends a test that has no answer: it ran too long, or needs a value that cannot be made. */
final class Untestable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Untestable() {
    super(null, null, false, false);
  }
}

package ndprove.kernel;

/** Ends a computation whose thread was interrupted, by Ctrl-C or because its time ran out. */
public final class Interrupted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private Interrupted() {
    super("interrupted", null, false, false);
  }

  /** Throws if the thread has been interrupted, and leaves the flag set. */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Interrupted();
    }
  }
}

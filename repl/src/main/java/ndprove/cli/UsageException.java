package ndprove.cli;

/** The command line asks for something that cannot be done. The message says why, in a line. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message, null, false, false);
  }
}

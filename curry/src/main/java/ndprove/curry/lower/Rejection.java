package ndprove.curry.lower;

import ndprove.curry.core.Unsupported;

/** Gives up on one property, which is outside the subset. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Unsupported cause;

  Rejection(Unsupported cause) {
    super(cause.reason(), null, false, false);
    this.cause = cause;
  }
}

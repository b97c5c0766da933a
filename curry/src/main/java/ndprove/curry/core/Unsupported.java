package ndprove.curry.core;

import ndprove.syntax.source.Span;

/** Why something is outside the subset, and where the cause stands. */
public record Unsupported(String reason, Span span) {
  @Override
  public String toString() {
    return reason + " (" + span + ")";
  }
}

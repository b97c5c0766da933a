package ndprove.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why the kernel did not admit something. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The rule that was broken. */
  public enum Reason {
    SCOPE,
    TYPE,
    UNIVERSE,
    COVERAGE,
    TERMINATION,
    POSITIVITY,
    BUILTIN,
    UNSOLVED,
    UNSUPPORTED
  }

  private final Reason reason;
  private final transient List<Value> evidence;
  private final transient @Nullable Constant culprit;

  Refusal(Reason reason, String message, Value... evidence) {
    this(reason, message, List.of(evidence), null);
  }

  Refusal(Reason reason, String message, List<Value> evidence, @Nullable Constant culprit) {
    super(message, null, false, false);
    this.reason = reason;
    this.evidence = evidence;
    this.culprit = culprit;
  }

  public Reason reason() {
    return reason;
  }

  /**
   * For a mismatch, what was expected and what was found. For a loop, each caller followed by the
   * call it makes. For positivity, the offending type.
   */
  public List<Value> evidence() {
    return evidence;
  }

  /** The constant that was being checked. */
  public @Nullable Constant culprit() {
    return culprit;
  }

  Refusal blaming(Constant constant) {
    return culprit != null
        ? this
        : new Refusal(reason, String.valueOf(getMessage()), evidence, constant);
  }
}

package ndprove.elab.state;

import org.jspecify.annotations.Nullable;

/** Limits the time of each definition, by interrupting the thread that checks it. */
public interface Watch {
  Watch NONE = new Watch() {};

  /** A top-level declaration is about to be checked. */
  default void begin() {}

  /**
   * After an interruption: what limit ran out, as in "60 s", so that checking goes on with the next
   * definition; or null if somebody else interrupted, and everything is to stop.
   */
  default @Nullable String expired() {
    return null;
  }
}

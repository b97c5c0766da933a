package ndprove.elab.unify;

import org.jspecify.annotations.Nullable;

/** Work that has to wait until more metavariables are solved. */
public interface Task {
  /** When a task is asked to {@link #insist}: the likelier it is to guess wrong, the later. */
  enum Resort {
    FIRST,
    LATER,
    LAST
  }

  default Resort resort() {
    return Resort.FIRST;
  }

  /** Whether it is worth running now. */
  boolean isReady();

  void run();

  /** Called when nothing else can move: makes a last attempt and says whether it got anywhere. */
  default boolean insist() {
    return false;
  }

  /** The error to report if it never runs, or null if the kernel may be left to decide. */
  @Nullable RuntimeException failure();
}

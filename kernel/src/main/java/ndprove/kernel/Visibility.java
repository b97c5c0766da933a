package ndprove.kernel;

/** How an argument is given: written out, found by unification, or found by instance search. */
public enum Visibility {
  EXPLICIT,
  IMPLICIT,
  INSTANCE;

  public static Visibility of(boolean implicit) {
    return implicit ? IMPLICIT : EXPLICIT;
  }

  /** Whether the argument may be left out. */
  public boolean isHidden() {
    return this != EXPLICIT;
  }
}

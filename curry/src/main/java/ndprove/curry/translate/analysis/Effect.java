package ndprove.curry.translate.analysis;

/** Something that evaluation may do besides giving one value. */
public enum Effect {
  CHOOSES,
  FAILS,
  /** It reaches a recursion that is not known to end. Running out of fuel is a failure. */
  NEEDS_FUEL,
  /** It reaches a run-time error, which the translation shows as a failure. */
  ABORTS,
  /** It holds a function value that has effects, for which the encodings have no type. */
  HIDES_EFFECTS
}

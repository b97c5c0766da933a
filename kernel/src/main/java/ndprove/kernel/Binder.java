package ndprove.kernel;

/** How a bound variable was written. It guides printing and elaboration; no rule reads it. */
public record Binder(String name, boolean hidden) {
  public static final Binder ANONYMOUS = new Binder("_", false);
}

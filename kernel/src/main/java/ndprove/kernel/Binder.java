package ndprove.kernel;

/** How a bound variable was written. It guides printing and elaboration; no rule reads it. */
public record Binder(String name, Visibility visibility, boolean irrelevant) {
  public static final Binder ANONYMOUS = new Binder("_", false);

  public Binder(String name, Visibility visibility) {
    this(name, visibility, false);
  }

  public Binder(String name, boolean implicit) {
    this(name, Visibility.of(implicit));
  }

  public boolean hidden() {
    return visibility.isHidden();
  }

  public Binder named(String other) {
    return new Binder(other, visibility, irrelevant);
  }

  public Binder as(Visibility other) {
    return new Binder(name, other, irrelevant);
  }
}

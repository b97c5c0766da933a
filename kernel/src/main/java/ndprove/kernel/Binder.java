package ndprove.kernel;

/**
 * How a variable was bound. The rules read only {@code irrelevant}, and only of a function type.
 */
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

  public Binder withIrrelevance(boolean other) {
    return new Binder(name, visibility, other);
  }

  public Binder as(Visibility other) {
    return new Binder(name, other, irrelevant);
  }
}

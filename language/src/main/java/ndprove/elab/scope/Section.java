package ndprove.elab.scope;

import org.jspecify.annotations.Nullable;

/**
 * The parameters of a module, which each definition in it takes as its first arguments. Two
 * sections are the same only if they are the same object.
 *
 * @param size the number of parameters, those of {@code parent} included
 * @param parent the section whose parameters come first
 * @param telescope a constant whose type is a function type over the parameters
 */
public record Section(int size, @Nullable Section parent, @Nullable Reference telescope) {
  public static final Section ROOT = new Section(0, null, null);

  /** The innermost section that this one and {@code other} both lie in. */
  public Section sharedWith(Section other) {
    for (Section own = this; own != null; own = own.parent) {
      for (Section theirs = other; theirs != null; theirs = theirs.parent) {
        if (own == theirs) {
          return own;
        }
      }
    }
    return ROOT;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}

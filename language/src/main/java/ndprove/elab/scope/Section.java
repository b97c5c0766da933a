package ndprove.elab.scope;

import org.jspecify.annotations.Nullable;

/**
 * The parameters of a module, which each definition in it takes as its first arguments.
 *
 * @param identity tells this section from every other, also after a trip through the cache
 * @param size the number of parameters, those of {@code parent} included
 * @param parent the section whose parameters come first
 * @param telescope a constant whose type is a function type over the parameters
 */
public record Section(
    String identity, int size, @Nullable Section parent, @Nullable Reference telescope) {
  public static final Section ROOT = new Section("", 0, null, null);

  public boolean is(Section other) {
    return identity.equals(other.identity);
  }

  /** The innermost section that this one and {@code other} both lie in. */
  public Section sharedWith(Section other) {
    for (Section own = this; own != null; own = own.parent) {
      for (Section theirs = other; theirs != null; theirs = theirs.parent) {
        if (own.is(theirs)) {
          return own;
        }
      }
    }
    return ROOT;
  }
}

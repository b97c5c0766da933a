package ndprove.load.image;

import ndprove.elab.scope.Reference;
import ndprove.kernel.Constant;
import org.jspecify.annotations.Nullable;

/** A constant of a stored image, which is loaded when it is first asked for. */
final class StoredReference implements Reference {
  private final StoredImage image;
  private final int index;
  private final String name;
  private volatile @Nullable Constant loaded;

  StoredReference(StoredImage image, int index, String name) {
    this.image = image;
    this.index = index;
    this.name = name;
  }

  @Override
  public Constant get() {
    Constant constant = loaded;
    if (constant == null) {
      constant = image.constant(index);
      loaded = constant;
    }
    return constant;
  }

  @Override
  public String name() {
    return name;
  }

  @Nullable Integer numberIn(StoredImage owner) {
    return owner == image ? index : null;
  }
}

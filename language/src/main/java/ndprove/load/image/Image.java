package ndprove.load.image;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Section;
import ndprove.kernel.Constant;
import org.jspecify.annotations.Nullable;

/**
 * A module whose constants, sections and namespaces have numbers, by which the images of the
 * modules that import it refer to them.
 */
public abstract class Image {
  // Number 0 is always Agda.Primitive, and the last is this image.
  private final List<Image> reachable;

  Image(List<Image> imports) {
    Set<Image> all = new LinkedHashSet<>();
    for (Image imported : imports) {
      all.addAll(imported.reachable);
    }
    all.add(this);
    reachable = List.copyOf(all);
  }

  static List<Image> withPrimitives(List<Image> imports) {
    List<Image> all = new ArrayList<>();
    all.add(WrittenImage.PRIMITIVES);
    all.addAll(imports);
    return all;
  }

  /** The images that this one can refer to, in the order that numbers them. */
  final List<Image> reachable() {
    return reachable;
  }

  abstract Constant constant(int index);

  abstract Reference reference(int index);

  abstract Section section(int index);

  abstract Namespace namespace(int index);

  /** The number of a constant, reference, section or namespace of its own, or else null. */
  abstract @Nullable Integer numberOf(Object part);
}

package ndprove.load.image;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.elab.Outcome;
import ndprove.elab.core.AbsurdLambda;
import ndprove.elab.core.Primitives;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.ModuleInterface;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Section;
import ndprove.kernel.Constant;
import org.jspecify.annotations.Nullable;

/** The image of a module that was checked in this process, and so is whole in memory. */
public final class WrittenImage extends Image {
  static final WrittenImage PRIMITIVES = primitives();

  private final List<Constant> constants = new ArrayList<>();
  private final Map<Integer, Reference> references = new HashMap<>();
  private byte[] body = {};

  private WrittenImage(List<Image> imports) {
    super(imports);
  }

  /** The image of a complete module, or null if it does something that an image cannot hold. */
  public static @Nullable WrittenImage of(
      Outcome outcome, ModuleInterface exports, List<Image> imports) {
    WrittenImage image = new WrittenImage(withPrimitives(imports));
    try {
      image.body = new ImageWriter(image).write(outcome, exports);
      return image;
    } catch (Addresses.Unstorable unstorable) {
      return null;
    }
  }

  private static WrittenImage primitives() {
    WrittenImage image = new WrittenImage(List.of());
    for (List<Entry> entries : Primitives.NAMESPACE.names().values()) {
      image.add(entries.get(0).constant());
      image.add(entries.get(0).reference());
    }
    for (Constant constant : AbsurdLambda.CONSTANTS) {
      image.add(constant);
    }
    image.add(Section.ROOT);
    image.add(Primitives.NAMESPACE);
    return image;
  }

  /** The bytes from which {@link StoredImage} gives the same module back. */
  public byte[] body() {
    return body;
  }

  void add(Constant constant) {
    number(constant, constants.size());
    constants.add(constant);
  }

  /** False unless it is the first reference to a constant of this image. */
  boolean add(Reference reference) {
    Integer index = numberOf(reference.get());
    if (index == null || references.putIfAbsent(index, reference) != null) {
      return false;
    }
    number(reference, index);
    return true;
  }

  @Override
  Constant constant(int index) {
    return item(constants, index);
  }

  @Override
  Reference reference(int index) {
    Reference reference = references.get(index);
    if (reference == null) {
      throw new DamagedImage("it names what its import does not export");
    }
    return reference;
  }
}

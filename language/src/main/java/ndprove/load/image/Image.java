package ndprove.load.image;

import java.util.ArrayList;
import java.util.IdentityHashMap;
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
  private final List<Section> sections = new ArrayList<>();
  private final List<Namespace> namespaces = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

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

  Section section(int index) {
    return item(sections, index);
  }

  Namespace namespace(int index) {
    return item(namespaces, index);
  }

  /** The number of a constant, reference, section or namespace of its own, or else null. */
  @Nullable Integer numberOf(Object part) {
    return numbers.get(part);
  }

  final void number(Object part, int index) {
    numbers.put(part, index);
  }

  final void add(Section section) {
    number(section, sections.size());
    sections.add(section);
  }

  final void add(Namespace namespace) {
    number(namespace, namespaces.size());
    namespaces.add(namespace);
  }

  final void clearScope() {
    sections.clear();
    namespaces.clear();
  }

  static <T> T item(List<T> items, int index) {
    if (index >= items.size()) {
      throw new DamagedImage("it refers to what is not there");
    }
    return items.get(index);
  }
}

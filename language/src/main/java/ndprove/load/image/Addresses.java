package ndprove.load.image;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes how an image refers to a text, or to a part of itself or of an image below it. */
final class Addresses {
  /** The module holds something that has no address. */
  static final class Unstorable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unstorable() {
      super(null, null, false, false);
    }
  }

  private record Address(int image, int index) {}

  private final List<Image> images;
  private final IdentityHashMap<Object, Address> known = new IdentityHashMap<>();
  private final Map<String, Integer> texts = new LinkedHashMap<>();

  Addresses(Image image) {
    images = image.reachable();
  }

  boolean has(Object part) {
    return find(part) != null;
  }

  void write(Object part, Sink sink) {
    Address address = find(part);
    if (address == null) {
      throw new Unstorable();
    }
    sink.number(address.image());
    sink.number(address.index());
  }

  private @Nullable Address find(Object part) {
    Address address = known.get(part);
    for (int image = images.size() - 1; address == null && image >= 0; image--) {
      Integer index = images.get(image).numberOf(part);
      if (index != null) {
        address = new Address(image, index);
        known.put(part, address);
      }
    }
    return address;
  }

  void text(String text, Sink sink) {
    Integer earlier = texts.putIfAbsent(text, texts.size());
    sink.number(earlier == null ? texts.size() - 1 : earlier);
  }

  /** Every text so far, in the order that numbers them. */
  Set<String> texts() {
    return texts.keySet();
  }
}

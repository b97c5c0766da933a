package ndprove.load.image;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;

/** Bytes that are being written. {@link Source} reads them back. */
final class Sink {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** A number that is not negative, seven bits to a byte. */
  void number(int value) {
    int rest = value;
    while (rest >= 0x80) {
      bytes.write(rest | 0x80);
      rest >>>= 7;
    }
    bytes.write(rest);
  }

  // An image is read only by the build that wrote it, so positions cannot have shifted.
  @SuppressWarnings("EnumOrdinal")
  void choice(Enum<?> chosen) {
    number(chosen.ordinal());
  }

  void flag(boolean value) {
    number(value ? 1 : 0);
  }

  void block(byte[] block) {
    number(block.length);
    bytes.writeBytes(block);
  }

  void text(String text) {
    block(text.getBytes(StandardCharsets.UTF_8));
  }

  byte[] toArray() {
    return bytes.toByteArray();
  }

  /** How many items there are, and then each. */
  <T> void list(Collection<T> items, Consumer<T> write) {
    number(items.size());
    items.forEach(write);
  }
}

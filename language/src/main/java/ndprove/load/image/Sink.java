package ndprove.load.image;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Bytes that are being written. {@link Source} reads them back. */
final class Sink {
  private byte[] bytes = new byte[256];
  private int size;

  int size() {
    return size;
  }

  /** A number that is not negative, seven bits to a byte. */
  void number(int value) {
    reserve(5);
    int rest = value;
    while (rest >= 0x80) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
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
    reserve(block.length);
    System.arraycopy(block, 0, bytes, size, block.length);
    size += block.length;
  }

  void text(String text) {
    block(text.getBytes(StandardCharsets.UTF_8));
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}

package ndprove.load.image;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a {@link Sink} wrote, and throws {@link DamagedImage} at anything else. */
final class Source {
  private final byte[] bytes;
  private int position;

  Source(byte[] bytes, int position) {
    this.bytes = bytes;
    this.position = position;
  }

  int position() {
    return position;
  }

  int number() {
    int value = 0;
    for (int shift = 0; shift < 32 && position < bytes.length; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7F) << shift;
      if (next >= 0 && value >= 0) {
        return value;
      }
    }
    throw new DamagedImage("a number is cut short");
  }

  /** A number less than {@code bound}. */
  int below(int bound) {
    int value = number();
    if (value >= bound) {
      throw new DamagedImage("a number is out of range");
    }
    return value;
  }

  /** How many items follow. Each takes a byte at least, which bounds what is allocated for them. */
  int count() {
    return below(bytes.length - position);
  }

  <T> List<T> list(Supplier<T> read) {
    int count = count();
    List<T> items = new ArrayList<>(count);
    while (items.size() < count) {
      items.add(read.get());
    }
    return List.copyOf(items);
  }

  <T> T choice(T[] choices) {
    return choices[below(choices.length)];
  }

  boolean flag() {
    return below(2) == 1;
  }

  byte[] block() {
    int length = count();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  String text() {
    return new String(block(), StandardCharsets.UTF_8);
  }

  /** Passes over a count and that many blocks, and gives the position of each. */
  int[] skipBlocks() {
    int[] starts = new int[count()];
    for (int index = 0; index < starts.length; index++) {
      starts[index] = position;
      int length = count();
      position += length;
    }
    return starts;
  }

  /** A reader for the contents of the block at this position. */
  static Source inBlock(byte[] bytes, int start) {
    Source source = new Source(bytes, start);
    source.number();
    return source;
  }
}

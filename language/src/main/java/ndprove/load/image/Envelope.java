package ndprove.load.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What says whether an image is still good, followed by the image itself.
 *
 * @param stamp stands for the module's source and the build of the product
 * @param digest stands for the body and for the digests of the imports
 * @param imports the direct imports in order, each with the digest that it had
 */
@SuppressWarnings("ArrayRecordComponent")
public record Envelope(String stamp, String digest, List<Import> imports, byte[] body) {
  /** A module that the image was written against. */
  public record Import(String module, String digest) {}

  private static final int CHECKSUM_SIZE = 4;

  public byte[] toBytes() {
    Sink sink = new Sink();
    sink.text(stamp);
    sink.text(digest);
    sink.number(imports.size());
    for (Import imported : imports) {
      sink.text(imported.module());
      sink.text(imported.digest());
    }
    sink.block(body);
    byte[] bytes = Arrays.copyOf(sink.toArray(), sink.size() + CHECKSUM_SIZE);
    System.arraycopy(checksum(bytes, sink.size()), 0, bytes, sink.size(), CHECKSUM_SIZE);
    return bytes;
  }

  /** Null if the bytes are cut short, altered, or something else altogether. */
  public static @Nullable Envelope read(byte[] bytes) {
    int end = bytes.length - CHECKSUM_SIZE;
    if (end < 0
        || !Arrays.equals(checksum(bytes, end), Arrays.copyOfRange(bytes, end, bytes.length))) {
      return null;
    }
    try {
      Source source = new Source(bytes, 0);
      String stamp = source.text();
      String digest = source.text();
      List<Import> imports = new ArrayList<>();
      for (int left = source.count(); left > 0; left--) {
        imports.add(new Import(source.text(), source.text()));
      }
      return new Envelope(stamp, digest, imports, source.block());
    } catch (DamagedImage damaged) {
      return null;
    }
  }

  private static byte[] checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    long sum = checksum.getValue();
    return new byte[] {(byte) (sum >> 24), (byte) (sum >> 16), (byte) (sum >> 8), (byte) sum};
  }
}

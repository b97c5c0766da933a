package ndprove.load.image;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What says whether an image is still good, followed by the image itself.
 *
 * @param stamp stands for the module's source and the build of the product
 * @param digest stands for the body, the file of a cached module, and the digests of the imports
 * @param imports the direct imports in order, each with the digest that it had
 */
@SuppressWarnings("ArrayRecordComponent")
public record Envelope(String stamp, String digest, List<Import> imports, byte[] body) {
  /** A module that the image was written against. */
  public record Import(String module, String digest) {}

  public Envelope stamped(String other) {
    return new Envelope(other, digest, imports, body);
  }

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
    byte[] bytes = sink.toArray();
    return ByteBuffer.allocate(bytes.length + Integer.BYTES)
        .put(bytes)
        .putInt(checksum(bytes, bytes.length))
        .array();
  }

  /** Null if the bytes are cut short, altered, or something else altogether. */
  public static @Nullable Envelope read(byte[] bytes) {
    int end = bytes.length - Integer.BYTES;
    if (end < 0 || checksum(bytes, end) != ByteBuffer.wrap(bytes).getInt(end)) {
      return null;
    }
    try {
      Source source = new Source(bytes, 0);
      String stamp = source.text();
      String digest = source.text();
      List<Import> imports = source.list(() -> new Import(source.text(), source.text()));
      return new Envelope(stamp, digest, imports, source.block());
    } catch (DamagedImage damaged) {
      return null;
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }
}

package ndprove.load.image;

/** An image cannot be decoded, or holds something that the kernel refuses. */
public final class DamagedImage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  DamagedImage(String cause) {
    super("a compiled module is damaged: " + cause, null, false, false);
  }
}

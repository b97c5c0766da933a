package ndprove.elab.scope;

import ndprove.kernel.Constant;

/**
 * The constant that a name stands for. An imported one may be read from the cache, and checked by
 * the kernel, only when it is first asked for. A constant has one reference, so they are compared
 * by identity.
 */
public interface Reference {
  Constant get();

  /** The constant's own name, known without loading it. */
  String name();

  static Reference to(Constant constant) {
    return new Reference() {
      @Override
      public Constant get() {
        return constant;
      }

      @Override
      public String name() {
        return constant.name();
      }
    };
  }
}

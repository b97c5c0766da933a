package ndprove.elab.scope;

import java.util.function.Predicate;
import ndprove.kernel.Constant;

/**
 * The constant that a name stands for. An imported one may be read from the cache, and checked by
 * the kernel, only when it is first asked for. A constant has one reference.
 */
public interface Reference {
  Constant get();

  /** The constant's own name, known without loading it. */
  String name();

  /** The constant as it was declared, behind any module applications. */
  default Constant original() {
    return get();
  }

  /** Whether the original passes the test, and so does each application that leads to it. */
  default boolean allMatch(Predicate<Constant> test) {
    return test.test(get());
  }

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

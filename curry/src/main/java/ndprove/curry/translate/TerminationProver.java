package ndprove.curry.translate;

import java.util.Optional;

/** Fills the holes of the modules that say why a recursion ends. */
public interface TerminationProver {
  /** The module with all its holes filled, if the kernel accepts all that it then states. */
  Optional<String> complete(String module);
}

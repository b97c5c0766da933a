package ndprove.search.auto.term;

import java.util.List;

/** The body of a function: the kernel's case tree, with forms at its leaves. */
public sealed interface Cases {
  /** Takes the next arguments into new slots. */
  record Take(int count, Cases next) implements Cases {}

  /** One branch for each constructor, whose fields go into new slots. */
  record Split(int slot, List<Cases> branches) implements Cases {}

  /** The bound variables of the body are the slots, the last being index 0. */
  record Result(Form body) implements Cases {}

  /** A branch that cannot be taken, or whose body the prover cannot read. */
  record Stuck() implements Cases {}
}

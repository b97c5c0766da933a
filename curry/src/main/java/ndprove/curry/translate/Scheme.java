package ndprove.curry.translate;

import java.util.Set;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.Global;
import ndprove.curry.translate.agda.Library;
import ndprove.curry.translate.analysis.Effect;

/** The two encodings of non-determinism in Antoy, Hanus and Libby. */
public enum Scheme {
  /** Planned choices: a function takes a plan that makes its choices. */
  CHOICE,
  /** Sets of values: a function gives the tree of all its results. */
  NONDET;

  /** Whether a result with these effects is a tree, or a {@code maybe}, and not a plain value. */
  boolean wraps(Set<Effect> effects) {
    return effects.contains(Effect.FAILS) || (this == NONDET && effects.contains(Effect.CHOOSES));
  }

  boolean takesPlan(Set<Effect> effects) {
    return this == CHOICE && effects.contains(Effect.CHOOSES);
  }

  Type wrap(Type type) {
    return Type.of(this == NONDET ? Library.TREE : Name.MAYBE, type);
  }

  Global success() {
    return this == NONDET ? Library.VALUE : Library.JUST;
  }

  Global failure() {
    return this == NONDET ? Library.FAIL : Library.NOTHING;
  }

  Global map() {
    return this == NONDET ? Library.TREE_MAP : Library.MAYBE_MAP;
  }

  Global bind() {
    return this == NONDET ? Library.TREE_BIND : Library.MAYBE_BIND;
  }
}

package ndprove.curry.translate;

import java.util.Set;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.AgdaName;
import ndprove.curry.translate.agda.PreludeNames;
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
    return Type.of(this == NONDET ? PreludeNames.TREE : Name.MAYBE, type);
  }

  AgdaName success() {
    return this == NONDET ? PreludeNames.VALUE : PreludeNames.JUST;
  }

  AgdaName failure() {
    return this == NONDET ? PreludeNames.FAIL : PreludeNames.NOTHING;
  }

  AgdaName map() {
    return this == NONDET ? PreludeNames.TREE_MAP : PreludeNames.MAYBE_MAP;
  }

  AgdaName bind() {
    return this == NONDET ? PreludeNames.TREE_BIND : PreludeNames.MAYBE_BIND;
  }
}
